package dev.variate.distributions.sampling;

/** A draw that tries its word, and after a rejection one fresh lane after another. */
abstract class Rejection extends Draw {
  /** The value of this word, or NaN if it is rejected. */
  abstract double attempt(long word);

  /**
   * The candidate of each word and its margin, which is never NaN. Where the margin's sign bit is
   * clear, {@link #attempt} must give that candidate.
   */
  abstract void attempt(
      long[] words, double[] values, double[] margins, int count, Scratch scratch);

  /** Whether a set sign bit always means a rejection, so that retries too can go in blocks. */
  abstract boolean marginsDecide();

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public final double sample(long word) {
    double value = attempt(word);
    return Double.isNaN(value) ? retry(word, Lanes.RETRIES) : value;
  }

  private double retry(long word, long firstLane) {
    for (long lane = firstLane; ; lane++) {
      double value = attempt(Lanes.of(word, lane));
      if (!Double.isNaN(value)) {
        return value;
      }
    }
  }

  @Override
  final void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] margins = scratch.first();
    int[] pending = scratch.indexes();
    attempt(words, values, margins, count, scratch.inner());
    if (marginsDecide()) {
      retry(words, values, listMany(margins, pending, count), scratch);
    } else {
      int left = listFew(margins, pending, count);
      for (int i = 0; i < left; i++) {
        values[pending[i]] = sample(words[pending[i]]);
      }
    }
  }

  private void retry(long[] words, double[] values, int count, Scratch scratch) {
    int[] pending = scratch.indexes();
    long[] fresh = scratch.words();
    double[] margins = scratch.first();
    double[] candidates = scratch.second();
    long lane = Lanes.RETRIES;
    int left = count;
    for (; left >= SHORTEST_BLOCK; lane++) {
      for (int i = 0; i < left; i++) {
        fresh[i] = words[pending[i]];
      }
      Lanes.of(fresh, lane, fresh, left);
      attempt(fresh, candidates, margins, left, scratch.inner());
      left = scatter(candidates, margins, pending, left, values);
    }
    for (int i = 0; i < left; i++) {
      values[pending[i]] = retry(words[pending[i]], lane);
    }
  }

  /** Puts the candidates in their places, and keeps only the rejected ones pending. */
  private static int scatter(
      double[] candidates, double[] margins, int[] pending, int count, double[] values) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int place = pending[i];
      values[place] = candidates[i];
      pending[left] = place;
      left += signBit(margins[i]);
    }
    return left;
  }

  /** Lists the places of the set sign bits, without a branch to mispredict. */
  private static int listMany(double[] margins, int[] pending, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      pending[left] = i;
      left += signBit(margins[i]);
    }
    return left;
  }

  private static int listFew(double[] margins, int[] pending, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      if (Double.doubleToRawLongBits(margins[i]) < 0) {
        pending[left++] = i;
      }
    }
    return left;
  }

  static int signBit(double margin) {
    return (int) (Double.doubleToRawLongBits(margin) >>> 63);
  }
}
