package dev.variate.cli.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write a fraction. With each, the other mark may separate thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  static final int MAX_LENGTH = 1100;

  private final char mark;
  private final Pattern grouped;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + other
                + " '\u2019\u00a0\u2009\u202f])\\d{3}(?:\\1\\d{3})*+(?:["
                + mark
                + "]\\d*)?");
  }

  /** The mark that most of the cells demand which only one mark can read. */
  static Optional<DecimalMark> shownBy(List<String> cells) {
    long points = cells.stream().filter(cell -> POINT.reads(cell) && !COMMA.reads(cell)).count();
    long commas = cells.stream().filter(cell -> COMMA.reads(cell) && !POINT.reads(cell)).count();
    return points + commas == 0 ? Optional.empty() : Optional.of(points >= commas ? POINT : COMMA);
  }

  boolean reads(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** The nearest double; NaN if it is not a number, and infinite if it is beyond the doubles. */
  double parse(String cell) {
    if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    double plain = parsePlain(cell);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String text = narrow(cell);
    var groups = grouped.matcher(text);
    return parsePlain(groups.matches() ? text.replace(groups.group(1), "") : text);
  }

  /** Replaces the typographic minus and the full-width forms. */
  private static String narrow(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      text[i] = c == '\u2212' ? '-' : c > '\uff00' && c < '\uff5f' ? (char) (c - 0xfee0) : c;
    }
    return new String(text);
  }

  private double parsePlain(String text) {
    int start = afterSign(text, 0);
    int point = afterDigits(text, start);
    int end =
        point < text.length() && text.charAt(point) == mark ? afterDigits(text, point + 1) : point;
    if (point == start && end <= point + 1) {
      return Double.NaN;
    }
    if (end < text.length()) {
      int exponent = afterSign(text, end + 1);
      if ((text.charAt(end) | 0x20) != 'e'
          || exponent == text.length()
          || afterDigits(text, exponent) < text.length()) {
        return Double.NaN;
      }
    }
    double value = NumberInput.parseDouble(mark == '.' ? text : text.replace(mark, '.'), true);
    boolean underflows = value == 0 && text.chars().limit(end).anyMatch(c -> c >= '1' && c <= '9');
    return underflows ? Double.POSITIVE_INFINITY : value;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
