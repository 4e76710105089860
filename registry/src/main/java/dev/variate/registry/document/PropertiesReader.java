package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.MapReader;
import dev.variate.registry.syntax.Names;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads properties, where every value is text and lists need a spelling of their own. */
public final class PropertiesReader {
  private PropertiesReader() {}

  /** Keys are taken in alphabetical order, as properties have none of their own. */
  public static Spec read(Properties properties) {
    Map<String, Object> values = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      values.put(key, properties.getProperty(key));
    }
    // stringPropertyNames adds the defaults, but drops a seed that was put in as a number.
    properties.forEach((key, value) -> values.put(key.toString(), value));
    values.replaceAll(
        (key, value) -> value instanceof String text ? value(key, text.strip()) : value);
    return SpecReader.read(MapReader.read(values));
  }

  private static Object value(String key, String text) {
    if (key.toLowerCase(Locale.ROOT).matches("(generators.+\\.)?seed")) {
      boolean bracketed = text.startsWith("[") && text.endsWith("]");
      Seed seed = Seed.parse(bracketed ? text.substring(1, text.length() - 1) + "," : text);
      return seed.list().isPresent() ? seed.list().get() : text;
    }
    if (text.startsWith("[")) {
      return JsonReader.read(text, "key " + Names.quote(key));
    }
    // Without its space, "0,5" may be a decimal comma, and is refused as one.
    return text.contains(", ") && !text.contains("(") ? Arrays.asList(text.split(", ", -1)) : text;
  }
}
