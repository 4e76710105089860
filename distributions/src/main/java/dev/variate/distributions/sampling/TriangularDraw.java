package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The triangular distribution, as a weighted mean of the lesser and the greater of two uniforms
 * (Stein and Keblis 2009).
 */
public final class TriangularDraw extends Draw {
  /** How far the mode lies past the middle, as a fraction of the width. */
  private final double skew;

  private final double lower;
  private final double width;

  private TriangularDraw(double skew, double lower, double width) {
    this.skew = skew;
    this.lower = lower;
    this.width = width;
  }

  /** The distribution on [a, b] with its mode at c. */
  public static Draw of(double a, double b, double c) {
    return new TriangularDraw(TrapezoidalDraw.fraction(a, c, a, b) - 0.5, 0, 1).onto(a, b);
  }

  @Override
  public Draw scaled(double location, double scale) {
    return lower == 0 && width == 1 && Math.abs(location) <= AffineDraw.LARGE
        ? new TriangularDraw(skew, location, scale)
        : super.scaled(location, scale);
  }

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    return lower
        + width * blend(Doubles.oneToTwo(word), Doubles.oneToTwo(DerivedWords.lane(word, 1)), skew);
  }

  /** The word's value under {@link #of}, with no draw built. */
  public static double sample(long word, double a, double b, double c) {
    double skew = TrapezoidalDraw.fraction(a, c, a, b) - 0.5;
    double other = Doubles.oneToTwo(DerivedWords.lane(word, 1));
    return DirectDraws.onto(blend(Doubles.oneToTwo(word), other, skew), a, b);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] others = scratch.first();
    Doubles.oneToTwo(words, values, count, scratch);
    Doubles.oneToTwoOfLane(words, others, count, scratch);
    blendPass(values, others, count, skew, lower, width);
  }

  /** The sum and the difference are exact, so the result stays between the two uniforms. */
  private static double blend(double x, double y, double skew) {
    return 0.5 * ((x - Doubles.NEARLY_ONE) + (y - Doubles.NEARLY_ONE)) + skew * Math.abs(x - y);
  }

  private static void blendPass(
      double[] values, double[] others, int count, double skew, double lower, double width) {
    for (int i = 0; i < count; i++) {
      values[i] = lower + width * blend(values[i], others[i], skew);
    }
  }
}
