package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.LogGamma;

/**
 * The density and tails of a standard stable law in the parameterisation S0, from the point ζ
 * upward. Below ζ the law is that of -β, mirrored. Far out they are a series, and elsewhere tables
 * of {@link NolanIntegral}.
 */
public final class StableCurve {
  /** Below this α the mass spans so many octaves of x that {@link StableLogCurve} is quicker. */
  private static final double LOG_BELOW = 0.25;

  private final StableShape shape;
  private final double alpha;
  private final double beta;
  private final double zeta;

  /** The tables' arguments are measured from here. */
  private final double origin;

  private final StableLogCurve logCurve;
  private final NolanTables tables;

  /** The curve of this shape. */
  public StableCurve(StableShape shape) {
    this.shape = shape;
    alpha = shape.alpha();
    beta = shape.beta();
    zeta = shape.zeta();
    origin = shape.isSpiked() ? zeta : 0;
    logCurve = new StableLogCurve(shape);
    double least = zeta - origin;
    // Next to ζ the density is smooth over about 1 / Γ(1 + 2 / α).
    double unit = shape.isSpiked() ? exp(-LogGamma.logGamma1p(2 / max(alpha, LOG_BELOW))) : 1;
    tables =
        new NolanTables(
            y -> NolanIntegral.at(shape, origin + y, y - least),
            NolanIntegral::logPdf,
            least,
            unit);
  }

  /** Roughly the x with this upper tail: the power law, or the light tail that β = -1 leaves. */
  public double guess(double tail) {
    double heavy =
        pow(shape.tailConstant() / tail, 1 / alpha) - pow(2 * shape.tailConstant(), 1 / alpha);
    if (alpha < 1 && beta > -1) {
      return (heavy > 0 ? heavy : 0) + clamp(zeta, -0.5, 0.5);
    }
    // A light tail is about e^-g for the least g of Nolan's integrand, so this solves for the x
    // at which that equals a normal tail. The formula would cancel at α = 1 itself.
    double index = abs(shape.epsilon()) < 1e-6 ? 1 + 1e-6 : alpha;
    double z = Gaussian.quantile(tail);
    double least = (z * z / 2 + 0.1 * (2 - index)) / abs(index - 1);
    double edge = StableShape.of(index, -1).zeta();
    double distance = index * pow(least, 1 - 1 / index) * pow(hypot(1, edge), 1 / index);
    double light = edge + copySign(distance, index - 1);
    return beta > -1 ? max(heavy, light) : light;
  }

  /** The logarithm of the density, at an x of at least ζ. */
  public double logPdf(double x) {
    if (needsLogCurve(x)) {
      return logCurve.logPdf(log(x - zeta));
    }
    double series = logSeries(x, true);
    return Double.isNaN(series) ? tables.logDensity(x - origin) : series;
  }

  /** A tail that is not close to 1, at an x of at least ζ. */
  public LogTail tail(double x) {
    if (needsLogCurve(x)) {
      return logCurve.tail(log(x - zeta));
    }
    double series = logSeries(x, false);
    return Double.isNaN(series) ? tables.tail(x - origin, x > 0) : new LogTail(series, true);
  }

  /** The same curve over log(x - ζ). */
  public StableLogCurve logCurve() {
    return logCurve;
  }

  private boolean needsLogCurve(double x) {
    return x == zeta || shape.length() == 0 || alpha < LOG_BELOW;
  }

  /** The logarithm of the density or the upper tail far out, and otherwise NaN. */
  private double logSeries(double x, boolean density) {
    if (beta == -1 || x - zeta < 1) {
      return NaN;
    }
    // Near α = 1, where ζ is huge, the tail is a power of x long before it is one of x - ζ.
    boolean power = x > 1 && min(alpha, 1) * log(x) > StableLogCurve.DEPTH;
    double s = log(power ? x : x - zeta);
    return (power ? logCurve.logPowerLaw(s, density) : logCurve.logSeries(s, density))
        - (density ? s : 0);
  }
}
