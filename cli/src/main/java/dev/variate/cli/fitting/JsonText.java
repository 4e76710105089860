package dev.variate.cli.fitting;

import dev.variate.registry.streams.NumberText;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Values on one line, in the form that JSON and YAML both read. */
final class JsonText {
  private JsonText() {}

  /** Takes a string, a number, an array of numbers, a boolean, or a map of those. */
  static String of(Object value) {
    if (value instanceof String text) {
      return quote(text);
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberText.of(number) : "null";
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers)
          .mapToObj(JsonText::of)
          .collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + ": " + of(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value.toString();
  }

  /** Escapes more than JSON must, since YAML refuses or folds those characters. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c) || "\u2028\u2029\ufeff\ufffe\uffff".indexOf(c) >= 0) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }
}
