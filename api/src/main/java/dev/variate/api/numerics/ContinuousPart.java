package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;

/** A distribution with atoms that knows its density at them too, where {@code pdf} is a mass. */
public interface ContinuousPart {
  /** The logarithm of the density of all but the atoms. */
  double logDensity(double x);

  /** The same for any distribution. For a discrete one it is the log mass, which is summed. */
  static double logDensity(Distribution d, double x) {
    if (d instanceof ContinuousPart part) {
      return part.logDensity(x);
    } else if (d instanceof MixedDistribution && Quantiles.isAtom(d, x)) {
      double beside = Math.nextUp(x);
      return Quantiles.isAtom(d, beside) ? Double.NEGATIVE_INFINITY : d.logPdf(beside);
    }
    return d.logPdf(x);
  }

  /** The density itself, which keeps more digits than a large logarithm does. */
  static double density(Distribution d, double x) {
    return d instanceof MixedDistribution && Quantiles.isAtom(d, x)
        ? StrictMath.exp(logDensity(d, x))
        : d.pdf(x);
  }
}
