package dev.variate.api;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a distribution's parameters back through its public accessors. */
final class Accessors {
  private Accessors() {}

  static Optional<Parameters> read(
      Plugin provider, Supplier<List<Parameter>> parameters, Object distribution) {
    Class<?> type = distribution.getClass();
    try {
      if (provider.getClass().getMethod("create", Parameters.class).getReturnType() != type) {
        return Optional.empty();
      }
      List<Parameter> declared = parameters.get();
      RecordComponent[] components = type.getRecordComponents();
      boolean byOrder = components != null && components.length == declared.size();
      List<Object> values = new ArrayList<>();
      for (int i = 0; i < declared.size(); i++) {
        Method accessor =
            byOrder ? components[i].getAccessor() : accessor(type, declared.get(i).name());
        values.add(accessor.invoke(distribution));
      }
      return Optional.of(Parameters.of(declared, values));
    } catch (ReflectiveOperationException hidden) {
      return Optional.empty();
    }
  }

  /** A Kotlin property is a getter. */
  private static Method accessor(Class<?> type, String name) throws NoSuchMethodException {
    try {
      return type.getMethod(name);
    } catch (NoSuchMethodException plain) {
      return type.getMethod("get" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }
  }
}
