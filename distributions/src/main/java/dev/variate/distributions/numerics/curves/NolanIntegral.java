package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.TWO_PI;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.variate.distributions.numerics.elementary.GaussKronrod;
import dev.variate.distributions.numerics.elementary.LogTail;
import java.util.function.DoubleUnaryOperator;

/**
 * The density and tails of a standard stable law at one x above ζ: Nolan (1997), "Numerical
 * calculation of stable densities and distribution functions". They are the integrals of g e^-g,
 * e^-g and 1 - e^-g over an angle, where g is monotone.
 *
 * <p>An angle is held as its distances u and w from the two ends of its range, in half turns, and
 * each sine is taken of an angle or its supplement, whichever is smaller. The integrals run over t
 * = log(u / w), outward from where g passes 1.
 */
final class NolanIntegral {
  /**
   * The integrals are split where g is e^-γ, for Euler's γ. If e^-g is a step in log g, its errors
   * on the two sides of that point cancel.
   */
  private static final double CENTRE = 0.5614594835668851;

  /** From this slope of log g on, e^-g counts as a step. The error is about 1 / slope². */
  private static final double STEEP = 2e5;

  /** Where g is at least this everywhere, Laplace's method gives the logarithms to rounding. */
  private static final double LAPLACE_FROM = 1e6;

  private static final double FARTHEST_ROOT = 600;
  private static final int MOST_STEPS = 150;

  private final double alpha;
  private final double epsilon;
  private final double secant;
  private final double length;
  private final double below;
  private final double supplement;

  private final double logDistance;

  /** (x - ζ) cos(αθ₀), and its logarithm. */
  private final double reach;

  private final double logReach;

  /** The least g, which is above 0 only in a light tail. */
  private final double least;

  private NolanIntegral(StableShape shape, double logDistance, double reach, double logReach) {
    alpha = shape.alpha();
    epsilon = shape.epsilon();
    secant = shape.secant();
    length = shape.length();
    below = shape.below();
    supplement = shape.supplement();
    this.logDistance = logDistance;
    this.reach = reach;
    this.logReach = logReach;
    boolean light = (epsilon < 0 ? below : supplement) == 0;
    least = light ? exp(logG(epsilon < 0 ? 1e-20 : 1e20)) : 0;
  }

  /** Takes both x and x - ζ, since either may have more digits than the other implies. */
  static NolanIntegral at(StableShape shape, double x, double fromZeta) {
    // From α = 0.01 on, the density is flat this near to ζ. Nearer, its integrand would underflow.
    double distance = max(fromZeta, 1e-250);
    double zeta = shape.zeta();
    double logReach =
        abs(x) < -zeta / 2 && zeta < -1
            ? log1p(-x / zeta) - log1p(1 / (zeta * zeta)) / 2
            : log(distance / shape.secant());
    return new NolanIntegral(shape, log(distance), distance / shape.secant(), logReach);
  }

  /** Takes log(x - ζ), for a distance that may lie outside the doubles. */
  static NolanIntegral atLog(StableShape shape, double logDistance) {
    double logReach = logDistance - log(shape.secant());
    return new NolanIntegral(shape, logDistance, exp(logReach), logReach);
  }

  double logPdf() {
    return logDensityOfLog() - logDistance;
  }

  /** The logarithm of the density of log(x - ζ). */
  double logDensityOfLog() {
    double logFactor = log(alpha / abs(epsilon)) - least;
    if (least > LAPLACE_FROM) {
      return least == POSITIVE_INFINITY ? -least : logFactor + log(least) + logLaplace();
    }
    double odds = root();
    double slope = abs(slope(odds));
    if (slope > STEEP) {
      return logFactor + log(jacobian(odds) / slope);
    }
    // In a light tail g e^-g is least e^-g plus a part that vanishes at both ends.
    DoubleUnaryOperator low = h -> h * exp(-h) + least * expm1(-h);
    double whole = least * side(odds, false);
    double high = area(odds, slope, true, h -> (h + least) * exp(-h), 0);
    return logFactor + log(whole + high + area(odds, slope, false, low, whole + high));
  }

  LogTail tail() {
    // e^-g gives the upper tail if α > 1, and otherwise the mass between ζ and x.
    boolean upper = epsilon > 0;
    if (least > LAPLACE_FROM) {
      return new LogTail(logLaplace() - least, upper);
    }
    double odds = root();
    double slope = abs(slope(odds));
    double low = side(odds, false);
    double high = side(odds, true);
    double shift = 0;
    if (slope <= STEEP) {
      double smaller = min(low + (upper ? 0 : below), high + (upper ? below : 0));
      shift =
          area(odds, slope, true, h -> exp(-h), smaller)
              - area(odds, slope, false, h -> -expm1(-h), smaller);
    }
    double logTail = log(low + shift + (upper ? 0 : below)) - least;
    double other = high - shift - expm1(-least) * (low + shift) + (upper ? below : 0);
    return other < 0.5 ? new LogTail(log(other), !upper) : new LogTail(logTail, upper);
  }

  /** The log integral of e^(least - g), given that log g exceeds its minimum by α angle² / 2. */
  private double logLaplace() {
    return -(log(TWO_PI * alpha) + log(least)) / 2;
  }

  /** The length of the range on the side of these odds where g is higher, or lower. */
  private double side(double odds, boolean higher) {
    return length / (1 + (higher == epsilon < 0 ? odds : 1 / odds));
  }

  /** The integral of a function of g - least over that side. */
  private double area(
      double odds, double slope, boolean higher, DoubleUnaryOperator kernel, double others) {
    DoubleUnaryOperator height = at -> kernel.applyAsDouble(clamp(exp(logG(at)) - least, 0, 1e300));
    DoubleUnaryOperator along = t -> clamp(odds * exp(t), 1e-290, 1e290);
    return GaussKronrod.outward(
        t -> {
          double at = along.applyAsDouble(t);
          return height.applyAsDouble(at) * jacobian(at);
        },
        (higher == epsilon < 0 ? 2.5 : -2.5) / max(slope, 1),
        t -> {
          double at = along.applyAsDouble(t);
          return abs(t) > 2 * FARTHEST_ROOT ? 0 : abs(height.applyAsDouble(at)) * side(at, higher);
        },
        others);
  }

  /** du / dt. */
  private double jacobian(double odds) {
    return length / (2 + odds + 1 / odds);
  }

  /** The odds u / w at which g - least is about {@link #CENTRE}, by guarded Newton steps in t. */
  private double root() {
    double target = log(least + CENTRE);
    double close = 0.1 / (1 + 2 * least);
    double low = -FARTHEST_ROOT;
    double high = FARTHEST_ROOT;
    double t = 0;
    double last = POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      double odds = exp(t);
      double miss = logG(odds) - target;
      double slope = abs(slope(odds));
      if (abs(miss) < close && slope < STEEP / 2) {
        break;
      }
      boolean down = miss > 0 == epsilon < 0;
      high = down ? t : high;
      low = down ? low : t;
      double step = min(abs(miss) / slope, 4 + 2 * abs(t));
      double next = down ? t - step : t + step;
      boolean stalls = step > last / 2 && high - low < FARTHEST_ROOT / 2;
      if (step > 1e-13 && (stalls || !(next > low && next < high))) {
        next = (low + high) / 2;
      }
      last = abs(next - t);
      t = next;
      if (!(last > 1e-13)) {
        break;
      }
    }
    return exp(t);
  }

  private double logG(double odds) {
    double w = length / (1 + odds);
    double u = w * odds;
    double gap = gap(u, w);
    double first = sine(w, below + u);
    double third = sine(alpha * u + w, gap);
    return alpha / epsilon * logBase(u, w, gap, first, third) + log(third / first * secant);
  }

  /** log(reach sin w / sin αu), which near α = 1 is divided by a tiny number. */
  private double logBase(double u, double w, double gap, double first, double third) {
    if (abs(epsilon) < 0.01 && gap < 0.1) {
      // As sin αu = sin(w + gap), this is the quotient of the two sines, minus 1.
      double excess = third * (cosine(w) / first - third / (1 + cosine(gap)));
      if (abs(excess) < 0.5) {
        return logReach - log1p(excess);
      }
    }
    double quotient = first / sine(alpha * u, supplement + alpha * w);
    return isNormal(reach) && isNormal(reach * quotient)
        ? log(reach * quotient)
        : logReach + log(quotient);
  }

  /** The derivative of log g along t, up to its sign. */
  private double slope(double odds) {
    double w = length / (1 + odds);
    double u = w * odds;
    double gap = gap(u, w);
    double jacobian = PI * jacobian(odds);
    double first = sine(w, below + u);
    double second = sine(alpha * u, supplement + alpha * w);
    double third = sine(alpha * u + w, gap);
    return jacobian / second * (third / first / epsilon + (alpha + 1) * cosine(alpha * u))
        + epsilon * cosine(gap) * (jacobian / third);
  }

  /** 1 - αu - w. */
  private double gap(double u, double w) {
    return epsilon < 0 ? below - epsilon * u : supplement + epsilon * w;
  }

  private static double sine(double angle, double supplement) {
    return sinPi(max(min(angle, supplement), MIN_NORMAL));
  }

  private static double cosine(double angle) {
    return sinPi(0.5 - angle);
  }
}
