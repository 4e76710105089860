package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static java.lang.Math.abs;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/**
 * The masses of the number of successes in independent trials, by convolving the two halves of the
 * list. All terms are positive, so every mass keeps its digits. Negligible ones are dropped at each
 * step, which keeps the work near n log n.
 *
 * @param first the count that the first weight belongs to
 * @param weights the masses times a power of two
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record BernoulliSum(int first, double[] weights) {
  /** The weight of probability 1. It is large so that a subnormal mass has all its digits. */
  private static final double UNIT = 0x1p500;

  /** Every mass that a double can hold, for these probabilities of success. */
  public static BernoulliSum of(double[] p) {
    return convolve(p, Arrays.stream(p).map(x -> 1 - x).toArray(), 0, p.length, 0x1p-630);
  }

  /**
   * log P(X = k), or with a direction of 1 or -1 the logarithm of the tail from k that way, for a k
   * however far out. It multiplies all odds by the e^θ that makes k the mean. That makes the mass
   * at k large, and changes each mass by a known factor (exponential tilting).
   */
  public static double logFarTail(double[] p, double k, int direction) {
    double[] logOdds =
        Arrays.stream(p).filter(x -> x > 0 && x < 1).map(x -> log(x) - log1p(-x)).toArray();
    int count = (int) (k - (double) Arrays.stream(p).filter(x -> x == 1).count());
    double theta = tilt(logOdds, count);
    double[] successes = Arrays.stream(logOdds).map(x -> 1 / (1 + exp(-x - theta))).toArray();
    double[] failures = Arrays.stream(logOdds).map(x -> 1 / (1 + exp(x + theta))).toArray();
    BernoulliSum tilted = convolve(successes, failures, 0, logOdds.length, 0x1p-100 * UNIT);
    int at = count - tilted.first;
    double tail = tilted.weights[at];
    for (int i = at + direction; i != at && i >= 0 && i < tilted.weights.length; i += direction) {
      tail += tilted.weights[i] * exp(theta * (at - i));
    }
    Sum sum = Sum.of(log(tail / UNIT)).addProduct(-theta, count);
    for (double x : logOdds) {
      sum.add(log1pExp(x + theta)).add(-log1pExp(x));
    }
    return sum.getAsDouble();
  }

  /** The θ that brings the mean within 1/4 of the count, by bisection. */
  private static double tilt(double[] logOdds, int count) {
    double theta = 0;
    for (double step = 512; step > 0x1p-30; step /= 2) {
      double miss = -count;
      for (double x : logOdds) {
        miss += 1 / (1 + exp(-x - theta));
      }
      if (abs(miss) < 0.25) {
        break;
      }
      theta -= Math.copySign(step, miss);
    }
    return theta;
  }

  private static BernoulliSum convolve(
      double[] p, double[] q, int from, int to, double negligible) {
    if (to - from == 1) {
      return trimmed(0, new double[] {q[from] * UNIT, p[from] * UNIT}, negligible);
    }
    BernoulliSum left = convolve(p, q, from, (from + to) / 2, negligible);
    BernoulliSum right = convolve(p, q, (from + to) / 2, to, negligible);
    double[] sums = new double[left.weights.length + right.weights.length - 1];
    for (int i = 0; i < left.weights.length; i++) {
      double weight = left.weights[i];
      for (int j = 0; j < right.weights.length; j++) {
        sums[i + j] += weight * right.weights[j];
      }
    }
    Arrays.setAll(sums, i -> sums[i] / UNIT);
    return trimmed(left.first + right.first, sums, negligible);
  }

  private static BernoulliSum trimmed(int first, double[] weights, double negligible) {
    int from = 0;
    int to = weights.length;
    while (weights[from] < negligible) {
      from++;
    }
    while (weights[to - 1] < negligible) {
      to--;
    }
    return new BernoulliSum(first + from, Arrays.copyOfRange(weights, from, to));
  }
}
