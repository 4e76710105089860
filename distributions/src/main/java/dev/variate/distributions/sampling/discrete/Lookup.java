package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import java.util.Arrays;

/**
 * Reads the value straight from a word's top bits. A cell whose words do not all agree holds NaN,
 * and those words go to the sampler that the table stands for.
 */
final class Lookup implements Sampler {
  private static final int MOST_BITS = 15;

  private final double[] cells;
  private final int shift;
  private final Sampler exact;

  private Lookup(double[] cells, Sampler exact) {
    this.cells = cells;
    this.shift = Long.SIZE - Integer.numberOfTrailingZeros(cells.length);
    this.exact = exact;
  }

  @Override
  public double sample(long word) {
    double value = cells[(int) (word >>> shift)];
    return Double.isNaN(value) ? exact.sample(word) : value;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; (i = fillUntilMiss(words, out, offset, i, count)) < count; i++) {
      out[offset + i] = exact.sample(words[i]);
    }
  }

  /** Leaves at a miss, since a call in this loop would halve its speed. */
  private int fillUntilMiss(long[] words, double[] out, int offset, int from, int count) {
    double[] table = cells;
    int mask = table.length - 1;
    int i = from;
    for (; i < count; i++) {
      double value = table[(int) (words[i] >>> shift) & mask];
      if (Double.isNaN(value)) {
        break;
      }
      out[offset + i] = value;
    }
    return i;
  }

  /** Collects the stretches of words that share a value. */
  static final class Builder {
    private final double[] cells;
    private final int shift;

    /** For a function that changes its value at about this many words. */
    Builder(int changes) {
      int bits = Math.min(MOST_BITS, 39 - Integer.numberOfLeadingZeros(changes));
      cells = new double[1 << bits];
      shift = Long.SIZE - 1 - bits;
      Arrays.fill(cells, Double.NaN);
    }

    /** The words whose top 63 bits lie from {@code first} to {@code last} give this value. */
    void add(long first, long last, double value) {
      int from = (int) ((first - 1) >> shift) + 1;
      int to = (int) ((last + 1) >>> shift);
      if (from < to) {
        Arrays.fill(cells, from, to, value);
      }
    }

    /** The share of all words that one cell holds. */
    double resolution() {
      return 1.0 / cells.length;
    }

    Lookup build(Sampler exact) {
      return new Lookup(cells, exact);
    }
  }
}
