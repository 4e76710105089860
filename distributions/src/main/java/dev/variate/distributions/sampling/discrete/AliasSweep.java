package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.AliasDraw;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walker's alias method (1977), paired off in one sweep over the weights (Hübschle-Schneider and
 * Sanders, "Parallel weighted random sampling", 2019). A sweep needs no memory, so one value is
 * found by sweeping as far as its cell, and the table by sweeping to the end.
 *
 * <p>Shares are integers that add up to exactly 2^62. Each probability is thus kept to within
 * 2^-63, about as finely as one word can divide, and a share of zero is never drawn.
 */
final class AliasSweep implements Tabulable {
  private final double[] probabilities;
  private final int bits;
  private final int cells;
  private final int likeliest;

  /** What rounding left over, which goes to the likeliest index. */
  private final long surplus;

  AliasSweep(double[] probabilities) {
    this.probabilities = probabilities;
    bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(probabilities.length - 1));
    cells = 1 << bits;
    int best = 0;
    long left = 1L << 62;
    for (int i = 0; i < probabilities.length; i++) {
      left -= rounded(probabilities[i]);
      if (probabilities[i] > probabilities[best]) {
        best = i;
      }
    }
    likeliest = best;
    surplus = left;
  }

  private static long rounded(double probability) {
    return (long) Math.rint(probability * 0x1p62);
  }

  /** The share of each index, and a zero after a lone one. */
  long[] shares() {
    long[] shares = new long[Math.max(2, probabilities.length)];
    Arrays.setAll(shares, this::share);
    return shares;
  }

  private long share(int i) {
    return i < probabilities.length
        ? rounded(probabilities[i]) + (i == likeliest ? surplus : 0)
        : 0;
  }

  @Override
  public double sample(long word) {
    return (double) AliasDraw.pick(word, bits, sweep((int) (word >>> -bits), null));
  }

  /** The entry of the wanted cell. Entries met on the way go into the table, if there is one. */
  private long sweep(int wanted, long @Nullable [] table) {
    long capacity = 1L << (62 - bits);
    int light = next(0, false);
    int heavy = next(0, true);
    long left = share(heavy);
    while (left < capacity || light < cells) {
      int cell;
      long own;
      if (left >= capacity) {
        cell = light;
        own = share(light);
        light = next(light + 1, false);
      } else {
        cell = heavy;
        own = left;
        heavy = next(heavy + 1, true);
        left = share(heavy);
      }
      left -= capacity - own;
      long entry = (own - 1) << bits | (cell ^ heavy);
      if (cell == wanted) {
        return entry;
      }
      if (table != null) {
        table[cell] = entry;
      }
    }
    // The cells that remain are exactly full: each is its own alias.
    return 0;
  }

  private int next(int from, boolean heavy) {
    int i = from;
    while (i < cells && (share(i) >= 1L << (62 - bits)) != heavy) {
      i++;
    }
    return i;
  }

  @Override
  public double[] key() {
    return probabilities;
  }

  @Override
  public int tableThreshold() {
    return Math.max(2, 1024 >> bits);
  }

  @Override
  public Sampler tabulate() {
    long[] entries = new long[cells];
    sweep(-1, entries);
    return new AliasDraw(entries);
  }
}
