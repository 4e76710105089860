package dev.variate.spring;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Properties as a tree. A node may have both a value and children: an expression and its seed. */
final class PropertyTree {
  private final Map<String, PropertyTree> children = new LinkedHashMap<>();
  private @Nullable Object value;

  void put(List<String> steps, @Nullable Object leaf) {
    PropertyTree node = this;
    for (String step : steps) {
      node = node.child(step);
    }
    node.value = Objects.requireNonNullElse(leaf, "");
  }

  private PropertyTree child(String key) {
    return children.computeIfAbsent(key, unused -> new PropertyTree());
  }

  boolean isEmpty() {
    return !hasValue() && children.isEmpty();
  }

  /** Spring gives a null as empty text. */
  private boolean hasValue() {
    return value != null && !value.equals("");
  }

  private boolean isList() {
    return children.containsKey("0");
  }

  /** Takes in a source of higher precedence. Its values and lists replace all that was there. */
  void override(PropertyTree higher, boolean lostCase) {
    if (higher.value != null || higher.isList() || (isList() && !higher.children.isEmpty())) {
      children.clear();
      value = higher.value;
    }
    higher.children.forEach(
        (key, node) -> child(lostCase ? writtenKey(key) : key).override(node, lostCase));
  }

  private String writtenKey(String lowerCase) {
    List<String> keys =
        children.keySet().stream()
            .filter(key -> key.replaceAll("[-_]", "").equalsIgnoreCase(lowerCase))
            .toList();
    if (keys.size() > 1) {
      throw new IllegalArgumentException(
          "an environment variable cannot tell the keys " + keys + " apart; give them other names");
    }
    return keys.isEmpty() ? lowerCase : keys.get(0);
  }

  Configuration configuration(UnaryOperator<String> placeholders) {
    return Configuration.fromMap(members(false, placeholders));
  }

  private Map<String, Object> members(boolean areGenerators, UnaryOperator<String> placeholders) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (hasValue()) {
      members.put("name", scalar(placeholders));
    }
    children.forEach(
        (key, node) -> {
          Object member =
              node.children.isEmpty()
                  ? node.scalar(placeholders)
                  : node.members(
                      !areGenerators && key.equalsIgnoreCase("generators"), placeholders);
          if (areGenerators || !key.equalsIgnoreCase("seed") || !(member instanceof String text)) {
            members.put(key, member);
          } else if (!text.isBlank()) {
            members.put(key, seed(text.strip()));
          }
        });
    return members;
  }

  private Object scalar(UnaryOperator<String> placeholders) {
    return value instanceof CharSequence text
        ? placeholders.apply(text.toString())
        : Objects.requireNonNullElse(value, "");
  }

  /** As on the command line, since most of Spring's sources hold only text. */
  private static Seed seed(String text) {
    Seed list = Seed.parse(text.replaceFirst("^\\[(.*?),?\\s*]$", "$1,"));
    return list.list().isPresent() ? list : Seed.parse(text);
  }
}
