package dev.variate.distributions.numerics.moments;

/**
 * The moments of the square root of a gamma variable of shape m and mean 1.
 *
 * <p>Their textbook formulas lose all their digits as m grows. With x = 4m - 1, Brouncker's
 * continued fraction gives 4 Γ(m + 1/2)² / Γ(m)² = x + r, where r = 1 / (2x + c) and c = 9 / (2x +
 * 25 / (2x + ...)). Written in r and c, the moments need no subtraction of nearly equal numbers.
 */
public final class RootMoments {
  /** From this x on, ten levels of the fraction give full precision. */
  private static final int LARGE = 48;

  private final double m;
  private final double c;
  private final double r;
  private final double meanSquared;

  /** 4m times the variance. */
  private final double spread;

  /** The moments for a shape m above 0. */
  public RootMoments(double shape) {
    m = Math.max(shape, Double.MIN_VALUE);
    double x = 4 * Math.min(m, 0x1p1000) - 1;
    double next = tail(x + 2);
    c = stepDown(x, next);
    r = 1 / (2 * x + c);
    meanSquared = m / (m + 0.25 + 0.25 / (2 * x + 4 + next));
    spread = m < 0.25 ? 4 * m * (1 - meanSquared) : 1 - r;
  }

  private static double tail(double x) {
    if (x < LARGE) {
      return stepDown(x, tail(x + 2));
    }
    double c = 0;
    for (int odd = 21; odd >= 3; odd -= 2) {
      c = odd * odd / (2 * x + c);
    }
    return c;
  }

  /** c at x from c at x + 2, by Γ(m + 1) = m Γ(m). */
  private static double stepDown(double x, double next) {
    return (9 + (2 - x) * next) / (x + 4 + next);
  }

  /** Γ(m + 1/2) / (Γ(m) √m). */
  public double mean() {
    return Math.sqrt(meanSquared);
  }

  /** The variance times m, which tends to 1/4. */
  public double varianceTimesShape() {
    return spread / 4;
  }

  /** The variance. */
  public double variance() {
    return m < 0.25 ? 1 - meanSquared : spread / 4 / m;
  }

  /** The third standardised moment. */
  public double skewness() {
    return m > 0x1p1000 ? 0.5 / Math.sqrt(m) : 2 * r * (mean() / spread) / Math.sqrt(variance());
  }

  /** The excess kurtosis. */
  public double kurtosis() {
    if (m < 0.25) {
      double v = variance();
      return ((2 * v - 1) / m + 4 * v) / (v * v) - 6;
    }
    return 2 * r * (c - 3 * r) / (spread * spread);
  }
}
