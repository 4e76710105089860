package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import java.util.Arrays;

/**
 * Reads the value straight from a word's top bits. A cell whose words do not all agree sends them
 * to the sampler that the table stands for.
 */
final class LookupTable extends BlockSampler {
  private static final int LEAST_BITS = 11;
  private static final int MOST_BITS = 16;

  /** Not the bits of any number. */
  private static final long MIXED = -1;

  /** The bits of doubles, since longs are quicker to load and compare. */
  private final long[] cells;

  private final int shift;
  private final Sampler exact;

  private LookupTable(long[] cells, Sampler exact) {
    this.cells = cells;
    this.shift = Long.SIZE - Integer.numberOfTrailingZeros(cells.length);
    this.exact = exact;
  }

  @Override
  public double sample(long word) {
    long bits = cells[(int) (word >>> shift)];
    return bits == MIXED ? slowPath(word) : Double.longBitsToDouble(bits);
  }

  @Override
  double slowPath(long word) {
    return exact.sample(word);
  }

  @Override
  int fillFastPath(long[] words, double[] out, int from, int count) {
    long[] table = cells;
    int mask = table.length - 1;
    int i = from;
    for (; i < count; i++) {
      long bits = table[(int) (words[i] >>> shift) & mask];
      if (bits == MIXED) {
        break;
      }
      out[i] = Double.longBitsToDouble(bits);
    }
    return i;
  }

  /** Collects the stretches of words that share a value. */
  static final class Builder {
    private final long[] cells;
    private final int shift;

    /** For a function that changes its value at about this many words. */
    Builder(int changes) {
      int wanted = 9 + Integer.SIZE - Integer.numberOfLeadingZeros(changes);
      int bits = Math.max(LEAST_BITS, Math.min(MOST_BITS, wanted));
      cells = new long[1 << bits];
      shift = Long.SIZE - 1 - bits;
      Arrays.fill(cells, MIXED);
    }

    /** The words whose top 63 bits lie from {@code first} to {@code last} give this value. */
    void add(long first, long last, double value) {
      int from = (int) ((first - 1) >> shift) + 1;
      int to = (int) ((last + 1) >>> shift);
      if (from < to) {
        Arrays.fill(cells, from, to, Double.doubleToRawLongBits(value));
      }
    }

    /** The share of all words that one cell holds. */
    double resolution() {
      return 1.0 / cells.length;
    }

    LookupTable build(Sampler exact) {
      return new LookupTable(cells, exact);
    }
  }
}
