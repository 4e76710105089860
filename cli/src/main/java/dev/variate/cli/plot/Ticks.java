package dev.variate.cli.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Round numbers for bins and axes. */
final class Ticks {
  private static final double[] ROUND = {1, 2, 2.5, 5};

  private Ticks() {}

  /** The least of 1, 2, 2.5 or 5 times a power of ten that is at least x. */
  static double roundUp(double x) {
    double power = Math.max(1e-300, Math.pow(10, Math.floor(Math.log10(x))));
    for (double round : ROUND) {
      if (round * power >= x) {
        return round * power;
      }
    }
    return 10 * power;
  }

  /** A multiple of the step, with as many decimals as the step has. */
  static String label(double value, double step) {
    int scale = new BigDecimal(step).round(new MathContext(3)).stripTrailingZeros().scale();
    BigDecimal rounded = new BigDecimal(value).setScale(scale, RoundingMode.HALF_EVEN);
    String plain = rounded.toPlainString();
    if (Math.abs(scale) <= 6 || rounded.signum() == 0) {
      return Math.abs(scale) <= 6 ? plain : "0";
    }
    return rounded.stripTrailingZeros().toString().replace('E', 'e');
  }

  /** A value to ten digits, which hides the rounding in one such as 0.1 * 3. */
  static String label(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 15 ? rounded.toPlainString() : rounded.toString();
  }
}
