package dev.variate.api.scratch;

import dev.variate.api.Sampler;
import java.lang.ref.WeakReference;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/**
 * One thread's working arrays, each made at its first use and long enough for a block.
 *
 * <pre>{@code
 * try (Scratch scratch = Scratch.take()) {
 *   DerivedWords.parts(words, 0, scratch.words(), count);
 *   part.fill(scratch.words(), scratch.first(), 0, count);
 * }
 * }</pre>
 *
 * <p>While one is taken, another {@link #take} gives other arrays, so samplers may nest.
 */
public final class Scratch implements AutoCloseable {
  /** With its header, an array this long fills whole cache lines, so neighbours align alike. */
  static final int LENGTH = Sampler.BLOCK + 6;

  /**
   * Weak, because a thread that held one of our objects would keep our class loader alive. The
   * price is to allocate the arrays again after a garbage collection.
   */
  private static final ThreadLocal<WeakReference<Scratch>> OF_THREAD = new ThreadLocal<>();

  private static final double[][] NO_COLUMNS = {};

  private double @Nullable [] result;
  private double @Nullable [] first;
  private double @Nullable [] second;
  private long @Nullable [] words;
  private int @Nullable [] indexes;
  private double[][] columns = NO_COLUMNS;
  private @Nullable Bits bits;
  private @Nullable MessageDigest sha256;
  private @Nullable Scratch inner;
  private @Nullable Scratch next;
  private boolean taken;

  private Scratch() {}

  /** Arrays that nothing else on this thread uses until they are closed. */
  public static Scratch take() {
    WeakReference<Scratch> held = OF_THREAD.get();
    Scratch scratch = held == null ? null : held.get();
    if (scratch == null) {
      scratch = new Scratch();
      OF_THREAD.set(new WeakReference<>(scratch));
    }
    while (scratch.taken) {
      if (scratch.next == null) {
        scratch.next = new Scratch();
      }
      scratch = scratch.next;
    }
    scratch.taken = true;
    return scratch;
  }

  @Override
  public void close() {
    taken = false;
  }

  /** Further arrays, to hand to a method that would overwrite these. They need no closing. */
  public Scratch inner() {
    if (inner == null) {
      inner = new Scratch();
      inner.bits = bits();
    }
    return inner;
  }

  /** Shared with the {@link #inner} arrays, so nothing in it survives a call that gets those. */
  public Bits bits() {
    if (bits == null) {
      bits = new Bits();
    }
    return bits;
  }

  /** A digest with no input yet. Looking one up takes longer than hashing a seed. */
  public MessageDigest sha256() {
    if (sha256 == null) {
      try {
        sha256 = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java platform has SHA-256", e);
      }
    }
    sha256.reset();
    return sha256;
  }

  /** Doubles that only the taker uses, never a method to which it hands this. */
  public double[] result() {
    if (result == null) {
      result = new double[LENGTH];
    }
    return result;
  }

  /** An array of doubles. */
  public double[] first() {
    if (first == null) {
      first = new double[LENGTH];
    }
    return first;
  }

  /** Another array of doubles. */
  public double[] second() {
    if (second == null) {
      second = new double[LENGTH];
    }
    return second;
  }

  /** At least this many arrays of doubles, each at least this long. */
  public double[][] columns(int count, int length) {
    if (columns.length < count || (count > 0 && columns[0].length < length)) {
      columns = new double[count][length + LENGTH - Sampler.BLOCK];
    }
    return columns;
  }

  /** An array of longs. */
  public long[] words() {
    if (words == null) {
      words = new long[LENGTH];
    }
    return words;
  }

  /** An array of ints. */
  public int[] indexes() {
    if (indexes == null) {
      indexes = new int[LENGTH];
    }
    return indexes;
  }
}
