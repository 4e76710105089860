package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import java.util.Arrays;

/** Inversion for consecutive integers with listed shares, by bisection of the running totals. */
final class CumulativeInversion implements Tabulable {
  private final double least;

  /** For each value, the last of the 2^62 positions that belongs to it or to a lower one. */
  private final long[] ends;

  private final double[] key;

  CumulativeInversion(double[] probabilities, double least) {
    this.least = least;
    ends = new AliasSweep(probabilities).shares();
    for (int i = 0; i < ends.length; i++) {
      ends[i] += i == 0 ? -1 : ends[i - 1];
    }
    key = Arrays.copyOf(probabilities, probabilities.length + 1);
    key[probabilities.length] = least;
  }

  @Override
  public double sample(long word) {
    int low = 0;
    for (int high = ends.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] < word >>> 2) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return least + low;
  }

  @Override
  public double[] key() {
    return key;
  }

  @Override
  public Sampler tabulate() {
    // Rare values share a few cells, so only the others need a larger table.
    int likely = 1;
    for (int i = 1; i < ends.length; i++) {
      likely += ends[i] - ends[i - 1] > 1L << 48 ? 1 : 0;
    }
    LookupTable.Builder lookup = new LookupTable.Builder(likely);
    long first = 0;
    for (int i = 0; i < ends.length && first >= 0; i++) {
      lookup.add(first, 2 * ends[i] + 1, least + i);
      first = 2 * ends[i] + 2;
    }
    return lookup.build(this);
  }
}
