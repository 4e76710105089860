package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import org.jspecify.annotations.Nullable;

/**
 * Makes values fit a narrower type, in place, so that a plain cast then loses nothing it should
 * not.
 */
@FunctionalInterface
public interface Narrowing {
  /** For doubles, which need nothing. */
  Narrowing NONE = (values, count) -> {};

  /** A chance of overflow below this is taken; the value itself is still checked. */
  double NEGLIGIBLE = 1e-15;

  /** Adjusts or checks the first {@code count} values. */
  void apply(double[] values, int count);

  /**
   * Refuses, before anything is drawn, a distribution that is continuous or likely to leave the
   * range; then checks each value, so that none is ever wrapped.
   */
  static Narrowing toInteger(
      @Nullable Distribution distribution, String type, double least, double greatest) {
    if (distribution == null) {
      throw new IllegalArgumentException(
          "an engine's generator gives doubles; for raw bits use the Engine's fill or nextBytes");
    }
    if (!(distribution instanceof Distribution.Discrete)) {
      throw new IllegalArgumentException(
          "only a discrete distribution gives whole numbers; use double or float instead of "
              + type);
    }
    Support support = distribution.support();
    if (support.lower() >= least
        && (support.upper() <= greatest || isOutOfReach(distribution.logSf(greatest)))) {
      return NONE;
    }
    if (distribution.cdf(Math.floor(Math.nextDown(least))) > NEGLIGIBLE
        || distribution.sf(greatest) > NEGLIGIBLE) {
      throw new IllegalArgumentException(
          "the values of " + distribution + " do not fit the type " + type + "; use a wider one");
    }
    return (values, count) -> {
      for (int i = 0; i < count; i++) {
        if (!(values[i] >= least && values[i] <= greatest)) {
          throw misfit(values[i], type);
        }
      }
    };
  }

  /** The refusal of one value that has been drawn. */
  static IllegalArgumentException misfit(double value, String type) {
    return new IllegalArgumentException("the value " + value + " does not fit the type " + type);
  }

  /**
   * Whether a tail with this log probability is far too rare for any word to stand for. A logarithm
   * of minus infinity does not show that, since it may be no more than 1 - cdf rounded to zero.
   */
  static boolean isOutOfReach(double logTail) {
    return logTail < -1000 && Double.isFinite(logTail);
  }
}
