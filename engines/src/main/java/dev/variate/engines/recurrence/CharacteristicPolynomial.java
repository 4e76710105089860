package dev.variate.engines.recurrence;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntSupplier;

/**
 * The characteristic polynomial of a recurrence that is linear over GF(2). If x^n leaves the
 * remainder r, the state n steps on is the XOR of the states i steps on for each term x^i of r
 * (Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer 2008).
 */
public final class CharacteristicPolynomial {
  private final int degree;

  /** Row i is the polynomial times x^i, so that reducing needs no shifts. */
  private final long[][] shifted = new long[Long.SIZE][];

  /** Finds the polynomial from the lowest bit of one state word at successive steps. */
  public CharacteristicPolynomial(int degree, IntSupplier sequence) {
    this.degree = degree;
    long[] connection = berlekampMassey(degree, sequence);
    long[] row = new long[connection.length + 1];
    for (int power = 0; power <= degree; power++) {
      row[power >>> 6] |= hasTerm(connection, degree - power) ? 1L << power : 0;
    }
    for (int i = 0; i < Long.SIZE; i++) {
      shifted[i] = row.clone();
      shiftIn(row, 0);
    }
  }

  /** The remainder of x^steps, lowest coefficient first. */
  public long[] power(BigInteger steps) {
    int length = (degree + Long.SIZE - 1) / Long.SIZE;
    long[] remainder = new long[2 * length + 2];
    remainder[0] = 1;
    for (int bit = steps.bitLength() - 1; bit >= 0; bit--) {
      // Squaring over GF(2) moves coefficient i to 2i; a set bit then multiplies by x.
      int shift = steps.testBit(bit) ? 1 : 0;
      for (int i = length - 1; i >= 0; i--) {
        long word = remainder[i];
        remainder[2 * i + 1] = spread(word >>> 32) << shift;
        remainder[2 * i] = spread(word & 0xffffffffL) << shift;
      }
      reduce(remainder);
    }
    return Arrays.copyOf(remainder, length);
  }

  public static boolean hasTerm(long[] coefficients, int power) {
    return (coefficients[power >>> 6] >>> power & 1) != 0;
  }

  private void reduce(long[] value) {
    for (int excess = degree - 1; excess >= 0; excess--) {
      if (hasTerm(value, degree + excess)) {
        addAt(value, excess >>> 6, shifted[excess & 63]);
      }
    }
  }

  private static long spread(long half) {
    half = (half | half << 16) & 0x0000ffff0000ffffL;
    half = (half | half << 8) & 0x00ff00ff00ff00ffL;
    half = (half | half << 4) & 0x0f0f0f0f0f0f0f0fL;
    half = (half | half << 2) & 0x3333333333333333L;
    return (half | half << 1) & 0x5555555555555555L;
  }

  /** Massey (1969): the shortest recurrence that yields twice its length in bits. */
  private static long[] berlekampMassey(int degree, IntSupplier sequence) {
    int size = degree / Long.SIZE + 1;
    long[] newestFirst = new long[size];
    long[] connection = new long[size];
    connection[0] = 1;
    long[] correction = connection.clone();
    int length = 0;
    for (int n = 0; n < 2 * degree; n++) {
      shiftIn(newestFirst, sequence.getAsInt() & 1);
      shiftIn(correction, 0);
      if (hasOddOverlap(connection, newestFirst)) {
        long[] before = connection.clone();
        addAt(connection, 0, correction);
        if (2 * length <= n) {
          length = n + 1 - length;
          correction = before;
        }
      }
    }
    return connection;
  }

  private static boolean hasOddOverlap(long[] a, long[] b) {
    long overlap = 0;
    for (int i = 0; i < a.length; i++) {
      overlap ^= a[i] & b[i];
    }
    return Long.bitCount(overlap) % 2 == 1;
  }

  private static void addAt(long[] sum, int offset, long[] term) {
    for (int i = 0; i < term.length; i++) {
      sum[offset + i] ^= term[i];
    }
  }

  /** Multiplies by x and adds the bit. */
  private static void shiftIn(long[] value, long bit) {
    for (int i = value.length - 1; i > 0; i--) {
      value[i] = value[i] << 1 | value[i - 1] >>> 63;
    }
    value[0] = value[0] << 1 | bit;
  }
}
