package dev.variate.distributions.sequences;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Joe and Kuo's primitive polynomials and initial direction numbers, read only as far as needed.
 * Their licence is in {@code META-INF/LICENSE-sobol.txt}.
 *
 * <p>The file is a string of bits, highest first. Each coordinate after the first has one bit by
 * which the degree s rises, the polynomial's s - 1 inner coefficients, and for each i from 1 to s
 * the odd number m(i), which is below 2^i, without its last bit.
 */
final class SobolTable {
  static final int DIMENSIONS = 21_201;

  private static final String FILE = "sobol-directions.bin";

  /** For each coordinate read so far, the inner coefficients and then m(1) to m(s). */
  private static int[][] rows = {{}};

  private SobolTable() {}

  /** A coordinate's first direction numbers, as binary fractions of 64 bits. */
  static long[] directions(int coordinate, int count) {
    int[] row = row(coordinate);
    int degree = row.length - 1;
    long[] v = new long[count];
    for (int i = 0; i < count; i++) {
      if (coordinate == 0 || i < degree) {
        v[i] = (coordinate == 0 ? 1L : row[i + 1]) << (63 - i);
        continue;
      }
      v[i] = v[i - degree] ^ (v[i - degree] >>> degree);
      for (int k = 1; k < degree; k++) {
        v[i] ^= v[i - k] & -((row[0] >>> (degree - 1 - k)) & 1);
      }
    }
    return v;
  }

  private static synchronized int[] row(int coordinate) {
    if (coordinate >= rows.length) {
      rows = read(Math.min(2 * coordinate + 32, DIMENSIONS));
    }
    return rows[coordinate];
  }

  private static int[][] read(int count) {
    try (InputStream in =
        Objects.requireNonNull(SobolTable.class.getResourceAsStream(FILE), FILE + " is missing")) {
      BitReader bits = new BitReader(in);
      int[][] read = new int[count][0];
      int degree = 0;
      for (int coordinate = 1; coordinate < count; coordinate++) {
        degree += bits.take(1);
        int[] row = new int[degree + 1];
        row[0] = bits.take(degree - 1);
        for (int i = 1; i <= degree; i++) {
          row[i] = 2 * bits.take(i - 1) + 1;
        }
        read[coordinate] = row;
      }
      return read;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + FILE, e);
    }
  }

  private static final class BitReader {
    private final DataInputStream in;
    private int held;
    private int count;

    BitReader(InputStream in) {
      this.in = new DataInputStream(new BufferedInputStream(in));
    }

    int take(int width) throws IOException {
      for (; count < width; count += Byte.SIZE) {
        held = (held << Byte.SIZE) | in.readUnsignedByte();
      }
      count -= width;
      return (held >>> count) & ((1 << width) - 1);
    }
  }
}
