package dev.variate.registry.document;

import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.TextDecoder;
import dev.variate.registry.syntax.YamlReader;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The formats of configuration files. A file's first line of content decides its format where it
 * can, so that pipes and misnamed files work; its extension decides the rest.
 */
public enum FileFormat {
  JSON,
  YAML,
  PROPERTIES;

  private static final Pattern JSON_START = Pattern.compile("[{\\[\"'/]");
  private static final Pattern UNQUOTED_FLOW_KEY = Pattern.compile("\\s*+\\{\\s*+\\w++:\\s");
  private static final Pattern QUOTED_KEY = Pattern.compile("[\"'][\\w$-]++[\"']\\s*+:(\\s|$)");
  private static final Pattern COLON_ASSIGNMENT = Pattern.compile("[\\w$][\\w.\\[\\]-]*+\\s*+:");
  private static final Pattern ASSIGNMENT = Pattern.compile("!(\\s|$)|[\\w$][^\\s:=(]*+\\s*+=");
  private static final Pattern YAML_START =
      Pattern.compile("---|%YAML|!!map|&\\w|[\\w$-]++\\s*+:(\\s|$)");

  private static final Pattern YAML_STRUCTURE =
      Pattern.compile("(?m)^(---|\\w++:\\h*+\\R\\h++[^\\s=]++\\h)");

  /** Reads a file's bytes; {@code source} is its name. */
  public static Node read(byte[] bytes, String source) {
    String decoded = TextDecoder.decode(bytes, source);
    String text = decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    if (first.startsWith("```")) {
      throw new Place(source, 0).error("it starts with a Markdown fence; remove the ``` lines");
    }
    FileFormat format = detect(text, first, source.toLowerCase(Locale.ROOT));
    if (format == YAML && JSON_START.matcher(first).lookingAt()) {
      try {
        return JsonReader.read(text, source);
      } catch (IllegalArgumentException notJson) {
        // JSON comes first because its comments are no YAML, and it needs no optional parser.
      }
    }
    return switch (format) {
      case JSON -> JsonReader.read(text, source);
      case YAML -> {
        requireYamlParser(source);
        yield YamlReader.read(text, source);
      }
      case PROPERTIES -> PropertiesReader.read(text, source);
    };
  }

  private static FileFormat detect(String text, String first, String name) {
    boolean yaml = name.endsWith(".yaml") || name.endsWith(".yml");
    if (JSON_START.matcher(first).lookingAt()) {
      boolean onlyYaml =
          UNQUOTED_FLOW_KEY.matcher(first.equals("{") ? text : first).lookingAt()
              || QUOTED_KEY.matcher(first).lookingAt();
      return yaml || (onlyYaml && !name.endsWith(".json")) ? YAML : JSON;
    }
    if (ASSIGNMENT.matcher(first).lookingAt()) {
      return PROPERTIES;
    }
    // Lines of "key: value" are valid in both, but only YAML nests.
    if (name.endsWith(".properties") && !YAML_STRUCTURE.matcher(text).find()) {
      return PROPERTIES;
    }
    if (yaml || YAML_START.matcher(first).lookingAt()) {
      return YAML;
    }
    return COLON_ASSIGNMENT.matcher(first).lookingAt() ? PROPERTIES : JSON;
  }

  private static void requireYamlParser(String source) {
    try {
      Class<?> parser = Class.forName("org.snakeyaml.engine.v2.api.LoadSettings");
      // The parser may be on the class path while this library is on the module path.
      FileFormat.class.getModule().addReads(parser.getModule());
    } catch (ClassNotFoundException e) {
      throw new Place(source, 0)
          .error(
              "reading YAML needs the dependency org.snakeyaml:snakeyaml-engine:3.2; on the module"
                  + " path or with jlink, also require or add the module org.snakeyaml.engine");
    }
  }
}
