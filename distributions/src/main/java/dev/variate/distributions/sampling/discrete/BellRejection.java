package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.function.DoubleUnaryOperator;

/**
 * Rejection under a staircase of strips with equal areas (Ahrens 1993, "Sampling from general
 * distributions by suboptimal division of domains"), for Poisson, binomial and hypergeometric laws
 * whose standard deviation is 64 or more.
 *
 * <p>In units of that deviation all such laws lie close to the normal curve, so one fixed staircase
 * covers them all. The curve only bounds the masses; a point between the bounds is tested against
 * the true mass. The outermost strip on each side falls as 1 / z², and so covers the whole tail.
 */
final class BellRejection extends BlockSampler {
  /** The strips on each side, the last of them the tail. */
  static final int STRIPS = 512;

  /** Just enough for the strips to reach a place from which the tail's curve is high enough. */
  static final double AREA = 0.0010032;

  private static final double LEAST_DEVIATION = 64;
  private static final int SLOTS = 2 * STRIPS;
  private static final int SLOT_SHIFT = 54;

  // By slot: the right-hand strips outward, then the left-hand ones.
  private static final double[] STARTS = new double[SLOTS];
  private static final double[] WIDTHS = new double[SLOTS];

  /** The squeeze: the fraction of a strip's height that lies below every law. */
  private static final double[] SQUEEZES = new double[SLOTS];

  /** The width over the squeeze. */
  private static final double[] STRETCHES = new double[SLOTS];

  static {
    double z = 0;
    for (int strip = 0; strip < STRIPS; strip++) {
      double height = bound(z, 1);
      double width = AREA / height;
      double squeeze = bound(z + width, -1) / height;
      for (int side = 0; side < 2; side++) {
        int slot = strip + side * STRIPS;
        int sign = 1 - 2 * side;
        STARTS[slot] = sign * z;
        WIDTHS[slot] = sign * width;
        SQUEEZES[slot] = strip == STRIPS - 1 ? 0 : squeeze;
        STRETCHES[slot] = sign * width / squeeze;
      }
      z += width;
    }
  }

  private final double whole;
  private final double centre;
  private final double deviation;
  private final DoubleUnaryOperator logMass;

  /** For a law whose mean is {@code whole + fraction}, in two parts to keep huge values exact. */
  BellRejection(double whole, double fraction, double variance, DoubleUnaryOperator logMass) {
    this.whole = whole;
    this.centre = fraction + 0.5;
    this.deviation = Math.sqrt(variance);
    this.logMass = logMass;
  }

  private static double bound(double z, int side) {
    return exp(logNormal(z) + side * error(z) / LEAST_DEVIATION);
  }

  private static double logNormal(double z) {
    return -0.5 * z * z - Gaussian.LOG_SQRT_2PI;
  }

  /**
   * Out to z = 8, a law's log density is within this, over its deviation, of the normal one. Skew
   * accounts for z / 2 + z³ / 6, and rounding to integers for z / 2.
   */
  static double error(double z) {
    return 0.05 + Math.abs(z) * (1 + z * z / 5);
  }

  /** Where a slot's strip begins, in deviations from the mean. */
  static double start(int slot) {
    return STARTS[slot];
  }

  /** The height up to which a slot's points are taken without a test. */
  static double floor(int slot) {
    return SQUEEZES[slot] * AREA / Math.abs(WIDTHS[slot]);
  }

  @Override
  public double sample(long word) {
    long step = 0;
    for (long next = word; ; next = DerivedWords.side(word, ++step)) {
      int slot = (int) (next >>> SLOT_SHIFT);
      double v = Words.openUnit(next << -SLOT_SHIFT);
      if (v < SQUEEZES[slot]) {
        return value(STARTS[slot] + v * STRETCHES[slot]);
      }
      double u = Words.openUnit(DerivedWords.side(word, ++step));
      boolean tail = slot % STRIPS == STRIPS - 1;
      double z = tail ? STARTS[slot] / u : STARTS[slot] + u * WIDTHS[slot];
      if (isBelow(z, log(v * AREA / Math.abs(tail ? z / u : WIDTHS[slot])))) {
        return value(z);
      }
    }
  }

  @Override
  int fillFastPath(long[] words, double[] out, int from, int count) {
    int i = from;
    for (; i < count; i++) {
      int slot = (int) (words[i] >>> SLOT_SHIFT);
      double v = Words.openUnit(words[i] << -SLOT_SHIFT);
      if (v >= SQUEEZES[slot]) {
        break;
      }
      out[i] = value(STARTS[slot] + v * STRETCHES[slot]);
    }
    return i;
  }

  private boolean isBelow(double z, double logHeight) {
    double overNormal = logHeight - logNormal(z);
    if (Math.abs(z) <= 8 && Math.abs(overNormal) * deviation > error(z)) {
      return overNormal < 0;
    }
    return logHeight - log(deviation) < logMass.applyAsDouble(value(z));
  }

  private double value(double z) {
    return whole + Math.floor(centre + z * deviation);
  }
}
