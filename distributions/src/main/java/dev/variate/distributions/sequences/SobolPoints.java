package dev.variate.distributions.sequences;

import dev.variate.api.VectorDistribution;
import dev.variate.api.words.DerivedWords;

/**
 * Some coordinates of Sobol's points, in the Gray-code order of Antonov and Saleev (1979). The
 * scramble is a random lower-triangular matrix and a digital shift: Matoušek (1998), "On the
 * L2-discrepancy for anchored boxes".
 */
final class SobolPoints implements VectorDistribution.Points {
  private static final int BITS = 53;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** By bit of the index, then by coordinate. The last row serves the step past the last point. */
  private final long[][] directions;

  /** Plain points are counts of 2^-53. Scrambled ones are the bits of a double from 1 to 2. */
  private final long[] origin;

  private final boolean scrambled;

  SobolPoints(int first, int count, boolean scrambled, long key) {
    this.directions = new long[BITS + 1][count];
    this.origin = new long[count];
    this.scrambled = scrambled;
    for (int j = 0; j < count; j++) {
      long[] plain = SobolTable.directions(first + j, BITS);
      long word = DerivedWords.part(key, first + j);
      long[] columns = scrambled ? columns(word) : null;
      for (int bit = 0; bit < BITS; bit++) {
        directions[bit][j] =
            columns == null ? plain[bit] >>> 11 : times(columns, plain[bit]) >>> 12;
      }
      origin[j] = scrambled ? ONE | (word >>> 12) : 0;
    }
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
  public void fill(long index, double[] out, int offset, int count) {
    long[] point = origin.clone();
    for (long gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      long[] direction = directions[Long.numberOfTrailingZeros(gray)];
      for (int j = 0; j < point.length; j++) {
        point[j] ^= direction[j];
      }
    }
    for (int i = 0; i < count; i++) {
      long[] direction = directions[Long.numberOfTrailingZeros(index + i + 1)];
      int at = offset + i * point.length;
      for (int j = 0; j < point.length; j++) {
        long x = point[j];
        out[at + j] = scrambled ? Double.longBitsToDouble(x) - (1 - 0x1p-53) : (double) x * 0x1p-53;
        point[j] = x ^ direction[j];
      }
    }
  }
}
