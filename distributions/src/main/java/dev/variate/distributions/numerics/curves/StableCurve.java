package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.LogGamma;
import java.util.function.ToDoubleFunction;

/**
 * The density and tails of a standard stable law in the parameterisation S0, from the point ζ
 * upward. Below ζ the law is that of -β, mirrored. Far out they are a series, and elsewhere tables
 * of {@link NolanIntegral}.
 */
public final class StableCurve {
  /** The logarithm of x^min(α, 1) from which the tail is a plain power. */
  private static final double POWER_FROM = 46;

  private final StableShape shape;
  private final double alpha;
  private final double beta;
  private final double zeta;

  /** The tables' arguments are measured from here. */
  private final double origin;

  private final ChebyshevTable logDensities;
  private final ChebyshevTable lowerTails;
  private final ChebyshevTable upperTails;

  /** The curve of this shape. */
  public StableCurve(StableShape shape) {
    this.shape = shape;
    alpha = shape.alpha();
    beta = shape.beta();
    zeta = shape.zeta();
    origin = shape.isSpiked() ? zeta : 0;
    logDensities = table(NolanIntegral::logPdf, 1e-11);
    lowerTails = table(integral -> integral.tail().logProbability(false), 1e-13);
    upperTails = table(integral -> integral.tail().logProbability(true), 1e-13);
  }

  private ChebyshevTable table(ToDoubleFunction<NolanIntegral> function, double tolerance) {
    double least = zeta - origin;
    // The density's Taylor series at ζ has the coefficients Γ(k / α).
    double unit = shape.isSpiked() ? max(exp(-LogGamma.logGamma1p(2 / alpha)), 1e-200) : 1;
    return new ChebyshevTable(
        y -> function.applyAsDouble(new NolanIntegral(shape, origin + y, y - least)),
        least,
        unit,
        tolerance);
  }

  /** Roughly the x with this upper tail: the power law, or the light tail that β = -1 leaves. */
  public double guess(double tail) {
    double heavy = pow(tailConstant() / tail, 1 / alpha) - pow(2 * tailConstant(), 1 / alpha);
    if (alpha < 1 && beta > -1) {
      return (heavy > 0 ? heavy : 0) + clamp(zeta, -0.5, 0.5);
    }
    // The x at which the least g is that of a normal tail. It cancels too near α = 1.
    double index = abs(shape.epsilon()) < 1e-6 ? 1 + 1e-6 : alpha;
    double z = Gaussian.quantile(tail);
    double least = (z * z / 2 + 0.1 * (2 - index)) / abs(index - 1);
    double edge = StableShape.of(index, -1).zeta();
    double distance = index * pow(least, 1 - 1 / index) * pow(hypot(1, edge), 1 / index);
    double light = edge + copySign(distance, index - 1);
    return beta > -1 ? max(heavy, light) : light;
  }

  /** The c for which the upper tail tends to c x^-α. */
  private double tailConstant() {
    return (1 + beta)
        * exp(LogGamma.logGamma1p(alpha))
        * sinPi(min(alpha, 2 - alpha) / 2)
        / (PI * alpha);
  }

  /** The logarithm of the density, at an x of at least ζ. */
  public double logPdf(double x) {
    if (shape.length() == 0) {
      return NEGATIVE_INFINITY;
    }
    if (x == zeta) {
      return LogGamma.logGamma1p(1 / alpha)
          + log(sinPi(min(shape.length(), shape.below())) / PI)
          - log(shape.secant()) / alpha;
    }
    double series = logSeries(x, true);
    return Double.isNaN(series) ? logDensities.at(x - origin) : series;
  }

  /** A tail that is not close to 1, at an x of at least ζ. */
  public LogTail tail(double x) {
    if (shape.length() == 0 || x == zeta) {
      return new LogTail(log(min(shape.length(), shape.below())), shape.length() < shape.below());
    }
    double series = logSeries(x, false);
    return Double.isNaN(series)
        ? LogTail.smaller(x > 0, upper -> (upper ? upperTails : lowerTails).at(x - origin))
        : new LogTail(series, true);
  }

  /**
   * The logarithm of the density or the upper tail by Bergström's (1952) series in (x - ζ)^-α, or
   * NaN where that is slow or, for α above 1, not yet accurate.
   */
  private double logSeries(double x, boolean density) {
    if (beta == -1 || x - zeta < 1) {
      return NaN;
    }
    if (x > 1 && min(alpha, 1) * log(x) > POWER_FROM) {
      return log(tailConstant()) - alpha * log(x) + (density ? logRatio(alpha, x) : 0);
    }
    double ratio = shape.secant() * pow(x - zeta, -alpha);
    if (ratio > (alpha > 1 ? 0x1p-9 : 0x1p-3)) {
      return NaN;
    }
    double angle = min(shape.supplement(), alpha * shape.length());
    double factor = angle == shape.supplement() ? ratio : -ratio;
    double sum = 0;
    double power = 1;
    double size = 1;
    for (int k = 1; abs(size) * k > 0x1p-54; k++) {
      size = power * exp(LogGamma.logGamma1p(k * alpha));
      double turns = Math.rint(k * angle);
      double sine = (turns % 2 == 0 ? 1 : -1) * sinPi(k * angle - turns);
      sum += size * sine / (density ? 1 : k * alpha);
      power *= factor / (k + 1);
    }
    return log(ratio * sum / PI) - (density ? log(x - zeta) : 0);
  }
}
