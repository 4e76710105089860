package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.MillsRatio;

/**
 * The normal curve between two limits, relative to its height at the highest point between them.
 * Distances are measured from that peak, so nothing underflows or cancels however far out or narrow
 * the window is.
 */
public final class NormalWindow {
  /** Where the log density is this far below its peak, the rest adds nothing to a moment. */
  private static final double NEGLIGIBLE = 60;

  private final double a;
  private final double b;
  private final double sigma;
  private final double peak;

  /** How many standard deviations the peak lies from the normal's mean. */
  private final double depth;

  private final double area;

  /** The window from a to b of the normal with this mean and standard deviation. */
  public NormalWindow(double a, double b, double mu, double sigma) {
    this.a = a;
    this.b = b;
    this.sigma = sigma;
    peak = clamp(mu, a, b);
    depth = abs(standardize(peak, mu, sigma));
    area = scaledArea(a, b);
  }

  /** The highest point. */
  public double peak() {
    return peak;
  }

  /** The area under the curve, in units of the peak's height times sigma. */
  public double area() {
    return area;
  }

  /** The logarithm of the whole normal's probability in the window. */
  public double logMass() {
    return Gaussian.logPdf(depth) + log(area);
  }

  /** The density at a point of the window. */
  public double pdf(double x) {
    return timesExp(1 / area, -fall(distance(x)), sigma);
  }

  /** The logarithm of {@link #pdf}. */
  public double logPdf(double x) {
    return logRatio(1 / area, sigma) - fall(distance(x));
  }

  /** The probability from one point of the window to a later one. */
  public double probability(double from, double to) {
    if (isSliver(from, to)) {
      return timesExp(to - from, -fall(distance(from)) - log(area), sigma);
    }
    double fall = fall(distance(clamp(peak, from, to)));
    double share = scaledArea(from, to) / area;
    return min(fall == 0 ? share : timesExp(share, -fall), 1);
  }

  /** The logarithm of {@link #probability}. */
  public double logProbability(double from, double to) {
    if (isSliver(from, to)) {
      return logPdf(from) + log(to - from);
    }
    return logRatio(scaledArea(from, to), area) - fall(distance(clamp(peak, from, to)));
  }

  /** The mean, standard deviation, skewness and kurtosis. */
  public Moments moments() {
    if (isWide()) {
      return MomentsFrom.hermite(hermite(1), hermite(2), hermite(3), hermite(4))
          .affine(peak, sigma);
    }
    double from = -min(distance(a), reach());
    double to = min(distance(b), reach());
    double centre = (from + to) / 2;
    double radius = (to - from) / 2;
    return QuadratureRule.gaussLegendre(-1, 1, 8)
        .moments(t -> t, t -> exp(-fall(abs(centre + radius * t))))
        .affine(centre, radius)
        .affine(peak, sigma);
  }

  /** The entropy. */
  public double entropy() {
    double meanFall =
        QuadratureRule.gaussLegendre(0, 1, 8)
            .integrate(t -> weightedFall(a, t) + weightedFall(b, t));
    return meanFall - logPdf(peak);
  }

  /** The integrand of the mean fall on one side of the peak, stretched to t in [0, 1]. */
  private double weightedFall(double limit, double t) {
    double length = min(distance(limit), reach());
    double fall = fall(length * t);
    return length / area * fall * exp(-fall);
  }

  /** The distance at which the fall becomes negligible. */
  private double reach() {
    return NEGLIGIBLE / (depth / 2 + StrictMath.hypot(depth / 2, sqrt(NEGLIGIBLE / 2)));
  }

  /** Whether the closed forms of the moments do not cancel. */
  private boolean isWide() {
    return depth == 0 && distance(a) + distance(b) > 3;
  }

  /** The mean of the k-th Hermite polynomial, by parts, when the peak is the normal's mean. */
  private double hermite(int k) {
    return (edge(k - 1, -distance(a)) - edge(k - 1, distance(b))) / area;
  }

  private static double edge(int k, double z) {
    double polynomial =
        switch (k) {
          case 0 -> 1;
          case 1 -> z;
          case 2 -> z * z - 1;
          default -> z * (z * z - 3);
        };
    return abs(z) > 40 ? 0 : polynomial * exp(-z * z / 2);
  }

  /** Whether the width in standard deviations may underflow; the density is then constant. */
  private boolean isSliver(double from, double to) {
    return (to - from) * 0x1p1000 < sigma;
  }

  /** The area between two points, over the greatest height between them. */
  private double scaledArea(double from, double to) {
    if (from < peak && peak < to) {
      return (Gaussian.central(distance(from)) + Gaussian.central(distance(to))) / Gaussian.PEAK;
    }
    return MillsRatio.window(depth + distance(clamp(peak, from, to)), standardize(to, from, sigma));
  }

  private double distance(double x) {
    return abs(standardize(x, peak, sigma));
  }

  /** How far the log density has fallen at this distance from the peak. */
  private double fall(double distance) {
    return distance * (depth + distance / 2);
  }
}
