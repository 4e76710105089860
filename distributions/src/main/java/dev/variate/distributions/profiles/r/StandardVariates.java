package dev.variate.distributions.profiles.r;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.profiles.method.Refusals.require;

import dev.variate.api.Engine;
import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.util.stream.DoubleStream;

/** R's uniform, normal and exponential values and its indexes, from which all others are made. */
public final class StandardVariates {
  /** R's stand-in for an output of 0: half of 1 / (2^32 - 1). */
  private static final double LEAST_UNIFORM = 1.1641532185403984e-10;

  /** The greatest number of items that R draws an index among. */
  private static final long MAX_ITEMS = 4_500_000_000_000_000L;

  /** The sums of log(2)^i / i! from i = 1 on, which tend to 1. */
  private static final double[] SERIES = new double[16];

  /** The multiples of log(2), each rounded as repeated addition rounds it. */
  private static final double[] MULTIPLES =
      DoubleStream.iterate(0, sum -> sum + log(2)).limit(Integer.SIZE + 1).toArray();

  static {
    double term = 1;
    double sum = 0;
    for (int i = 0; i < SERIES.length - 1; i++) {
      term *= log(2) / (i + 1);
      sum += term;
      SERIES[i] = sum;
    }
    SERIES[SERIES.length - 1] = 1;
  }

  private final Engine engine;

  // Outputs that were drawn ahead during a fill, two in a word; position and limit count outputs.
  private long[] pairs = {};
  private int position;
  private int limit;

  /** The values of this engine. */
  public StandardVariates(Engine engine) {
    this.engine = engine;
  }

  /** A uniform value in (0, 1), from one 32-bit output. */
  double uniform() {
    return uniform(nextOutput());
  }

  private static double uniform(int output) {
    return output == 0 ? LEAST_UNIFORM : Integer.toUnsignedLong(output) * 0x1p-32;
  }

  /** A normal value by inversion. Two uniforms give the probability more than 32 bits. */
  double normal() {
    int leadingBits = nextOutput() >>> 5;
    return Gaussian.quantile((leadingBits + uniform()) * 0x1p-27);
  }

  /**
   * SA: Ahrens and Dieter, "Computer methods for sampling from the exponential and normal
   * distributions" (1972).
   */
  double exponential() {
    double u = uniform();
    // How often u must be doubled to exceed 1.
    int doublings = -Math.getExponent(Math.nextDown(u));
    double whole = MULTIPLES[doublings - 1];
    double excess = u * (double) (1L << doublings) - 1;
    if (excess <= SERIES[0]) {
      return whole + excess;
    }
    double least = uniform();
    for (int k = 0; excess > SERIES[k]; k++) {
      least = Math.min(least, uniform());
    }
    return whole + least * SERIES[0];
  }

  /** Draws uniform and exponential values in turn. */
  void uniformsAndExponentials(double[] out, int length) {
    for (int i = 0; i < length; i += 2) {
      expectPairs((length - i) / 2);
      out[i] = uniform();
      out[i + 1] = exponential();
    }
  }

  /** An index below n, by rejection from pieces of 16 bits. */
  long index(long n) {
    int bits = bitsFor(n);
    for (int round = 0; ; round = Rounds.after(round)) {
      long value = 0;
      for (int have = 0; have <= bits; have += 16) {
        value = value << 16 | nextOutput() >>> 16;
      }
      value &= (1L << bits) - 1;
      if (value < n) {
        return value;
      }
    }
  }

  /** The ceiling of log2(n), where R first rounds the logarithm to a double. */
  private static int bitsFor(long n) {
    int floor = Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
    long lostInRounding =
        switch (floor) {
          case 49 -> 1;
          case 50 -> 2;
          case 51 -> 5;
          default -> 0;
        };
    return n - (1L << floor) <= lostInRounding ? floor : floor + 1;
  }

  static void checkItems(long n) {
    require(n <= MAX_ITEMS, "R draws among at most 4.5e15 values");
  }

  /** The values of {@link #uniform()}. */
  Draws uniforms() {
    return new BulkDraws() {
      @Override
      public double next() {
        return uniform();
      }

      @Override
      public void fill(double[] out, int from, int to) {
        for (int done = from; done < to; ) {
          expectPairs((to - done) / 2);
          if (position == limit) {
            out[done++] = uniform();
          }
          long[] block = pairs;
          int count = (limit - position) / 2;
          for (int i = 0; i < count; i++) {
            out[done + 2 * i] = uniform((int) (block[i] >>> 32));
            out[done + 2 * i + 1] = uniform((int) block[i]);
          }
          position = limit;
          done += 2 * count;
        }
      }
    };
  }

  /** These draws with a quicker fill. Each value must take at least two 32-bit outputs. */
  Draws drawingAhead(Draws draws) {
    return new BulkDraws() {
      @Override
      public double next() {
        return draws.next();
      }

      @Override
      public void fill(double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
          expectPairs(to - i);
          out[i] = draws.next();
        }
      }
    };
  }

  private int nextOutput() {
    if (position < limit) {
      int at = position++;
      return (int) (pairs[at >> 1] >>> ((~at & 1) << 5));
    }
    return engine.nextInt();
  }

  /**
   * Promises that at least so many pairs of outputs are drawn before the engine is used elsewhere.
   * Only the Twister's words are known to be two of its outputs, high half first, so no other
   * engine is drawn from ahead.
   */
  private void expectPairs(int count) {
    if (position == limit
        && count >= UniformDoubles.LEAST_BLOCK
        && engine.name().equals(UniformDoubles.TWISTER)) {
      int length = Math.min(count, Sampler.BLOCK);
      if (pairs.length < length) {
        pairs = new long[length];
      }
      engine.fill(pairs, length);
      position = 0;
      limit = 2 * length;
    }
  }
}
