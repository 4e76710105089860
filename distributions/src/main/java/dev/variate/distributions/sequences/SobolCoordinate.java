package dev.variate.distributions.sequences;

import dev.variate.api.words.DerivedWords;

/**
 * One coordinate of Sobol's points, in the Gray-code order of Antonov and Saleev (1979). The
 * scramble is a random lower-triangular matrix and a digital shift: Matoušek (1998), "On the
 * L2-discrepancy for anchored boxes".
 */
final class SobolCoordinate implements CubeSequence.Coordinate {
  private static final int BITS = 53;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** By bit of the index. One more serves the step past the last point. */
  private final long[] directions = new long[BITS + 1];

  /** Plain points are counts of 2^-53. Scrambled ones are the bits of a double from 1 to 2. */
  private final long origin;

  private final boolean scrambled;

  SobolCoordinate(int number, boolean scrambled, long word) {
    long[] plain = SobolTable.directions(number, BITS);
    long[] columns = scrambled ? columns(word) : null;
    for (int bit = 0; bit < BITS; bit++) {
      directions[bit] = columns == null ? plain[bit] >>> 11 : times(columns, plain[bit]) >>> 12;
    }
    this.origin = scrambled ? ONE | (word >>> 12) : 0;
    this.scrambled = scrambled;
  }

  /** For each digit, itself and a random choice of the less significant ones. */
  private static long[] columns(long word) {
    long[] columns = new long[Long.SIZE];
    for (int bit = Long.SIZE - BITS; bit < Long.SIZE; bit++) {
      columns[bit] = (DerivedWords.side(word, bit) | Long.MIN_VALUE) >>> (63 - bit);
    }
    return columns;
  }

  private static long times(long[] columns, long digits) {
    long product = 0;
    for (long left = digits; left != 0; left &= left - 1) {
      product ^= columns[Long.numberOfTrailingZeros(left)];
    }
    return product;
  }

  @Override
  public void fill(long index, double[] out, int offset, int stride, int count) {
    long x = origin;
    for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      x ^= directions[Long.numberOfTrailingZeros(gray)];
    }
    long first = directions[0];
    long second = directions[1];
    long end = index + count;
    int at = offset;
    while (index < end) {
      // From a multiple of 4 on, the next three steps are always the same.
      if (scrambled && (index & 3) == 0 && index + 4 <= end) {
        out[at] = middleOfCell(x);
        out[at + stride] = middleOfCell(x ^ first);
        out[at + 2 * stride] = middleOfCell(x ^ first ^ second);
        x ^= second;
        at += 3 * stride;
        index += 3;
      }
      out[at] = scrambled ? middleOfCell(x) : (double) x * 0x1p-53;
      at += stride;
      x ^= directions[Long.numberOfTrailingZeros(++index)];
    }
  }

  private static double middleOfCell(long bits) {
    return Double.longBitsToDouble(bits) - (1 - 0x1p-53);
  }
}
