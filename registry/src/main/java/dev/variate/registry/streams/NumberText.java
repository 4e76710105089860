package dev.variate.registry.streams;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The shortest text that reads back as the same double, spelled as JavaScript does: {@code 3},
 * {@code 0.25}, {@code 1.5e-7}, {@code 1e+21}, {@code NaN}, {@code -Infinity}. Negative zero is
 * {@code 0}. The text is the same on every JDK and in every locale.
 */
public final class NumberText {
  /** The room that {@link #write} asks for. */
  public static final int MAX_LENGTH = 32;

  private NumberText() {}

  /** The text of this value. */
  public static String of(double value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
  }

  /**
   * Writes the text of this value in ASCII, and returns the position after it.
   *
   * @throws IndexOutOfBoundsException unless {@link #MAX_LENGTH} bytes are free from {@code at}
   */
  public static int write(double value, byte[] out, int at) {
    Objects.checkFromIndexSize(at, MAX_LENGTH, out.length);
    double magnitude = Math.abs(value);
    long integer = (long) value;
    if (magnitude <= 0x1p53 && (double) integer == value) {
      return NumberOutput.outputLong(integer, out, at);
    }
    // Schubfach (Giulietti 2020). Double.toString is not always shortest before Java 19.
    String text = NumberOutput.toString(value, true);
    boolean scientific =
        magnitude < 1e-3 || (magnitude >= 1e7 && magnitude < Double.POSITIVE_INFINITY);
    if (!scientific) {
      return copy(text, 0, text.length(), out, at);
    }
    if (value < 0) {
      out[at] = '-';
      return reformat(text, 1, magnitude, out, at + 1);
    }
    return reformat(text, 0, magnitude, out, at);
  }

  /** Rewrites Java's {@code d.dddE-n}, which begins at {@code first}. */
  private static int reformat(String text, int first, double magnitude, byte[] out, int at) {
    int mark = text.lastIndexOf('E');
    int exponent = Integer.parseInt(text, mark + 1, text.length(), 10);
    int lead = text.charAt(first);
    int from = first + 2;
    int to = text.charAt(mark - 1) == '0' ? mark - 1 : mark;
    if (magnitude < Double.MIN_NORMAL && to == from + 1) {
      // Java prefers the closer 4.9E-324 to the shorter 5e-324.
      int digit = lead - '0' + (text.charAt(from) >= '5' ? 1 : 0);
      if (Double.parseDouble(digit + "e" + exponent) == magnitude) {
        lead = digit == 10 ? '1' : '0' + digit;
        exponent += digit / 10;
        to = from;
      }
    }
    if (exponent < 0 && exponent >= -6) {
      at = copy("0.00000", 0, 1 - exponent, out, at);
      out[at] = (byte) lead;
      return copy(text, from, to, out, at + 1);
    }
    out[at++] = (byte) lead;
    boolean plain = exponent >= 0 && exponent < 21;
    if (plain) {
      for (int i = 0; i < exponent; i++, from++) {
        out[at++] = (byte) (from < to ? text.charAt(from) : '0');
      }
    }
    if (from < to) {
      out[at] = '.';
      at = copy(text, from, to, out, at + 1);
    }
    if (plain) {
      return at;
    }
    out[at] = 'e';
    out[at + 1] = (byte) (exponent < 0 ? '-' : '+');
    return NumberOutput.outputInt(Math.abs(exponent), out, at + 2);
  }

  @SuppressWarnings("deprecation") // It drops each char's high byte: right for ASCII, and one copy.
  private static int copy(String text, int from, int to, byte[] out, int at) {
    text.getBytes(from, to, out, at);
    return at + to - from;
  }
}
