package dev.variate.api.words;

import java.util.Arrays;

/**
 * A symmetric distribution as a function of one word, by the modified ziggurat (McFarland 2016).
 *
 * <p>The word's top 11 bits choose one of 2048 parts of equal area. All but three or four are
 * rectangles wholly under the curve, where the other 53 bits give the value with no test. The rest
 * stand for the {@link Overhangs}. A weak engine's low bits thus reach only the last digits.
 *
 * <p>It is a record because the JIT compiler then takes a constant's fields as constants too.
 *
 * @param firstRectangle the first layers are the overhangs, so that the word 0 does not give 0
 * @param scales each rectangle's width over 2^63, and NaN for the overhangs
 * @param overhangs samples what the rectangles leave
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes the array.
public record Ziggurat(int firstRectangle, double[] scales, Overhangs overhangs) {
  /** No absolute value is larger, and less than 2^-64 of the mass lies beyond. */
  public static final double MAX_MAGNITUDE = 47;

  private static final int LAYER_BITS = 11;
  private static final int LAYERS = 1 << LAYER_BITS;
  private static final int GROUP = 8;

  static Ziggurat under(ZigguratDensity curve) {
    int firstRectangle = LAYERS - curve.rectangles;
    double[] scales = new double[LAYERS];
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
    Arrays.fill(scales, 0, firstRectangle, Double.NaN);
    y[curve.rectangles] = 1;
    return new Ziggurat(firstRectangle, scales, new Overhangs(curve, x, y));
  }

  /** The width of a rectangle of this area from the floor to the curve, by Newton's method. */
  private static double widest(ZigguratDensity curve, double area, double floor, double guess) {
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
    // One index serves the test and the table, which saves a tenth of a single draw.
    long rotated = Long.rotateLeft(word, LAYER_BITS);
    int layer = (int) rotated & (scales.length - 1);
    return layer < firstRectangle ? overhangs.sample(word) : (double) rotated * scales[layer];
  }

  private static double inside(long word, double[] scales) {
    long rotated = Long.rotateLeft(word, LAYER_BITS);
    // Masking by the length spares the range check.
    return (double) rotated * scales[(int) rotated & (scales.length - 1)];
  }

  /** Sets {@code count} values, from the offset on, to those of the first words. */
  public void fill(long[] words, double[] out, int offset, int count) {
    int whole = count - count % GROUP;
    for (int i = -GROUP; (i = fillGroups(words, scales, out, offset, i + GROUP, whole)) < whole; ) {
      resampleOverhangs(words, out, offset, i);
    }
    for (int i = whole; i < count; i++) {
      out[offset + i] = sample(words[i]);
    }
  }

  /**
   * Fills groups of eight as if every word chose a rectangle; an overhang shows as NaN. Returns the
   * start of the first group whose overhangs the caller must resample, or {@code to}. The loop is
   * unrolled so that one test serves a group and its values have separate registers: on JDK 17 a
   * conversion to double waits for whatever its register held before.
   */
  private int fillGroups(
      long[] words, double[] scales, double[] out, int offset, int from, int to) {
    for (int i = from; i < to; i += GROUP) {
      double x0 = inside(words[i], scales);
      double x1 = inside(words[i + 1], scales);
      double x2 = inside(words[i + 2], scales);
      double x3 = inside(words[i + 3], scales);
      double x4 = inside(words[i + 4], scales);
      double x5 = inside(words[i + 5], scales);
      double x6 = inside(words[i + 6], scales);
      double x7 = inside(words[i + 7], scales);
      out[offset + i] = x0;
      out[offset + i + 1] = x1;
      out[offset + i + 2] = x2;
      out[offset + i + 3] = x3;
      out[offset + i + 4] = x4;
      out[offset + i + 5] = x5;
      out[offset + i + 6] = x6;
      out[offset + i + 7] = x7;

      if (Double.isNaN(((x0 + x1) + (x2 + x3)) + ((x4 + x5) + (x6 + x7)))) {
        if (!JdkTuning.PREFERS_CALL_IN_LOOP) {
          return i;
        }
        resampleOverhangs(words, out, offset, i);
      }
    }
    return to;
  }

  /** Replaces a group's overhangs. A bit mask finds them without a branch to mispredict. */
  private void resampleOverhangs(long[] words, double[] out, int offset, int start) {
    int mask = 0;
    for (int k = 0; k < GROUP; k++) {
      mask |= ((int) (words[start + k] >>> -LAYER_BITS) - firstRectangle) >>> 31 << k;
    }
    for (; mask != 0; mask &= mask - 1) {
      int i = start + Integer.numberOfTrailingZeros(mask);
      out[offset + i] = overhangs.sample(words[i]);
    }
  }
}
