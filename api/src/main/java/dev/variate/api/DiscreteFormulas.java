package dev.variate.api;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * The formulas of a {@link ParametricDistribution.Discrete}, where {@link #pdf} is the probability
 * of a value. They are asked only about integers of the support, and for tails only below the
 * greatest. If there is just one value, only {@link #mode} is asked.
 */
public abstract class DiscreteFormulas extends Formulas {
  private static final int NEWTON_STEPS = 12;

  /** Takes the least and the greatest value that has any probability; either may be infinite. */
  protected DiscreteFormulas(double lower, double upper) {
    super(lower, upper, true);
  }

  /**
   * An integer near the value that has probability p at or below it and q above it, where the
   * search for a quantile starts. The nearer it is the quicker the search; by default it is the
   * mean.
   */
  protected double guess(double p, double q) {
    return Math.rint(cachedMoments().mean());
  }

  @Override
  protected double quantile(double p) {
    return search(p, false);
  }

  @Override
  protected double isf(double q) {
    return search(q, true);
  }

  /**
   * The least k with cdf(k) ≥ target, or for the upper tail with sf(k) ≤ target. A good guess is
   * confirmed by its neighbour. A poor one is improved by Newton's method on the logarithm of the
   * tail, and by bisection if that stalls.
   */
  private double search(double target, boolean upperTail) {
    // The answer always lies from low to high.
    double low = lower;
    double high = upper;
    if (low == high) {
      return low;
    }
    // The tails at high and just below low, once they are known.
    double passed = upperTail ? 0 : 1;
    double missed = NaN;
    double k = upperTail ? guess(1 - target, target) : guess(target, 1 - target);
    for (int step = 0; low < high; step++) {
      k = k >= high ? before(high) : k > low ? k : low;
      if (k == NEGATIVE_INFINITY) {
        if (high == -Double.MAX_VALUE) {
          break;
        }
        k = middle(low, high);
      }
      double tail = upperTail ? sf(k) : cdf(k);
      boolean reached = upperTail ? tail <= target : tail >= target;
      if (reached) {
        high = k;
        passed = tail;
      } else {
        low = after(k);
        missed = tail;
      }
      if (step == 0) {
        k = reached ? before(k) : after(k);
      } else if (low < high) {
        k = step <= NEWTON_STEPS ? Math.ceil(k + newtonStep(k, tail, target, upperTail)) : NaN;
        if (!(k >= low - 1 && k <= high + 1 && Double.isFinite(k))) {
          k = middle(low, high);
        }
      }
    }
    return isStep(target, missed, passed) ? search(missed, upperTail) : high + 0.0;
  }

  /**
   * Whether the target is the step that the computed tail {@code missed} fell short of, by rounding
   * alone. With p = 0.9, for instance, 1 - p is just below 0.1. Only a simple fraction is taken for
   * a step, so that every other probability is compared with the tails exactly.
   */
  private static boolean isStep(double target, double missed, double passed) {
    double rounding = Math.min(target, 1 - target) * 0x1p-45 + 2 * Math.ulp(target);
    return Math.abs(target - missed) <= rounding
        && Math.abs(target - passed) > 0x1p20 * rounding // Tiny steps come that close by chance.
        && isSimpleFraction(target);
  }

  /** Whether p has at most 12 decimal places, or is a fraction with a denominator up to 10^6. */
  private static boolean isSimpleFraction(double p) {
    // The denominators of the convergents of p's continued fraction.
    double previous = 0;
    double denominator = 1;
    for (double rest = p; denominator <= 1e6; ) {
      if (Math.rint(p * denominator) / denominator == p) {
        return true;
      }
      double term = Math.floor(1 / rest);
      double next = term * denominator + previous;
      rest = 1 / rest - term;
      previous = denominator;
      denominator = next;
    }
    return Math.rint(p * 1e12) / 1e12 == p;
  }

  private double newtonStep(double k, double tail, double target, boolean upperTail) {
    boolean flip = target > 0.5;
    double small = flip ? 1 - tail : tail;
    double change = StrictMath.log((flip ? 1 - target : target) / small) * small / pdf(k);
    return upperTail == flip ? change : -change;
  }

  /** Doubles the distance from 0 towards an infinite limit, and otherwise bisects. */
  private static double middle(double low, double high) {
    if (high == POSITIVE_INFINITY) {
      return Math.max(2 * low + 1, 0);
    }
    if (low == NEGATIVE_INFINITY) {
      return Math.max(Math.min(2 * high - 1, 0), -Double.MAX_VALUE);
    }
    // The product of two great limits would overflow, and the search would then creep.
    double geometric =
        high < 0x1p500 ? Math.sqrt((low + 1) * high) : Math.sqrt(low + 1) * Math.sqrt(high);
    return Math.floor(low >= 0 && high > 16 * (low + 1) ? geometric : low + (high - low) / 2);
  }

  private static double before(double k) {
    return k - 1 < k ? k - 1 : Math.nextDown(k);
  }

  private static double after(double k) {
    return k + 1 > k ? k + 1 : Math.nextUp(k);
  }
}
