package dev.variate.registry.syntax;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A list from a source that holds only text. It is spelled as in JSON, but words and expressions
 * may go without quotes, as in {@code [0, inf]} or {@code [normal(0, 1), t(3)]}.
 */
final class ListText {
  private static final Pattern CORRELATION = Pattern.compile("(?i)correlation(\\[\\d+]|\\.\\d+)?");
  private static final Pattern LITERAL =
      Pattern.compile("null|true|false|[-+]?+[\\d.]++([eE][-+]?+\\d++)?+");
  private static final Pattern JSON_ONLY = Pattern.compile("[\"'{#]|/[/*]");

  private ListText() {}

  static Node read(String list, String path, Place place, NodeCount count) {
    // A correlation's keys are text even if they look like numbers.
    boolean keys = CORRELATION.matcher(path).matches();
    boolean isJson =
        keys ? list.contains("\"") || list.contains("'") : JSON_ONLY.matcher(list).find();
    Predicate<String> isText = keys ? item -> true : LITERAL.asMatchPredicate().negate();
    return JsonReader.readAt(isJson ? list : withQuotes(list, isText, !keys), place, count);
  }

  private static String withQuotes(String list, Predicate<String> isText, boolean hasCalls) {
    StringBuilder json = new StringBuilder(list.length());
    int start = 0;
    int calls = 0;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      if (hasCalls && (c == '(' || c == ')')) {
        calls += c == '(' ? 1 : -1;
      } else if (calls <= 0 && (c == '[' || c == ']' || c == ',')) {
        String item = list.substring(start, i).strip();
        boolean quoted = !item.isEmpty() && isText.test(item);
        json.append(quoted ? '"' + item.replace("\\", "\\\\") + '"' : item).append(c);
        start = i + 1;
      }
    }
    return json.append(list, start, list.length()).toString();
  }
}
