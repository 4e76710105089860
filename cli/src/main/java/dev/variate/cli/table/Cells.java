package dev.variate.cli.table;

import java.util.Locale;
import java.util.Set;

/** What a cell's text can be. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "\\n");
  private static final Set<String> TRUE = Set.of("true", "t", "yes", "y");
  private static final Set<String> FALSE = Set.of("false", "f", "no", "n");

  private Cells() {}

  /** Removes spaces of any kind, and the byte-order marks that joined files leave. */
  static String strip(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number with either decimal mark. */
  static boolean isNumber(String cell) {
    return DecimalMark.POINT.reads(cell) || DecimalMark.COMMA.reads(cell);
  }

  static boolean isText(String cell) {
    return !isMissing(cell) && !isNumber(cell);
  }

  /** 1 or 0 for a word such as true or no, and NaN for any other text. */
  static double flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return TRUE.contains(word) ? 1 : FALSE.contains(word) ? 0 : Double.NaN;
  }

  static long digits(String cell) {
    return cell.chars().filter(Character::isDigit).count();
  }
}
