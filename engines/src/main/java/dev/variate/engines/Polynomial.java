package dev.variate.engines;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The characteristic polynomial of a recurrence that is linear over GF(2). If x^n leaves the
 * remainder r, the state n steps on is the XOR of the states i steps on for each term x^i of r
 * (Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer 2008).
 */
final class Polynomial {
  private final int degree;

  /** Row i is the polynomial times x^i, so that reducing needs no shifts. */
  private final long[][] shifted = new long[Long.SIZE][];

  /** Finds the polynomial from the lowest bit of one state word at successive steps. */
  Polynomial(int degree, IntSupplier sequence) {
    this.degree = degree;
    BigInteger polynomial = berlekampMassey(degree, sequence);
    for (int i = 0; i < Long.SIZE; i++) {
      BigInteger product = polynomial.shiftLeft(i);
      shifted[i] = new long[product.bitLength() / Long.SIZE + 1];
      for (int bit = 0; bit < product.bitLength(); bit++) {
        shifted[i][bit >>> 6] |= product.testBit(bit) ? 1L << bit : 0;
      }
    }
  }

  /** The remainder of x^steps, lowest coefficient first. */
  long[] power(BigInteger steps) {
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

  static boolean hasTerm(long[] coefficients, int power) {
    return (coefficients[power >>> 6] >>> power & 1) != 0;
  }

  private void reduce(long[] value) {
    for (int excess = degree - 1; excess >= 0; excess--) {
      if (hasTerm(value, degree + excess)) {
        long[] multiple = shifted[excess & 63];
        int offset = excess >>> 6;
        for (int i = 0; i < multiple.length; i++) {
          value[offset + i] ^= multiple[i];
        }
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
  private static BigInteger berlekampMassey(int degree, IntSupplier sequence) {
    BigInteger connection = BigInteger.ONE;
    BigInteger previous = BigInteger.ONE;
    BitSet newestFirst = new BitSet();
    int length = 0;
    int gap = 1;
    int[] taps = {0};
    for (int n = 0; n < 2 * degree; n++, gap++) {
      int newest = 2 * degree - n;
      newestFirst.set(newest, (sequence.getAsInt() & 1) != 0);
      boolean wrong = false;
      for (int tap : taps) {
        wrong ^= newestFirst.get(newest + tap);
      }
      if (wrong) {
        BigInteger mended = connection.xor(previous.shiftLeft(gap));
        if (2 * length <= n) {
          length = n + 1 - length;
          previous = connection;
          gap = 0;
        }
        connection = mended;
        taps = IntStream.range(0, mended.bitLength()).filter(mended::testBit).toArray();
      }
    }
    BigInteger reversed = BigInteger.ZERO;
    for (int tap : taps) {
      reversed = reversed.setBit(degree - tap);
    }
    return reversed;
  }
}
