package dev.variate.distributions.sampling;

import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The noncentral chi-square distribution with no degrees of freedom (Siegel 1979), and the laws
 * that are built on it.
 *
 * <p>Its Poisson count is that of the arrivals up to λ / 2. If the first, at an exponential time E,
 * comes later, the value is 0. Otherwise that arrival gives two degrees of freedom, and the rest
 * the noncentrality λ - 2E. So no count is drawn.
 */
public final class NoncentralDraw extends Draw {
  /** With fewer degrees of freedom, a chi-square value may underflow. */
  private static final double FEW = 0.2;

  private final double lambda;

  private NoncentralDraw(double lambda) {
    this.lambda = lambda;
  }

  /** The noncentral chi-square distribution. From k = 1, one normal value takes all of λ. */
  public static Draw chiSquare(double k, double lambda) {
    if (k < 1) {
      return CombinedDraw.sum(new NoncentralDraw(lambda), GammaDraws.gamma(k / 2, 0.5));
    }
    return k == 1
        ? normal().plus(sqrt(lambda)).pow(2)
        : NormalPairDraw.square(sqrt(lambda), 2, GammaDraws.gamma((k - 1) / 2, 1));
  }

  /** The noncentral F distribution. */
  public static Sampler fisher(double d1, double d2, double lambda) {
    if (d1 + lambda == POSITIVE_INFINITY) {
      // The numerator over d1 is then constant to the last digit, and halving both keeps it.
      return fisher(d1 / 2, d2, lambda / 2);
    }
    double half = max(d2 / 2, MIN_VALUE);
    Draw inverse = GammaDraws.inverse(half, half);
    if (d1 >= FEW) {
      Draw numerator = chiSquare(d1, lambda).dividedBy(d1);
      // The other factor may then be infinite, so this one must not round to 0.
      return CombinedDraw.product(
          d2 < FEW ? numerator.within(MIN_VALUE, POSITIVE_INFINITY) : numerator, inverse);
    }
    // With no arrival the law is central, and that sampler divides tiny values as logarithms.
    Draw arrivals = new NoncentralDraw(lambda);
    Draw central = GammaDraws.fisher(d1, d2);
    Draw rest = GammaDraws.gamma(d1 / 2, 0.5);
    return word -> {
      double part = arrivals.sample(word);
      long next = DerivedWords.lane(word, 3);
      return part == 0
          ? central.sample(next)
          : (part + rest.sample(next)) * inverse.sample(DerivedWords.lane(word, 4)) / d1;
    };
  }

  @Override
  int lanes() {
    return 3;
  }

  @Override
  public double sample(long word) {
    return value(
        lambda - 2 * exponential().sample(word),
        normal().sample(DerivedWords.lane(word, 1)),
        normal().sample(DerivedWords.lane(word, 2)));
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    exponential().block(words, values, count, scratch.inner());
    DerivedWords.lanes(words, 1, scratch.words(), count);
    normal().block(scratch.words(), scratch.first(), count, scratch.inner());
    DerivedWords.lanes(words, 2, scratch.words(), count);
    normal().block(scratch.words(), scratch.second(), count, scratch.inner());
    valuePass(values, scratch.first(), scratch.second(), count, lambda);
  }

  /** 0 unless some noncentrality is left. The ceiling is 0 or 1, and unlike a branch vectorises. */
  private static double value(double left, double along, double across) {
    double size = Math.abs(left);
    double shifted = along + sqrt(size);
    return ceil(left / (1 + size) * 0.5) * (shifted * shifted + across * across) + 0.0;
  }

  private static void valuePass(
      double[] values, double[] along, double[] across, int count, double lambda) {
    for (int i = 0; i < count; i++) {
      values[i] = value(lambda - 2 * values[i], along[i], across[i]);
    }
  }
}
