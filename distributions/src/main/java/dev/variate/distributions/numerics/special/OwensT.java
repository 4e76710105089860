package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.TWO_PI;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.elementary.GaussKronrod;

/**
 * The complement of Owen's T function, T(h, ∞) - T(h, a). It is the probability that X > h and Y >
 * aX for independent standard normal variables: Owen (1956), "Tables for computing bivariate normal
 * probabilities". Unlike T, it keeps its digits in the thin tail of a skew-normal law.
 */
public final class OwensT {
  /** Below this h a, taking T from its limit costs at most one digit and a half. */
  private static final double DIRECT_FROM = 2;

  /** An integrand is cut off where its logarithm has fallen by half of this. */
  private static final double DEPTH = 76;

  private OwensT() {}

  /** The logarithm of the complement, for finite h and a that are at least 0. */
  public static double logComplement(double h, double a) {
    double g = h * a;
    if (g < DIRECT_FROM) {
      return a <= 1
          ? Gaussian.logPdf(h) + log(MillsRatio.of(h) / 2 - overDensity(h, a))
          : log(Gaussian.pdf(g) * (overDensity(g, 1 / a) - MillsRatio.of(g) * Gaussian.central(h)));
    }
    double radius = hypot(h, g);
    if (radius > 0x1p500) {
      return Gaussian.logPdf(radius);
    }
    // Owen's integral from a onward, in s = h (x - a).
    double square = radius * radius;
    double integral =
        GaussKronrod.fixed(
            s -> exp(-s * (g + s / 2)) / (1 + s * (2 * g + s) / square),
            0,
            DEPTH / (g + sqrt(g * g + DEPTH)),
            2);
    return -square / 2 + log(integral / TWO_PI) + logRatio(h, square);
  }

  /** T(h, a) / φ(h), for a up to 1 and h a up to 2. */
  private static double overDensity(double h, double a) {
    return Gaussian.PEAK
        * GaussKronrod.fixed(x -> exp(-(h * x) * (h * x) / 2) / (1 + x * x), 0, a, 1);
  }
}
