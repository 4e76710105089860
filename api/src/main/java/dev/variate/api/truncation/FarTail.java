package dev.variate.api.truncation;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.api.numerics.Interpolant;
import dev.variate.api.numerics.Tail;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The excess of a distribution over a threshold that lies very far out in a tail.
 *
 * <p>There the log tail is huge, and differences of it lose their digits: for the normal at 1e9, it
 * is -5e17 with steps of 64. Its slope is still known to 13 digits from values that lie far apart.
 * So a polynomial through such values stands in for it near the threshold.
 */
@SuppressWarnings("serial") // Derived from a truncation, and never stored with it.
class FarTail implements Distribution {
  private static final double[] NODES = Interpolant.chebyshev(14);
  private static final double[] CHECKS = {-0.9, -0.4, 0, 0.55, 0.99};

  private final Distribution base;
  private final Tail tail;
  private final double threshold;
  private final Interpolant logTail;

  private FarTail(Distribution base, Tail tail, double threshold, Interpolant logTail) {
    this.base = base;
    this.tail = tail;
    this.threshold = threshold;
    this.logTail = logTail;
  }

  /** The excess over the threshold, unless the log tail is not smooth enough around it. */
  static Optional<Distribution> of(Distribution base, Tail tail, double threshold) {
    boolean discrete = base instanceof Distribution.Discrete;
    double log = tail.logProbability(base, threshold);
    // The widest span over which the log tail is a polynomial, to rounding.
    double span = 0x1p1020;
    for (; threshold + span > threshold && span > 0x1p-1000; span /= 2) {
      double fall = log - tail.logProbability(base, threshold + tail.outward * span);
      if (fall < 64) {
        break;
      }
      if (fall < -log) {
        double width = span;
        double[] nodes = new double[NODES.length];
        double[] values = new double[NODES.length];
        Arrays.setAll(nodes, i -> offset(threshold, (2 * NODES[i] - 1) * width, discrete));
        Arrays.setAll(values, i -> tail.logProbability(base, threshold + nodes[i]) - log);
        Interpolant fit = Interpolant.through(nodes, values, 0, span);
        boolean fits = true;
        for (double check : CHECKS) {
          double t = offset(threshold, check * span, discrete);
          double exact = tail.logProbability(base, threshold + t) - log;
          fits &= Math.abs(fit.c()[0] + t * fit.slope(0, t) - exact) < -0x1p-47 * log;
        }
        if (fits) {
          return Optional.of(
              discrete
                  ? new OfIntegers(base, tail, threshold, fit)
                  : new FarTail(base, tail, threshold, fit));
        }
      }
    }
    return Optional.empty();
  }

  /** The offset nearest to t at which the base can be asked. */
  private static double offset(double threshold, double t, boolean discrete) {
    return threshold + (discrete ? Math.rint(t) : t) - threshold;
  }

  private boolean isNear(double t) {
    return Math.abs(t) * logTail.scale() <= 1;
  }

  /** The logarithm of the probability beyond t, on the side of the tail. */
  private double logBeyond(double t) {
    double at = this instanceof Discrete ? Math.floor(t) : t;
    if (at * tail.outward <= 0) {
      return 0;
    }
    return isNear(at)
        ? at * logTail.slope(0, at)
        : tail.logProbability(base, threshold + at) - tail.logProbability(base, threshold);
  }

  @Override
  public Support support() {
    return tail == Tail.LOWER
        ? new Support(base.support().lower() - threshold, 0)
        : new Support(this instanceof Discrete ? 1 : 0, base.support().upper() - threshold);
  }

  @Override
  public double logPdf(double t) {
    if (!isNear(t)) {
      return base.logPdf(threshold + t) - tail.logProbability(base, threshold);
    }
    if (!(this instanceof Discrete)) {
      return logBeyond(t) + StrictMath.log(Math.abs(logTail.slope(t, t)));
    }
    double share = t == Math.rint(t) ? -StrictMath.expm1(-Math.abs(logTail.slope(t - 1, t))) : 0;
    return logBeyond(tail == Tail.LOWER ? t : t - 1) + StrictMath.log(share);
  }

  @Override
  public double pdf(double t) {
    return isNear(t) && !(this instanceof Discrete) && logBeyond(t) > -600
        ? StrictMath.exp(logBeyond(t)) * Math.abs(logTail.slope(t, t))
        : StrictMath.exp(logPdf(t));
  }

  @Override
  public double cdf(double t) {
    return tail == Tail.LOWER ? StrictMath.exp(logBeyond(t)) : -StrictMath.expm1(logBeyond(t));
  }

  @Override
  public double sf(double t) {
    return tail == Tail.UPPER ? StrictMath.exp(logBeyond(t)) : -StrictMath.expm1(logBeyond(t));
  }

  @Override
  public double logCdf(double t) {
    return tail == Tail.LOWER ? logBeyond(t) : StrictMath.log(cdf(t));
  }

  @Override
  public double logSf(double t) {
    return tail == Tail.UPPER ? logBeyond(t) : StrictMath.log(sf(t));
  }

  @Override
  public double sample(RandomGenerator random) {
    return tail.invert(this, 1 - random.nextDouble());
  }

  private static final class OfIntegers extends FarTail implements Discrete {
    OfIntegers(Distribution base, Tail tail, double threshold, Interpolant logTail) {
      super(base, tail, threshold, logTail);
    }

    @Override
    public double pdf(double t) {
      return super.pdf(t);
    }
  }
}
