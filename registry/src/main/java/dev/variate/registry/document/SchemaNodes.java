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

  /** A list may also be an object with the keys 0, 1, 2, as properties and Spring make it. */
  static ObjectNode list() {
    ObjectNode list = object();
    list.putArray("type").add("array").add("object");
    list.putArray("required").add("0");
    return list;
  }

  static ObjectNode list(ObjectNode items) {
    return list().set("items", items);
  }

  /** The values that count as left out. */
  static ObjectNode leftOut() {
    return anyOf(type("null"), type("string").put("maxLength", 0));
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

  /** One of these names in any spelling, followed by brackets with what the pattern matches. */
  static ObjectNode call(Collection<String> names, String parameters) {
    return text(anySpelling(names).replaceFirst("\\$$", "") + "\\(" + parameters + "\\)\\s*$");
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
  static String anySpelling(Collection<String> names) {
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
