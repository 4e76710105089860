package dev.variate.api.numerics;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/** Draws from the base's sampler until a value falls inside a window that holds much mass. */
public final class WindowRejection implements Sampler {
  /** Reached by chance once in 1e10 values; ends the loop for a base that belies its cdf. */
  private static final int MAX_TRIES = 64;

  /** Fewer values than this are not worth a block pass. */
  private static final int LEAST_BLOCK = 16;

  private final Window window;
  private final Sampler base;
  private final double lower;
  private final double upper;

  public WindowRejection(Window window) {
    this.window = window;
    this.base = window.base().sampler();
    this.lower = window.support().lower();
    this.upper = window.support().upper();
  }

  @Override
  public double sample(long word) {
    return sampleFrom(word, 0);
  }

  private double sampleFrom(long word, int tried) {
    for (int i = tried; i < MAX_TRIES; i++) {
      double x = base.sample(word);
      if (x >= lower && x <= upper) {
        return x;
      }
      word = DerivedWords.retry(word);
    }
    return window.invert(QuantileTable.tail(word), QuantileTable.probability(word));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    base.fill(words, out, offset, count);
    int first = 0;
    while (first < count && outside(out[offset + first]) == 0) {
      first++;
    }
    if (first == count) {
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      int[] places = scratch.indexes();
      long[] retries = scratch.words();
      int open = 0;
      for (int i = first; i < count; i++) {
        places[open] = offset + i;
        retries[open] = words[i];
        open += outside(out[offset + i]);
      }
      for (int tried = 1; open > 0; tried++) {
        DerivedWords.retries(retries, open);
        if (open < LEAST_BLOCK || tried == MAX_TRIES) {
          for (int i = 0; i < open; i++) {
            out[places[i]] = sampleFrom(retries[i], tried);
          }
          break;
        }
        open = retry(scratch, open, out);
      }
    }
  }

  /** Tries each open place once more, and moves those that stay open to the front. */
  private int retry(Scratch scratch, int open, double[] out) {
    int[] places = scratch.indexes();
    long[] retries = scratch.words();
    double[] values = scratch.first();
    base.fill(retries, values, 0, open);
    int left = 0;
    for (int i = 0; i < open; i++) {
      out[places[i]] = values[i];
      places[left] = places[i];
      retries[left] = retries[i];
      left += outside(values[i]);
    }
    return left;
  }

  /** 1 or 0, to be added: a branch here could not be predicted. */
  private int outside(double x) {
    return (x >= lower ? 0 : 1) | (x <= upper ? 0 : 1);
  }
}
