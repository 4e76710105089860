package dev.variate.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An API as lines of text, each a type's name and one fact that a program may rely on. A later
 * version must keep every line, and add no {@code requires} line to a type that is listed.
 */
final class ApiListing {
  /** Even a default method here could collide with a method of a plugin's distribution. */
  private static final String CLOSED = "dev.variate.api.Distribution";

  private static final String REQUIRES = " requires ";

  private ApiListing() {}

  /** The lines to store. They leave out the members that a visible supertype accounts for. */
  static SortedSet<String> of(Collection<Class<?>> types) {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types) {
      Set<String> facts = facts(type);
      ancestors(type).stream()
          .filter(above -> above != type && isVisible(above))
          .forEach(above -> facts.removeAll(members(above, false)));
      facts.forEach(fact -> lines.add(type.getName() + fact));
    }
    return lines;
  }

  /** What would keep a program that was written against the listing from compiling or linking. */
  static List<String> breaks(Collection<String> listing, Collection<Class<?>> types) {
    Set<String> released = new HashSet<>(listing);
    SortedSet<String> lost = new TreeSet<>(listing);
    lost.removeIf(line -> line.contains(REQUIRES));
    List<String> breaks = new ArrayList<>();
    for (Class<?> type : types) {
      boolean wasExtensible = released.contains(type.getName() + " is extensible");
      for (String fact : facts(type)) {
        String line = type.getName() + fact;
        lost.remove(line);
        if (wasExtensible && fact.startsWith(REQUIRES) && !released.contains(line)) {
          breaks.add("new: " + line);
        }
      }
    }
    lost.forEach(line -> breaks.add("lost: " + line));
    return breaks;
  }

  static boolean isVisible(Class<?> type) {
    // Kotlin makes the anonymous classes of inline functions public.
    return isVisible(type.getModifiers())
        && !type.isAnonymousClass()
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Set<String> facts(Class<?> type) {
    Set<String> facts = new TreeSet<>(members(type, true));
    facts.add(" is " + modifiers(type.getModifiers()) + kind(type));
    for (Class<?> each : ancestors(type)) {
      Stream.concat(Stream.ofNullable(each.getGenericSuperclass()), interfaces(each))
          .filter(above -> above != Object.class && isVisible(erased(above)))
          .forEach(above -> facts.add(" extends " + above.getTypeName()));
    }
    List<Executable> constructors =
        Stream.<Executable>of(type.getDeclaredConstructors()).filter(ApiListing::isApi).toList();
    constructors.forEach(each -> facts.add(" has " + signature(each, "new")));
    if (!constructors.isEmpty() && !Modifier.isAbstract(type.getModifiers())) {
      facts.add(" is instantiable");
    }
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    if (open && (type.isInterface() || !constructors.isEmpty())) {
      facts.add(" is extensible");
      addRulesForSubtypes(type, facts);
    }
    return facts;
  }

  private static String kind(Class<?> type) {
    String variables = variables(type.getTypeParameters());
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents())
          .map(component -> component.getName())
          .collect(joining(", ", "record" + variables + "(", ")"));
    }
    return (type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class") + variables;
  }

  /** Fields and methods, inherited ones included. An interface's static methods are not. */
  private static Set<String> members(Class<?> type, boolean withOwnStatics) {
    Set<String> facts = new HashSet<>();
    for (Class<?> each : ancestors(type)) {
      for (Field field : each.getDeclaredFields()) {
        if (isApi(field)) {
          String name = field.getGenericType().getTypeName() + " " + field.getName();
          facts.add(" has " + modifiers(field.getModifiers()) + name);
          if (!Modifier.isFinal(field.getModifiers())) {
            facts.add(" lets assign " + field.getName());
          }
        }
      }
      boolean statics = !each.isInterface() || (each == type && withOwnStatics);
      for (Method method : each.getDeclaredMethods()) {
        if (isApi(method) && (statics || !Modifier.isStatic(method.getModifiers()))) {
          String name = method.getGenericReturnType().getTypeName() + " " + method.getName();
          facts.add(" has " + signature(method, name));
        }
      }
    }
    return facts;
  }

  /** What a subtype must implement, or must not declare. */
  private static void addRulesForSubtypes(Class<?> type, Set<String> facts) {
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      methods.addAll(List.of(each.getDeclaredMethods()));
    }
    Set<String> seen = new HashSet<>();
    for (Method method : methods) {
      String name = method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
      int flags = method.getModifiers();
      if (!isApi(method) || Modifier.isStatic(flags) || !seen.add(name)) {
        continue;
      }
      if (Modifier.isAbstract(flags)) {
        facts.add(REQUIRES + "an implementation of " + name);
      } else if (Modifier.isFinal(flags) && method.getDeclaringClass() != Object.class) {
        facts.add(REQUIRES + "no override of " + name);
      }
      if (type.getName().equals(CLOSED)) {
        facts.add(REQUIRES + "no other use of " + name);
      }
    }
  }

  private static boolean isApi(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static String signature(Executable member, String name) {
    String parameters = names(member.getGenericParameterTypes(), ", ");
    Type[] checked =
        Stream.of(member.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .toArray(Type[]::new);
    return modifiers(member.getModifiers())
        + variables(member.getTypeParameters())
        + name
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (checked.length == 0 ? "" : " throws " + names(checked, ", "));
  }

  private static String modifiers(int flags) {
    return Modifier.toString(flags & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  /** The type and all its supertypes. */
  private static Set<Class<?>> ancestors(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(above -> all.addAll(ancestors(above)));
    return all;
  }

  /** Those that the JDK's own types implement vary with its version. */
  private static Stream<Type> interfaces(Class<?> type) {
    return type.getName().startsWith("java.")
        ? Stream.of()
        : Stream.of(type.getGenericInterfaces());
  }

  private static Class<?> erased(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }
}
