package dev.variate.cli;

import dev.variate.registry.cli.CliSupport;
import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A count as people type it: {@code 1000000}, {@code 1e6}, {@code 1_000_000} or {@code 5.0}. */
final class Count implements ITypeConverter<Long> {
  static final long ENDLESS = Long.MAX_VALUE;

  @Override
  public Long convert(String text) {
    try {
      return parse("a count", text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static long parse(String what, String text) {
    Number number = CliSupport.parseNumber(text.replace("_", ""));
    try {
      long count =
          (number instanceof BigDecimal exact ? exact : new BigDecimal(number.doubleValue()))
              .longValueExact();
      if (count >= 0) {
        return count;
      }
    } catch (ArithmeticException | NumberFormatException notWhole) {
      // Refused below, like a negative count.
    }
    throw new IllegalArgumentException(
        what + " must be a whole number from 0 to 2^63 - 1, but is " + CliSupport.quote(text));
  }
}
