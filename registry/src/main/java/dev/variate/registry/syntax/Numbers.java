package dev.variate.registry.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;

/**
 * Decimal numbers, read the same way everywhere. A number is a {@code Double}, unless rounding to
 * one could change a whole number or hide a fraction; then it is an exact {@code BigDecimal}.
 */
public final class Numbers {
  /** Up to here every whole number is a double. */
  public static final double MAX_WHOLE = 0x1p53;

  /** Text this short has at most 15 digits, which a double keeps. */
  private static final int SAFE_LENGTH = 15;

  private Numbers() {}

  /** Reads a decimal number, an infinity or NaN. */
  public static Number parse(String given) {
    if (given.length() > Limits.NUMBER) {
      throw new IllegalArgumentException(
          "a number of " + given.length() + " characters is over the limit of " + Limits.NUMBER);
    }
    String text = given.replace('\u00a0', ' ').strip().replace('\u2212', '-');
    int start = afterSign(text, 0);
    int point = afterDigits(text, start);
    int end = text.startsWith(".", point) ? afterDigits(text, point + 1) : point;
    boolean hasDigits = point > start || end > point + 1;
    if (!hasDigits || !isExponentOrNothing(text, end)) {
      return word(text, start);
    }
    if (point == text.length() && point > SAFE_LENGTH) {
      return new BigDecimal(text);
    }
    double value = Double.parseDouble(text);
    if (value == 0 && !hasNonZeroDigit(text, end)) {
      return value;
    }
    if (value == 0 || Double.isInfinite(value)) {
      throw outOfRange(text);
    }
    boolean small = Math.abs(value) < MAX_WHOLE;
    if (value != Math.rint(value) || (small && text.length() <= SAFE_LENGTH)) {
      return value;
    }
    BigDecimal written = new BigDecimal(text);
    return small && written.compareTo(BigDecimal.valueOf((long) value)) == 0
        ? (Number) value
        : written;
  }

  /** Any boxed number in the form that {@link #parse} gives. */
  public static Number of(Number number) {
    return number instanceof Double ? number : parse(number.toString());
  }

  /** The nearest double; a finite number that has none is refused. */
  public static double toDouble(Number number) {
    double value = number.doubleValue();
    if (number instanceof BigDecimal && Double.isInfinite(value)) {
      throw outOfRange(number.toString());
    }
    return value;
  }

  /** Whether {@link #toDouble} changes nothing that matters to a count. */
  public static boolean isExact(Number number) {
    return !(number instanceof BigDecimal exact)
        || exact.compareTo(new BigDecimal(toDouble(exact))) == 0;
  }

  /** The integer; from 2^53 on it must be written out, as it may have been rounded otherwise. */
  public static BigInteger toInteger(Number number) {
    if (number instanceof BigDecimal exact && exact.scale() == 0) {
      return exact.toBigInteger();
    }
    double value = number.doubleValue();
    if (value != Math.rint(value) || Double.isInfinite(value)) {
      throw new IllegalArgumentException(number + " is not a whole number");
    }
    if (Math.abs(value) >= MAX_WHOLE || !isExact(number)) {
      throw new IllegalArgumentException(
          Names.quote(number.toString()) + " is not an exact whole number; write all its digits");
    }
    return BigInteger.valueOf((long) value);
  }

  /** Whether this is an integer of at most 2^53 in absolute value, other than negative zero. */
  public static boolean isSafeInteger(double value) {
    return Math.abs(value) <= MAX_WHOLE && Double.compare(value, (double) (long) value) == 0;
  }

  /** Whether this is one of the words for an infinity or NaN. */
  public static boolean isWord(String text) {
    return Set.of("infinity", "inf", "nan").contains(text.toLowerCase(Locale.ROOT));
  }

  private static Number word(String text, int start) {
    String word = text.substring(start).toLowerCase(Locale.ROOT);
    if (word.equals("infinity") || word.equals("inf") || word.equals("\u221e")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (word.equals("nan")) {
      return Double.NaN;
    }
    String advice =
        word.matches("[0-9.]*,[0-9.,]+")
            ? "; write a decimal point, not a comma, and no thousands separator"
            : "";
    throw new IllegalArgumentException(Names.quote(text) + " is not a number" + advice);
  }

  private static IllegalArgumentException outOfRange(String text) {
    return new IllegalArgumentException(Names.quote(text) + " is beyond the range of a double");
  }

  private static boolean isExponentOrNothing(String text, int at) {
    if (at == text.length()) {
      return true;
    }
    int digits = afterSign(text, at + 1);
    return Character.toLowerCase(text.charAt(at)) == 'e'
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static boolean hasNonZeroDigit(String text, int end) {
    for (int i = 0; i < end; i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
