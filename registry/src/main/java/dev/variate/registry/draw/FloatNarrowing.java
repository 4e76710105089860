package dev.variate.registry.draw;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import org.jspecify.annotations.Nullable;

/** Narrows doubles to floats. A value may lose its last digits, and nothing else. */
public final class FloatNarrowing {
  /** Up to here every integer is a float. */
  private static final double MAX_INTEGER = 0x1p24;

  /**
   * A tail with less mass than this may lie beyond the type: most runs never meet it, and a value
   * that does is refused when it is drawn.
   */
  private static final double RARE = 1e-6;

  /**
   * A float that underflows is still the nearest one, and a gamma with a small shape has many. Only
   * a distribution with nearly all its mass there is refused.
   */
  private static final double MAX_UNDERFLOW = 0.9;

  private FloatNarrowing() {}

  /**
   * Refuses, before anything is drawn, a distribution that floats cannot hold. A null distribution
   * stands for an engine's doubles.
   */
  public static Narrowing of(@Nullable Distribution distribution) {
    if (distribution == null) {
      return intoSupport(new Support(0, 1));
    }
    Support support = distribution.support();
    if (support.lower() == support.upper() && support.lower() == (float) support.lower()) {
      return Narrowing.NONE;
    }
    if (distribution instanceof Distribution.Discrete) {
      return mayExceed(distribution, MAX_INTEGER, "a float holds every integer only up to 2^24")
          ? FloatNarrowing::checkExact
          : Narrowing.NONE;
    }
    boolean mayOverflow = mayExceed(distribution, Float.MAX_VALUE, "floats end at 3.4e38");
    if (underflows(distribution)) {
      throw refusal(distribution, "they are nearer to 0 than the least float, 1.4e-45");
    }
    if (support.lower() < support.upper() && ceiling(support.lower()) > support.upper()) {
      throw refusal(distribution, "no float lies in the support");
    }
    Narrowing rounding = intoSupport(support);
    if (!mayOverflow) {
      return rounding;
    }
    return (values, count) -> {
      checkFinite(values, count);
      rounding.apply(values, count);
    };
  }

  /** Whether an absolute value can exceed the limit. Unless that is rare, it is refused. */
  private static boolean mayExceed(Distribution distribution, double limit, String reason) {
    Support support = distribution.support();
    boolean below = support.lower() < -limit;
    boolean above = support.upper() > limit;
    if ((below && distribution.cdf(Math.nextDown(-limit)) > RARE)
        || (above && distribution.sf(limit) > RARE)) {
      throw refusal(distribution, reason);
    }
    return (below && !Narrowing.isOutOfReach(distribution.logCdf(-limit)))
        || (above && !Narrowing.isOutOfReach(distribution.logSf(limit)));
  }

  /** Whether nearly all values are doubles other than 0 whose nearest float is 0. */
  private static boolean underflows(Distribution distribution) {
    double half = Float.MIN_VALUE / 2.0;
    double nearZero = distribution.cdf(half) - distribution.cdf(-half);
    double atZero = distribution.cdf(Double.MIN_VALUE) - distribution.cdf(-Double.MIN_VALUE);
    return nearZero - atZero > MAX_UNDERFLOW;
  }

  /**
   * Keeps floats from rounding out of the support, or onto its upper limit as a uniform must not.
   */
  private static Narrowing intoSupport(Support support) {
    float high = (float) support.upper();
    double least = ceiling(support.lower());
    double greatest =
        high >= support.upper() && Double.isFinite(support.upper()) ? Math.nextDown(high) : high;
    if (least > greatest || (least == support.lower() && greatest == Double.POSITIVE_INFINITY)) {
      return Narrowing.NONE;
    }
    double atUpper = high == support.upper() ? high : Double.NaN;
    return (values, count) -> {
      for (int i = 0; i < count; i++) {
        double value = values[i];
        if (value < least) {
          values[i] = least;
        } else if (value > greatest && value != atUpper) {
          values[i] = greatest;
        }
      }
    };
  }

  /** The least float at or above a value. */
  private static float ceiling(double value) {
    float nearest = (float) value;
    return nearest < value ? Math.nextUp(nearest) : nearest;
  }

  private static void checkExact(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if ((float) values[i] != values[i]) {
        throw Narrowing.misfit(values[i], "float");
      }
    }
  }

  private static void checkFinite(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[i]) > Float.MAX_VALUE) {
        throw Narrowing.misfit(values[i], "float");
      }
    }
  }

  private static IllegalArgumentException refusal(Distribution distribution, String reason) {
    return new IllegalArgumentException(
        "the values of %s do not fit the type float: %s; use a wider one"
            .formatted(distribution, reason));
  }
}
