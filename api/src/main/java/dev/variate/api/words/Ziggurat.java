package dev.variate.api.words;

/**
 * A symmetric distribution as a function of one word, by the modified ziggurat (McFarland 2016).
 *
 * <p>The word's top 10 bits choose one of 1024 parts of equal area. All but three or four are
 * rectangles wholly under the curve, where the other 54 bits give the value with no test. The rest
 * stand for the {@link Overhangs}. A weak engine's low bits thus reach only the last digits.
 */
public final class Ziggurat {
  /** No value is larger in size, and less than 2^-64 of the mass lies beyond. */
  public static final double REACH = 46;

  private static final int LAYER_BITS = 10;
  private static final int LAYERS = 1 << LAYER_BITS;

  /** The first layers are the overhangs, so that the word 0 does not give the value 0. */
  private final int firstRectangle;

  /** Each rectangle's width, over 2^63. */
  private final double[] scales = new double[LAYERS];

  private final Overhangs overhangs;

  Ziggurat(Curve curve) {
    firstRectangle = LAYERS - curve.rectangles;
    double area = curve.area / LAYERS;
    double[] x = new double[curve.rectangles + 1];
    double[] y = new double[curve.rectangles + 1];
    double width = curve.base;
    double floor = 0;
    for (int i = 0; i < curve.rectangles; i++) {
      width = widest(curve, area, floor, i < 2 ? width : 2 * width - x[i - 2]);
      floor += area / width;
      x[i] = width;
      y[i] = floor;
      scales[firstRectangle + i] = width * 0x1p-63;
    }
    y[curve.rectangles] = 1;
    overhangs = new Overhangs(curve, x, y);
  }

  /** The width of a rectangle of this area from the floor to the curve, by Newton's method. */
  private static double widest(Curve curve, double area, double floor, double guess) {
    double x = guess;
    double step;
    do {
      double top = curve.height(x);
      step = (x * (top - floor) - area) / (top - floor - x * top * curve.decay(x));
      x -= step;
    } while (Math.abs(step) > 1e-9);
    return x;
  }

  /** The value of this word, which is never zero. */
  public double sample(long word) {
    return word >>> -LAYER_BITS < firstRectangle ? overhangs.sample(word) : inside(word, scales);
  }

  /** Sets the first {@code count} values to those of the words. */
  public void fill(long[] words, double[] values, int count) {
    // Two plain loops beat one that branches.
    fillInside(words, scales, values, count);
    for (int i = nextOverhang(words, 0, count); i < count; i = nextOverhang(words, i + 1, count)) {
      values[i] = overhangs.sample(words[i]);
    }
  }

  private static void fillInside(long[] words, double[] scales, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = inside(words[i], scales);
    }
  }

  private static double inside(long word, double[] scales) {
    long turned = Long.rotateLeft(word, LAYER_BITS);
    return (double) turned * scales[(int) turned & (scales.length - 1)];
  }

  private int nextOverhang(long[] words, int from, int count) {
    long first = firstRectangle;
    int i = from;
    while (i < count && words[i] >>> -LAYER_BITS >= first) {
      i++;
    }
    return i;
  }
}
