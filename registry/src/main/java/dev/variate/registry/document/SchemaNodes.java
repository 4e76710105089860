package dev.variate.registry.document;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.registry.syntax.Names;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The pieces that a JSON Schema is built of. */
final class SchemaNodes {
  private static final String IGNORED = "[-_ ]*";

  private SchemaNodes() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ObjectNode type(String type) {
    return object().put("type", type);
  }

  static ObjectNode text(String pattern) {
    return type("string").put("pattern", pattern);
  }

  static ObjectNode list(ObjectNode items) {
    return type("array").set("items", items);
  }

  static ObjectNode reference(String definition) {
    return object().put("$ref", "#/definitions/" + definition);
  }

  static ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode schema = object();
    schema.putArray("anyOf").addAll(List.of(choices));
    return schema;
  }

  /** These names for an editor to offer, and every other spelling of them. */
  static ObjectNode names(Collection<String> names) {
    ObjectNode usual = object();
    names.forEach(usual.putArray("enum")::add);
    return anyOf(usual, text(anySpelling(names)));
  }

  /** This name in any spelling, followed by parameters in brackets. */
  static ObjectNode call(String name) {
    return text(anySpelling(List.of(name)).replaceFirst("\\$$", "") + "\\(.+\\)\\s*$");
  }

  /** An object with only these keys. The values of keys in another spelling go unchecked. */
  static ObjectNode closed(Collection<String> keys) {
    ObjectNode schema = type("object").put("additionalProperties", false);
    schema.putObject("properties");
    schema.putObject("patternProperties").put(anySpelling(keys), true);
    return schema;
  }

  /** Whether an object has one of these keys, in any spelling. */
  static ObjectNode hasKey(String... keys) {
    ObjectNode schema = object();
    schema.putObject("not").putObject("propertyNames").set("not", text(anySpelling(List.of(keys))));
    return schema;
  }

  /** JSON Schema has no flag for letter case, so the pattern lists both. */
  private static String anySpelling(Collection<String> names) {
    return names.stream()
        .map(Names::key)
        .distinct()
        .map(
            key ->
                key.chars().mapToObj(c -> anyCase((char) c)).collect(Collectors.joining(IGNORED)))
        .collect(Collectors.joining("|", "^" + IGNORED + "(", ")" + IGNORED + "$"));
  }

  private static String anyCase(char c) {
    char upper = Character.toUpperCase(c);
    if (upper != c) {
      return "[" + c + upper + "]";
    }
    return "^$\\.*+?()[]{}|/".indexOf(c) < 0 ? String.valueOf(c) : "\\" + c;
  }
}
