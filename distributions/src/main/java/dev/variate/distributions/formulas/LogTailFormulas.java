package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.variate.api.Moments;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.Maximum;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.GaussKronrod;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.function.DoubleUnaryOperator;

/**
 * A distribution of location + scale Z, where the density and one tail of Z come as logarithms from
 * a series or an integral. Quantiles, entropy and mode are found numerically.
 */
public abstract class LogTailFormulas extends NewtonFormulas {
  /** A step along the axis that is shorter than this is taken in x itself. */
  private static final double STRAIGHT = 1e-6;

  /** The entropy is integrated between quantiles whose tails differ by this factor. */
  private static final double TAIL_RATIO = 16;

  /**
   * With less skewness and kurtosis, the entropy is within 1e-12 of the normal law's. Such a law
   * may be too narrow for a quadrature over the doubles.
   */
  private static final double NEARLY_NORMAL = 3e-6;

  private static final double LEAST_TAIL = 1e-16;
  private static final double FARTHEST = 1e300;

  private final Support range;
  private final SinhAxis axis;
  private final double location;
  private final double scale;

  /** Takes the support of Z, and an axis along which the logarithms of its tails bend little. */
  protected LogTailFormulas(Support range, SinhAxis axis, double location, double scale) {
    super(locate(range.lower(), location, scale), locate(range.upper(), location, scale));
    this.range = range;
    this.axis = axis;
    this.location = location;
    this.scale = scale;
  }

  /** The log density of Z, at a finite point of its support. */
  protected abstract double standardLogPdf(double z);

  /** A tail of Z that is not close to 1, at a finite point of its support. */
  protected abstract LogTail standardTail(double z);

  /** Roughly where the upper or lower tail of Z has this probability, which is in (0, 1/2]. */
  protected abstract double standardGuess(double tail, boolean upper);

  /** The log density of Z where X is x. Override it if a z outside the doubles matters. */
  protected double scaledLogPdf(double x) {
    return logDensityAt(standardize(x, location, scale));
  }

  /** A tail at x that is not close to 1. Override it together with {@link #scaledLogPdf}. */
  protected LogTail tail(double x) {
    double z = standardize(x, location, scale);
    return Double.isInfinite(z)
        ? new LogTail(NEGATIVE_INFINITY, z > 0)
        : standardTail(clamp(z, range.lower(), range.upper()));
  }

  @Override
  protected final double pdf(double x) {
    return timesExp(1, scaledLogPdf(x), scale);
  }

  @Override
  protected final double logPdf(double x) {
    return scaledLogPdf(x) - log(scale);
  }

  @Override
  protected final double cdf(double x) {
    return tail(x).probability(false);
  }

  @Override
  protected final double logCdf(double x) {
    return tail(x).logProbability(false);
  }

  @Override
  protected final double sf(double x) {
    return tail(x).probability(true);
  }

  @Override
  protected final double logSf(double x) {
    return tail(x).logProbability(true);
  }

  @Override
  protected final double quantile(double p) {
    double x = super.quantile(p);
    return x == -MAX_VALUE ? NEGATIVE_INFINITY : x;
  }

  @Override
  protected final double guess(double tail, boolean upper) {
    return finite(locate(standardGuess(tail, upper), location, scale));
  }

  @Override
  protected final double move(double x, double step) {
    double z = standardize(x, location, scale);
    if (step == 0 || (x + step == x && abs(z - axis.centre()) * scale <= Math.ulp(x))) {
      return NaN; // On a spike that is narrower than the doubles, only bisection finds the way.
    }
    double along = step / scale / axis.slope(z);
    if (!(abs(along) > STRAIGHT) || Double.isInfinite(step)) {
      return x + step;
    }
    double next = locate(axis.advance(z, along), location, scale);
    // A step out of the doubles stops at the last one, which shows whether the root lies beyond.
    double last = next == 0 && range.lower() == 0 ? MIN_VALUE : finite(next);
    return last == x ? next : last;
  }

  /** The mode, given that the mode of Z lies between two points. */
  protected final double modeBetween(double from, double to) {
    DoubleUnaryOperator inside = z -> range.contains(z) ? logDensityAt(z) : NEGATIVE_INFINITY;
    return locate(Maximum.of(inside, from, to), location, scale);
  }

  @Override
  protected double entropy() {
    Moments moments = moments();
    double deviation = moments.standardDeviation();
    if (abs(moments.skewness()) + abs(moments.kurtosis()) < NEARLY_NORMAL && isNormal(deviation)) {
      return Gaussian.ENTROPY + log(deviation);
    }
    LogTailFormulas standard = new Standard(this);
    double median = reachable(standard.quantile(0.5));
    double sum = 0;
    for (boolean upper : new boolean[] {false, true}) {
      double from = median;
      for (double tail = 0.5 / TAIL_RATIO; tail > LEAST_TAIL; tail /= TAIL_RATIO) {
        double quantile = upper ? standard.isf(tail) : standard.quantile(tail);
        double to = reachable(quantile);
        double centre = clamp(axis.centre(), min(from, to), max(from, to));
        sum += entropyBetween(centre, from) + entropyBetween(centre, to);
        if (to != quantile) {
          sum += entropyBeyond(to, upper);
          break;
        }
        from = to;
      }
    }
    return sum + log(scale);
  }

  private double entropyBetween(double from, double to) {
    DoubleUnaryOperator integrand =
        t -> {
          double z = axis.advance(from, t);
          double logDensity = logDensityAt(z);
          return logDensity == NEGATIVE_INFINITY
              ? 0
              : -logDensity * timesExp(axis.slope(z), logDensity);
        };
    double end = from == to ? 0 : axis.distance(from, to);
    return end == 0 ? 0 : GaussKronrod.adaptive(integrand, min(end, 0), max(end, 0), 1e-3);
  }

  /** What a power law adds beyond a point near the end of the doubles. */
  private double entropyBeyond(double z, boolean upper) {
    double logTail = standardTail(z).logProbability(upper);
    double logDensity = logDensityAt(z);
    double perIndex = exp(logTail - logDensity - log(abs(z)));
    return exp(logTail) * (1 - logDensity + (abs(z) > 1 ? perIndex : -perIndex));
  }

  private double reachable(double z) {
    return clamp(z, axis.width() == 0 ? 1 / FARTHEST : -FARTHEST, FARTHEST);
  }

  private static double finite(double x) {
    return clamp(x, -MAX_VALUE, MAX_VALUE);
  }

  private double logDensityAt(double z) {
    return Double.isInfinite(z)
        ? NEGATIVE_INFINITY
        : standardLogPdf(clamp(z, range.lower(), range.upper()));
  }

  /** Z itself, whose quantiles a distant location cannot round. */
  private static final class Standard extends LogTailFormulas {
    private final LogTailFormulas law;

    Standard(LogTailFormulas law) {
      super(law.range, law.axis, 0, 1);
      this.law = law;
    }

    @Override
    protected double standardLogPdf(double z) {
      return law.standardLogPdf(z);
    }

    @Override
    protected LogTail standardTail(double z) {
      return law.standardTail(z);
    }

    @Override
    protected double standardGuess(double tail, boolean upper) {
      return law.standardGuess(tail, upper);
    }
  }
}
