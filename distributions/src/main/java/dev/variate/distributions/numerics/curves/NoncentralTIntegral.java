package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.MillsRatio;
import dev.variate.distributions.numerics.special.Stirling;
import java.util.function.DoubleUnaryOperator;

/**
 * The noncentral t law on the side of 0 that its noncentrality points away from, where the usual
 * series alternates and cancels. With S the root of a chi-square's mean, the tail beyond x is the
 * mean of Φ(-shift - x S), and the density that of S φ(shift + x S).
 *
 * <p>Both are integrated over log S, by the trapezoidal rule, from the peak of the density's
 * integrand.
 */
public final class NoncentralTIntegral {
  private static final double SPREAD = 1.0 / 64;

  /** Enough for the least v; an ordinary one takes 20 to 70. */
  private static final int MOST_STEPS = 6000;

  private final double v;
  private final double shift;

  /** S √(v + x²) at the peak. */
  private final double radius;

  private final ExtendedDouble root;

  /** x S at the peak. */
  private final double product;

  /** For v degrees of freedom, where x and the noncentrality have these absolute values. */
  public NoncentralTIntegral(double v, double shift, double x) {
    this.v = max(v, 1e-300);
    this.shift = shift;
    double length = hypot(sqrt(this.v), x);
    double half = x / length * shift / 2;
    radius = (v + 1) / (half + hypot(half, sqrt(v + 1)));
    root = ExtendedDouble.of(radius).over(length);
    product = x / length * radius;
  }

  /** The logarithm of the density. */
  public double logPdf() {
    return logIntegral(stretch -> stretch) + root.log();
  }

  /** The logarithm of the probability beyond x. */
  public double logTail() {
    return logIntegral(stretch -> MillsRatio.of(shift + product * stretch));
  }

  /**
   * The logarithm of the mean of φ(shift + x S) times a function of S over its value at the peak.
   */
  private double logIntegral(DoubleUnaryOperator factor) {
    // This step leaves an error near 1e-15 for the density of the logarithm of any gamma variable.
    double step = sqrt(0.5) / hypot(radius, sqrt(v + 26));
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int i = max(side, 0); i < MOST_STEPS; i++) {
        // The left tail falls only as S^v, so there the nodes spread out exponentially.
        double spread = SPREAD * expm1(-side * i * step);
        double t = side * i * step - spread;
        double growth = expm1(t);
        double curve = abs(t) > 0.25 ? growth - t : Deviance.of(1, 1 + growth, -growth);
        double fall = growth + (radius * growth) * (radius * growth) / 2 + v * curve;
        double term = exp(-fall) * factor.applyAsDouble(1 + growth) * (1 + SPREAD + spread);
        sum += term;
        if (!(term > 0x1p-56 * sum)) {
          break;
        }
      }
    }
    double a = v / 2;
    double z = shift + product;
    return log(2 * Stirling.peak(a) * step * sum)
        - Deviance.of(a, root.square().times(a), (product * z - 1) / 2)
        + Gaussian.logPdf(z);
  }
}
