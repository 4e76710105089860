package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.incomplete.TailIntegral;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.Stirling;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The series of the noncentral laws at one point: the sum over j of a Poisson weight times the
 * gamma or beta law of shape a + j.
 *
 * <p>It is summed around its greatest term, not its greatest weight, so far tails keep their
 * digits. A tail's terms follow from one incomplete function by a recurrence, run in the direction
 * in which it only adds. Where that would take long, the terms are a smooth function of j, and some
 * forty evenly spaced ones give the sum: Trefethen and Weideman (2014), SIAM Review 56.
 *
 * @param <P> the type of a point of the standard law
 */
public final class PoissonMixture<P> {
  /** From this index on, evenly spaced terms are quicker than the recurrence. */
  private static final double SPACED_FROM = 2000;

  private static final int MOST_SPACED_TERMS = 60;
  private static final double NEGLIGIBLE = 0x1p-58;
  private static final double LOG_NEGLIGIBLE = -38;

  /** Below this logarithm, adding the other terms would not change it after rounding. */
  private static final double LOG_REMOTE = -1e15;

  private final DoubleFunction<TailIntegral<P>> laws;
  private final P point;
  private final double a;
  private final double mean;
  private final double first;

  // A kernel is the density of log y, or for beta laws of the log odds.
  // The kernel of shape c + 1 is that of shape c times (base + slope c) / c.
  private final double base;
  private final double slope;

  private PoissonMixture(
      DoubleFunction<TailIntegral<P>> laws,
      P point,
      double a,
      double mean,
      double first,
      double base,
      double slope) {
    this.laws = laws;
    this.point = point;
    this.a = max(a, MIN_NORMAL);
    this.mean = mean;
    this.first = first;
    this.base = base;
    this.slope = slope;
  }

  /** Of gamma laws, where a² + 4 mean y is far from overflow. */
  static PoissonMixture<ExtendedDouble> ofGammas(double a, double mean, ExtendedDouble y) {
    return new PoissonMixture<>(IncompleteGamma::new, y, a, mean, 0, y.value(), 0);
  }

  /**
   * Of beta laws with the second shape b. The index j starts at {@code first}, which is below 1.
   */
  public static PoissonMixture<BetaArgument> ofBetas(
      double a, double b, double mean, double first, BetaArgument point) {
    ExtendedDouble x = point.x();
    return new PoissonMixture<>(
        shape -> new IncompleteBeta(shape, b),
        point,
        a,
        mean,
        first,
        x.times(b).value(),
        x.value());
  }

  /** The log density of the law's coordinate: log y for gamma laws, the log odds for beta laws. */
  public double logKernel() {
    double peak = peak();
    if (peak > SPACED_FROM) {
      return logSpacedSum(peak, law -> law.logDensity(point, 1, 1));
    }
    double sum = 1;
    double term = 1;
    for (double j = peak; term > NEGLIGIBLE; j++) {
      term *= termRatio(j);
      sum += term;
    }
    term = 1;
    for (double j = peak - 1; j >= 0 && term > NEGLIGIBLE; j--) {
      term /= termRatio(j);
      sum += term;
    }
    return SaddlePoint.logPoisson(peak, mean) + law(peak).logDensity(point, 1, 1) + log(sum);
  }

  /** The logarithm of the mass above the point, or below it. */
  public double logTail(boolean upper) {
    double likeliest = first + floor(max(mean - first, 0));
    double peak = upper ? max(peak(), likeliest) : min(peak(), likeliest);
    if (peak > SPACED_FROM) {
      return logSpacedSum(peak, law -> law.logTail(point, upper));
    }
    return upper ? logUpper(peak) : logLower(peak);
  }

  /** Starts where a bound on the terms below the peak is negligible, and sums upward. */
  private double logUpper(double peak) {
    double start = peak;
    for (double bound = 1; start >= 1; start--) {
      bound *= start / (mean * max(1, dropRatio(start - 1)));
      if (!(bound > NEGLIGIBLE)) {
        break;
      }
    }
    TailIntegral<P> law = law(start);
    double logTail = law.logTail(point, true);
    double logGain = logDrop(law, start) + log(mean / (start + 1));
    double logUnit = max(logTail, logGain);
    double sum = 1;
    if (logUnit > LOG_REMOTE) {
      double term = exp(logTail - logUnit);
      double gain = exp(logGain - logUnit);
      sum = term;
      for (double j = start; j <= peak || term > NEGLIGIBLE * sum; j++) {
        term = term * (mean / (j + 1)) + gain;
        gain *= mean * dropRatio(j) / (j + 2);
        sum += term;
      }
    }
    return SaddlePoint.logPoisson(start, mean) + logUnit + log(sum);
  }

  /** Starts where a bound on the terms above the peak is negligible, and sums downward. */
  private double logLower(double peak) {
    double start = peak;
    for (double bound = 1; ; start++) {
      bound *= mean * clamp(dropRatio(start), slope, 1) / (start + 1);
      if (!(bound > NEGLIGIBLE)) {
        break;
      }
    }
    TailIntegral<P> law = law(start);
    double logTail = law.logTail(point, false);
    double sum = 1;
    if (logTail > LOG_REMOTE) {
      double term = 1;
      double gain = exp(logDrop(law, start) - logTail);
      for (double j = start; j >= 1 && (j >= peak || term > NEGLIGIBLE * sum); j--) {
        gain *= j / (mean * dropRatio(j - 1));
        term = term * (j / mean) + gain;
        sum += term;
      }
    }
    return SaddlePoint.logPoisson(start, mean) + logTail + log(sum);
  }

  private double logSpacedSum(double peak, ToDoubleFunction<TailIntegral<P>> logValue) {
    // The terms' width is at least √(peak / 2), which leaves an error near e^-44.
    double step = floor(0.47 * sqrt(peak));
    // For a huge mean, the rounding error of the peak can exceed the width. The mean has none.
    double centre = abs(peak - mean) < 0x1p-46 * mean ? mean : peak;
    double total = NEGATIVE_INFINITY;
    for (int side = -1; side <= 1; side += 2) {
      for (int i = max(side, 0); i < MOST_SPACED_TERMS; i++) {
        double offset = side * i * step;
        double j = centre + offset;
        double term =
            logValue.applyAsDouble(law(j))
                - Deviance.of(j, mean, centre - mean + offset)
                - Stirling.error(j)
                + log(step / sqrt(j) * Gaussian.PEAK);
        total = logAddExp(total, term);
        if (term <= total + LOG_NEGLIGIBLE || j < 2 * step) {
          break;
        }
      }
    }
    return total;
  }

  /** The index of the kernel's greatest term: the root of a quadratic, rounded up. */
  private double peak() {
    double root = sqrt(mean) * hypot(sqrt(base), sqrt(slope) * sqrt(a));
    if (!(root > sqrt(a))) {
      return first;
    }
    double constant = sqrt(root - sqrt(a)) * sqrt(root + sqrt(a));
    double half = (a + 1 - mean * slope) / 2;
    double radius = hypot(half, constant);
    double j = half > 0 ? constant * (constant / (half + radius)) : radius - half;
    return first + max(ceil(j - first), 0);
  }

  private TailIntegral<P> law(double j) {
    return laws.apply(a + j);
  }

  /** The kernel's term j + 1 over its term j. */
  private double termRatio(double j) {
    double shape = a + j;
    // Dividing by a small shape first could overflow, and the sum would then never end.
    return (mean * slope + (shape < 1 ? mean * base / shape : mean * (base / shape))) / (j + 1);
  }

  /** The logarithm of the drop at j, which is the lower tail of law j minus that of law j + 1. */
  private double logDrop(TailIntegral<P> law, double j) {
    return law.logDensity(point, 1, a + j);
  }

  /** The drop at j + 1 over that at j. */
  private double dropRatio(double j) {
    return (base + slope * (a + j)) / (a + j + 1);
  }
}
