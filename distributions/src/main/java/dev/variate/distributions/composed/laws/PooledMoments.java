package dev.variate.distributions.composed.laws;

import static java.lang.Double.NaN;

import dev.variate.api.Moments;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;

/**
 * The moments of a mixture from those of its parts, in time linear in their number.
 *
 * <p>In each product the weight comes first: a power of a distance may overflow where the weight is
 * tiny.
 */
final class PooledMoments {
  private final double[] weights;
  private final IntToDoubleFunction origins;
  private final IntFunction<Moments> parts;
  private final double total;

  /** A part's contribution to a moment, given its weight and how far its mean lies from a point. */
  private interface Term {
    double of(double weight, double distance, Moments part);
  }

  private PooledMoments(double[] weights, IntToDoubleFunction origins, IntFunction<Moments> parts) {
    this.weights = Lists.scaled(weights);
    this.origins = origins;
    this.parts = parts;
    total = Sum.of(this.weights).getAsDouble();
  }

  /**
   * @param weights the parts' weights, of any size; one of 0 counts for nothing
   * @param origins the point from which each part's mean is measured, so that narrow parts far from
   *     0 keep the digits of their distances
   */
  static Moments of(double[] weights, IntToDoubleFunction origins, IntFunction<Moments> parts) {
    return new PooledMoments(weights, origins, parts).moments();
  }

  private Moments moments() {
    double mean = average(0, 0, (w, d, part) -> w * d);
    double spread = average(0, 0, (w, d, part) -> w * part.standardDeviation());
    if (!Double.isFinite(mean) || !Double.isFinite(spread)) {
      return Moments.withVariance(mean, spread + Math.abs(mean), NaN, NaN);
    }
    // What rounding the mean left over.
    double rest = average(mean, 0, (w, d, part) -> w * d);
    double size =
        average(
            mean, rest, (w, d, part) -> Math.sqrt(w) * (part.standardDeviation() + Math.abs(d)));
    if (size == 0) {
      return Moments.withVariance(mean, 0, NaN, NaN);
    }
    double unit = Math.scalb(1.0, Math.getExponent(size));
    double second = average(mean, rest, (w, d, part) -> second(w, d / unit, part, unit));
    double deviation = Math.sqrt(second) * unit;
    return new Moments(
        mean,
        second * unit * unit,
        deviation,
        average(mean, rest, (w, d, part) -> third(w, d / deviation, part, deviation)) + 0.0,
        average(mean, rest, (w, d, part) -> fourthCumulant(w, d / deviation, part, deviation)));
  }

  /** With distances from {@code centre + rest}. */
  private double average(double centre, double rest, Term term) {
    Sum sum = Sum.create();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        Moments part = parts.apply(i);
        sum.add(term.of(weights[i], origins.applyAsDouble(i) - centre + part.mean() - rest, part));
      }
    }
    return sum.getAsDouble() / total;
  }

  private static double second(double w, double d, Moments part, double unit) {
    double s = part.standardDeviation() / unit;
    // The variance is often exact, where the square of its root is not.
    boolean inRange = part.variance() > Law.TINY && part.variance() < 1e300 && s < 1e150;
    return (inRange ? w * (part.variance() / unit / unit) : w * s * s) + w * d * d;
  }

  private static double third(double w, double d, Moments part, double unit) {
    double s = part.standardDeviation() / unit;
    double skewness = part.standardDeviation() > 0 ? part.skewness() : 0;
    return Double.isFinite(skewness)
        ? w * s * s * (s * skewness + 3 * d) + w * d * d * d
        : skewness;
  }

  /** Unlike the fourth moment less 3, this keeps the digits of a kurtosis near 0. */
  private static double fourthCumulant(double w, double d, Moments part, double unit) {
    double s = part.standardDeviation() / unit;
    boolean varies = part.standardDeviation() > 0;
    if (varies && !Double.isFinite(part.kurtosis())) {
      return part.kurtosis();
    }
    double own = varies ? w * s * s * s * (s * part.kurtosis() + 4 * part.skewness() * d) : 0;
    double root = Math.sqrt(w);
    double square = root * d * d;
    double excess = root * s * s + square - root;
    return own + 3 * excess * excess - 2 * square * square;
  }
}
