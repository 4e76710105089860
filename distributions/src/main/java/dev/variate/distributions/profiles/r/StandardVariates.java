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

/** R's uniform, normal and exponential values and its indexes, from which all others are made. */
public final class StandardVariates {
  /** R's stand-in for an output of 0: half of 1 / (2^32 - 1). */
  private static final double LEAST_UNIFORM = 1.1641532185403984e-10;

  /** The greatest number of items that R draws an index among. */
  private static final long MAX_ITEMS = 4_500_000_000_000_000L;

  /** The sums of log(2)^i / i! from i = 1 on, which tend to 1. */
  private static final double[] SERIES = new double[16];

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
  private long[] words = {};

  /** The values of this engine. */
  public StandardVariates(Engine engine) {
    this.engine = engine;
  }

  /** A uniform value in (0, 1), from one 32-bit output. */
  double uniform() {
    return uniform(engine.nextInt());
  }

  private static double uniform(int output) {
    return output == 0 ? LEAST_UNIFORM : Integer.toUnsignedLong(output) * 0x1p-32;
  }

  /** A normal value by inversion. Two uniforms give the probability more than 32 bits. */
  double normal() {
    int first = engine.nextInt();
    return Gaussian.quantile(probability(first, engine.nextInt()));
  }

  private static double probability(int first, int second) {
    return ((first >>> 5) + uniform(second)) * 0x1p-27;
  }

  /**
   * SA: Ahrens and Dieter, "Computer methods for sampling from the exponential and normal
   * distributions" (1972).
   */
  double exponential() {
    double whole = 0;
    double u = 2 * uniform();
    for (; u <= 1; u += u) {
      whole += SERIES[0];
    }
    double excess = u - 1;
    if (excess <= SERIES[0]) {
      return whole + excess;
    }
    double least = uniform();
    for (int k = 0; excess > SERIES[k]; k++) {
      least = Math.min(least, uniform());
    }
    return whole + least * SERIES[0];
  }

  /** An index below n, by rejection from pieces of 16 bits. */
  long index(long n) {
    int bits = bitsFor(n);
    for (int round = 0; ; round = Rounds.after(round)) {
      long value = 0;
      for (int have = 0; have <= bits; have += 16) {
        value = value << 16 | engine.nextInt() >>> 16;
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
        int done = from;
        for (int count; (count = nextWords((to - done) / 2)) > 0; done += 2 * count) {
          long[] block = words;
          for (int i = 0; i < count; i++) {
            out[done + 2 * i] = uniform((int) (block[i] >>> 32));
            out[done + 2 * i + 1] = uniform((int) block[i]);
          }
        }
        for (; done < to; done++) {
          out[done] = uniform();
        }
      }
    };
  }

  /** The values of {@link #normal()}. */
  Draws normals() {
    return new BulkDraws() {
      @Override
      public double next() {
        return normal();
      }

      @Override
      public void fill(double[] out, int from, int to) {
        int done = from;
        for (int count; (count = nextWords(to - done)) > 0; done += count) {
          long[] block = words;
          for (int i = 0; i < count; i++) {
            out[done + i] = Gaussian.quantile(probability((int) (block[i] >>> 32), (int) block[i]));
          }
        }
        for (; done < to; done++) {
          out[done] = normal();
        }
      }
    };
  }

  /**
   * Draws up to that many 64-bit words, and returns how many. Only the Twister's are known to be
   * two of its 32-bit outputs, high half first, so any other engine gives none.
   */
  private int nextWords(int wanted) {
    int count = engine.name().equals(UniformDoubles.TWISTER) ? Math.min(wanted, Sampler.BLOCK) : 0;
    if (words.length < count) {
      words = new long[count];
    }
    engine.fill(words, count);
    return count;
  }
}
