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
    return inner != null ? inner : (inner = new Scratch(bits));
  }

  /** Shared by all levels: nothing in it survives a call. */
  Bits bits() {
    return bits;
  }

  /** For {@link Draw#fill} alone. */
  double[] result() {
    return result != null ? result : (result = new double[LENGTH]);
  }

  double[] first() {
    return first != null ? first : (first = new double[LENGTH]);
  }

  double[] second() {
    return second != null ? second : (second = new double[LENGTH]);
  }

  long[] words() {
    return words != null ? words : (words = new long[LENGTH]);
  }

  int[] indexes() {
    return indexes != null ? indexes : (indexes = new int[LENGTH]);
  }
}
