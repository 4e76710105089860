package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The truncated normal, by rejection from a normal, a uniform or an exponential (Robert 1995),
 * whichever suits the interval. Each accepts at least two candidates in five.
 */
public final class TruncatedNormalDraw {
  private TruncatedNormalDraw() {}

  /** The normal with this mean and standard deviation, kept to [a, b]. */
  public static Draw of(double a, double b, double mu, double sigma) {
    double low = distance(mu, a, sigma);
    double high = distance(mu, b, sigma);
    double width = distance(a, b, sigma);
    // Everything is measured from the limit nearer the mean, towards the other.
    boolean mirrored = -low > high || high < 0;
    double near = Math.min(mirrored ? -high : low, Double.MAX_VALUE);
    double far = mirrored ? -low : high;
    double start = mirrored ? b : a;
    double step = mirrored ? -sigma : sigma;
    double rate = near > 1e9 ? near : near <= 0 ? 1 : (near + Math.sqrt(near * near + 4)) / 2;
    if (width * rate < (near < 0 ? 1.5 : 1)) {
      Draw fraction = new FromUniform(near, width);
      return (mirrored ? fraction.scaled(1, -1) : fraction).onto(a, b);
    }
    if (near >= 0.5) {
      return new FromExponential(rate, width * rate).scaled(start, step / rate).within(a, b);
    }
    Draw draw = new FromNormal(near, far).scaled(mu, step);
    double first = mu + step * near;
    double last = mu + step * far;
    return Math.min(first, last) >= a && Math.max(first, last) <= b ? draw : draw.within(a, b);
  }

  private static double distance(double from, double to, double sigma) {
    return Double.isFinite(to - from) ? (to - from) / sigma : (to / 2 - from / 2) / sigma * 2;
  }

  /** A standard normal between two limits, folded first if they are both positive. */
  private static final class FromNormal extends RejectionDraw {
    private final Draw source;
    private final double near;
    private final double far;

    FromNormal(double near, double far) {
      source = near < 0 ? normal() : normal().abs();
      this.near = Math.max(near, -source.maxMagnitude());
      this.far = Math.min(far, source.maxMagnitude());
    }

    @Override
    boolean rarelyFails() {
      return far > 2.3 && (near < -2.3 || near == 0);
    }

    @Override
    double attempt(long word) {
      double z = source.sample(word);
      return signBit((z - near) * (far - z)) == 0 ? z : Double.NaN;
    }

    @Override
    void attempt(long[] words, double[] values, double[] margins, int count, Scratch scratch) {
      source.block(words, values, count, scratch);
      marginPass(values, margins, count, near, far);
    }

    private static void marginPass(
        double[] z, double[] margins, int count, double near, double far) {
      for (int i = 0; i < count; i++) {
        margins[i] = (z[i] - near) * (far - z[i]);
      }
    }
  }

  /** A candidate that is accepted if an exponential exceeds a quadratic in it. */
  private abstract static class UnderQuadratic extends RejectionDraw {
    private final Draw source;
    private final double constant;
    private final double linear;
    private final double square;

    /** No candidate above this is accepted. */
    private final double limit;

    UnderQuadratic(Draw source, double constant, double linear, double square, double limit) {
      this.source = source;
      this.constant = constant;
      this.linear = linear;
      this.square = square;
      this.limit = limit;
    }

    @Override
    final boolean rarelyFails() {
      return false;
    }

    @Override
    final double attempt(long word) {
      double x = source.sample(word);
      double e = exponential().sample(DerivedWords.lane(word, 1));
      return signBit(margin(x, e, constant, linear, square, limit)) == 0 ? x : Double.NaN;
    }

    @Override
    final void attempt(
        long[] words, double[] values, double[] margins, int count, Scratch scratch) {
      long[] side = scratch.words();
      DerivedWords.lanes(words, 1, side, count);
      exponential().block(side, margins, count, scratch.inner());
      source.block(words, values, count, scratch);
      marginPass(values, margins, count, constant, linear, square, limit);
    }

    private static double margin(
        double x, double e, double c0, double c1, double c2, double limit) {
      return Math.min(e - (c0 + x * (c1 + x * c2)), limit - x);
    }

    private static void marginPass(
        double[] x, double[] e, int count, double c0, double c1, double c2, double limit) {
      for (int i = 0; i < count; i++) {
        e[i] = margin(x[i], e[i], c0, c1, c2, limit);
      }
    }
  }

  /** The fraction of the way from the near limit to the far one. */
  private static final class FromUniform extends UnderQuadratic {
    FromUniform(double near, double width) {
      super(unit(), near < 0 ? near * near / 2 : 0, near * width, width * width / 2, 1);
    }
  }

  /** The distance past the near limit, times the rate. */
  private static final class FromExponential extends UnderQuadratic {
    FromExponential(double rate, double limit) {
      super(exponential(), 0.5 / rate / rate, -1 / rate / rate, 0.5 / rate / rate, limit);
    }
  }
}
