package dev.variate.api.truncation;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.RetryLog;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * Draws from the base's sampler until a value falls inside a window that holds much mass.
 *
 * <p>A plugin may hand the same word on to a truncated part, which then retries along the same
 * chain of words. Using those words again would favour that part, so they are skipped.
 */
final class WindowRejection implements Sampler {
  /**
   * Reached by chance once in 1e10 values; ends the loop for a sampler that contradicts its cdf.
   */
  private static final int MAX_TRIES = 64;

  /** Fewer values than this are not worth a block pass. */
  private static final int LEAST_BLOCK = 16;

  private final Window window;
  private final Sampler base;
  private final double lower;
  private final double upper;

  WindowRejection(Window window) {
    this.window = window;
    this.base = window.base().sampler();
    this.lower = window.support().lower();
    this.upper = window.support().upper();
  }

  @Override
  public double sample(long word) {
    double x = base.sample(word);
    return x >= lower && x <= upper ? x : resample(word, 0);
  }

  /** Goes on after a rejected word, which followed this many earlier ones. */
  private double resample(long first, int earlier) {
    RetryLog log = new RetryLog();
    long word = first;
    int retries = 0;
    while (true) {
      for (int skipped = innerRetries(word, log); skipped >= 0; skipped--, retries++) {
        word = DerivedWords.retry(word);
      }
      if (earlier + retries >= MAX_TRIES) {
        log.record(first, retries);
        return window.invert(QuantileTable.tail(word), QuantileTable.probability(word));
      }
      double x = base.sample(word);
      if (x >= lower && x <= upper) {
        log.record(first, retries + innerRetries(word, log));
        return x;
      }
    }
  }

  /** How often the base, which has just sampled this word, retried from it. */
  private int innerRetries(long word, RetryLog log) {
    if (log.retries(word) > 0) {
      // The entry may be left from an earlier use of the same word.
      log.record(word, 0);
      base.sample(word);
    }
    return log.retries(word);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    RetryLog log = new RetryLog();
    long version = log.version();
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
      int earlier = 0;
      for (;
          open >= LEAST_BLOCK && earlier + 1 < MAX_TRIES && log.version() == version;
          earlier++) {
        DerivedWords.retries(retries, open);
        open = retry(scratch, open, out);
      }
      boolean nested = log.version() != version;
      for (int i = 0; i < open; i++) {
        if (nested) {
          base.sample(retries[i]); // Makes this word's entry the latest.
        }
        out[places[i]] = resample(retries[i], earlier);
      }
      log.record(0, 0);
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
