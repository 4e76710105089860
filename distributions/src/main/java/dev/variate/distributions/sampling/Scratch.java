package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * One thread's working arrays, each made at its first use. A draw may overwrite any of those that
 * it is given, so one that needs its own to survive a call hands that call {@link #inner}.
 */
final class Scratch {
  /** With its header, an array this long fills whole cache lines, so neighbours align alike. */
  static final int LENGTH = Sampler.BLOCK + 6;

  private static final ThreadLocal<Scratch> OF_THREAD = new ThreadLocal<>();

  private final Bits bits;
  private double @Nullable [] result;
  private double @Nullable [] first;
  private double @Nullable [] second;
  private long @Nullable [] words;

  private int @Nullable [] indexes;
  private @Nullable Scratch inner;

  private Scratch(Bits bits) {
    this.bits = bits;
  }

  static Scratch ofThread() {
    Scratch scratch = OF_THREAD.get();
    if (scratch == null) {
      scratch = new Scratch(new Bits());
      OF_THREAD.set(scratch);
    }
    return scratch;
  }

  Scratch inner() {
    if (inner == null) {
      inner = new Scratch(bits);
    }
    return inner;
  }

  /** Shared by all levels: nothing in it survives a call. */
  Bits bits() {
    return bits;
  }

  /** For {@link Draw#fill} alone. */
  double[] result() {
    if (result == null) {
      result = new double[LENGTH];
    }
    return result;
  }

  double[] first() {
    if (first == null) {
      first = new double[LENGTH];
    }
    return first;
  }

  double[] second() {
    if (second == null) {
      second = new double[LENGTH];
    }
    return second;
  }

  long[] words() {
    if (words == null) {
      words = new long[LENGTH];
    }
    return words;
  }

  int[] indexes() {
    if (indexes == null) {
      indexes = new int[LENGTH];
    }
    return indexes;
  }
}
