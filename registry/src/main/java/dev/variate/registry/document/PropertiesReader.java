package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.syntax.MapReader;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.SeedText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/** Reads properties, where every value is text and lists need a spelling of their own. */
public final class PropertiesReader {
  private PropertiesReader() {}

  /** Keys are taken in alphabetical order, as properties have none of their own. */
  public static Document read(Properties properties) {
    Map<String, Object> values = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      values.put(key, properties.getProperty(key));
    }
    // stringPropertyNames adds the defaults, but drops a seed that was put in as a number.
    properties.forEach((key, value) -> values.put(key.toString(), value));
    dropByteOrderMark(values);
    values.replaceAll(
        (key, value) -> value instanceof String text ? value(key, text.strip()) : value);
    return DocumentReader.read(MapReader.read(values));
  }

  /** {@code Properties.load} takes a file's mark for the start of a key, even before a comment. */
  private static void dropByteOrderMark(Map<String, Object> values) {
    for (String key : List.copyOf(values.keySet())) {
      if (key.startsWith("\u00ef\u00bb\u00bf")) {
        throw new IllegalArgumentException(
            "the properties are UTF-8 but were loaded as ISO-8859-1; load them through a UTF-8 Reader");
      }
      if (key.startsWith("\ufeff")) {
        Object value = Objects.requireNonNull(values.remove(key));
        String rest = key.substring(1);
        boolean noKey =
            rest.matches("(?s)[#!].*")
                || (rest.isEmpty() && value.toString().matches("(?s)([#!].*)?"));
        if (!noKey && values.put(rest, value) != null) {
          throw new IllegalArgumentException("the key " + Names.quote(rest) + " is repeated");
        }
      }
    }
  }

  private static Object value(String key, String text) {
    if (key.toLowerCase(Locale.ROOT).matches("(generators.+\\.)?seed")) {
      Seed seed = SeedText.parse(text);
      return seed.list().isPresent() ? seed.list().get() : text;
    }

    // Without its space, "0,5" may be a decimal comma, and is refused as one.
    return text.contains(", ") && !text.contains("(") && !text.startsWith("[")
        ? Arrays.asList(text.split(", ", -1))
        : text;
  }
}
