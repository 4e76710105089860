package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.syntax.MapReader;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.NodeCount;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.SeedText;
import dev.variate.registry.syntax.SeedWarnings;
import dev.variate.registry.syntax.Warnings;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads properties, where every value is text and lists need a spelling of their own. */
public final class PropertiesReader {
  private static final Pattern BLANK_OR_COMMENT = Pattern.compile("(?s)[ \\t\\f]*+([#!].*)?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"']*+\"|'[^\"']*+'");
  private static final Pattern COMMA = Pattern.compile(", ");
  private static final Pattern SEED = Pattern.compile("(?i)(generators.+\\.)?seed");
  private static final Pattern STREAM =
      Pattern.compile("(?i)(generators.+\\.)?stream(\\[\\d+]|\\.\\d+)?");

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
    return DocumentReader.read(
        tree(values, MapReader::placeOf, Place.NOWHERE, NodeCount.unlimited()));
  }

  /**
   * Reads a file's text. Unlike {@link Properties}, it keeps the order and refuses a repeated key.
   */
  static Node read(String text, String source) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Place> places = new HashMap<>();
    NodeCount count = NodeCount.limited();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (BLANK_OR_COMMENT.matcher(line).matches()) {
        continue;
      }
      Place place = new Place(source, number);
      count.addMember(place);
      StringBuilder entry = new StringBuilder(line);
      for (; continues(line) && lines.hasNext(); number++) {
        line = lines.next();
        entry.append('\n').append(line);
      }
      load(entry.toString(), place)
          .forEach(
              (key, value) -> {
                if (values.put(key.toString(), value) != null) {
                  throw place.error("the key " + Names.quote(key.toString()) + " is repeated");
                }
                places.put(key.toString(), place);
              });
    }
    Place whole = new Place(source, 0);
    if (values.isEmpty()) {
      throw whole.error("the document is empty");
    }
    return tree(values, key -> places.getOrDefault(key, whole), whole, count);
  }

  /** An odd number of backslashes at its end joins a line to the next. */
  private static boolean continues(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1;
  }

  /** The JDK splits one entry and undoes its escapes. */
  private static Properties load(String entry, Place place) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(entry));
    } catch (IOException | IllegalArgumentException e) {
      throw place.error("a \\u escape needs four hexadecimal digits");
    }
    return properties;
  }

  private static Node tree(
      Map<String, Object> values, Function<String, Place> places, Place whole, NodeCount count) {
    values.replaceAll(
        (key, value) -> {
          Place place = places.apply(key);
          return value instanceof String text
              ? place.around(() -> value(key, text.strip(), place))
              : value;
        });
    return MapReader.read(values, places, whole, count);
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

  private static Object value(String key, String text, Place place) {
    if (SEED.matcher(key).matches()) {
      Seed seed = SeedText.parse(text);
      if (seed.text().filter(text::equals).isPresent()) {
        SeedWarnings.checkUnquoted(seed, place);
      }
      return new Node(seed, place);
    }
    boolean isStep = STREAM.matcher(key).matches();
    // Quotes belong to a seed or a child's key, but are never part of a name or a number.
    if (!isStep && QUOTED.matcher(text).matches()) {
      return value(key, text.substring(1, text.length() - 1), place);
    }
    // Without its space, "0,5" may be a decimal comma, and is refused as one.
    boolean isList = text.contains(", ") && !text.contains("(") && !text.startsWith("[");
    if (isStep
        && (isList ? COMMA.splitAsStream(text) : Stream.of(text))
            .anyMatch(step -> step.matches("\\d+"))) {
      Warnings.warn(
          "stream " + key,
          place,
          "these digits are a child's key, not its index; for an index, write stream=[3]");
    }
    // The parts are made one by one, so that too many are refused before they fill the memory.
    Iterable<String> parts = () -> COMMA.splitAsStream(text).iterator();
    return isList ? parts : text;
  }
}
