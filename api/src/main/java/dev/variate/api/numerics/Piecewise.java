package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;

/**
 * A distribution that tells quadrature where its density jumps or has a kink. Adaptive quadrature
 * finds such points by itself too, but at a cost of thousands of evaluations each.
 */
public interface Piecewise {
  /** The least breakpoint above x, or infinity. Atoms and the support's ends may be left out. */
  double nextBreakpoint(double x);

  /** The least atom, end of the support or declared breakpoint above x, of any distribution. */
  static double next(Distribution d, double x) {
    double lower = d.support().lower();
    double upper = d.support().upper();
    double next = x < lower ? lower : x < upper ? upper : Double.POSITIVE_INFINITY;
    if (d instanceof MixedDistribution mixed) {
      next = Math.min(next, mixed.nextAtom(x));
    }
    // Never x itself, which rounding may give back from a scaled distribution.
    return Math.max(
        d instanceof Piecewise piecewise ? Math.min(next, piecewise.nextBreakpoint(x)) : next,
        Math.nextUp(x));
  }
}
