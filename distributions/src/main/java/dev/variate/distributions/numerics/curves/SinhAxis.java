package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.StrictMath.hypot;

/**
 * The coordinate t in which x = centre + width sinh t. It is linear near the centre and logarithmic
 * far from it, so the logarithm of a power-law tail is a straight line in t.
 *
 * @param centre the point at t = 0
 * @param width the reach of the linear part, which may be 0
 */
public record SinhAxis(double centre, double width) {
  /** As good as linear, for a standardised law with light tails. */
  public static final SinhAxis LINEAR = new SinhAxis(0, 64);

  /** The logarithm of a positive x. */
  public static final SinhAxis LOGARITHMIC = new SinhAxis(0, 0);

  /** dx / dt at x. */
  public double slope(double x) {
    return hypot(x - centre, width);
  }

  /** The point whose coordinate exceeds that of x by the step. */
  public double advance(double x, double step) {
    double side = x < centre ? -1 : 1;
    double outward = side * step;
    double growing = growingPart(x);
    double fading = width / growing * width / 4;
    return abs(step) < 1
        ? x + side * (growing * expm1(outward) - fading * expm1(-outward))
        : centre
            + side * (timesExp(growing, outward) - (fading > 0 ? timesExp(fading, -outward) : 0));
  }

  /** The coordinate of b minus that of a, for two points on one side of the centre. */
  public double distance(double a, double b) {
    return copySign(logRatio(growingPart(b), growingPart(a)), b - a);
  }

  /** width e^|t| / 2. */
  private double growingPart(double x) {
    return max(slope(x) / 2 + abs(x - centre) / 2, MIN_VALUE);
  }
}
