package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * A rejection method. The first candidate comes from the word itself, and each further one from a
 * restart lane of that word.
 *
 * <p>So that a block needs no branch, each test is a number, its margin, whose sign bit is clear if
 * the candidate is accepted. A cheap squeeze may come first, and then only what it fails goes to
 * the {@link #exactTest}. No margin may be NaN, whose sign differs between processors.
 */
abstract class RejectionDraw extends Draw {
  /** Fewer retries than this are quicker one by one. */
  private static final int SHORTEST_ROUND = 8;

  /** The value of this word, or NaN if it is rejected. */
  abstract double attempt(long word);

  /** The candidate of each word, and its margin. */
  abstract void attempt(
      long[] words, double[] values, double[] margins, int count, Scratch scratch);

  /** Whether the margin is only a squeeze, so that the exact test may still accept. */
  boolean isSqueezed() {
    return false;
  }

  /** The margin of the exact test, for a word that the squeeze did not accept. */
  double exactTest(long word) {
    return -1;
  }

  /** The margin of the exact test for each word. */
  void exactTest(long[] words, double[] margins, int count, Scratch scratch) {
    for (int i = 0; i < count; i++) {
      margins[i] = exactTest(words[i]);
    }
  }

  /** Whether under about 2% of the margins are negative. */
  abstract boolean rarelyFails();

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    double value = attempt(word);
    return Double.isNaN(value) ? retry(word, DerivedWords.FIRST_RESTART_LANE) : value;
  }

  private double retry(long word, long firstLane) {
    for (long lane = firstLane; ; lane++) {
      double value = attempt(DerivedWords.lane(word, lane));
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
    int left = rarelyFails() ? listFew(margins, pending, count) : listMany(margins, pending, count);
    long[] fresh = scratch.words();
    double[] candidates = scratch.second();
    if (isSqueezed()) {
      gather(words, pending, left, fresh);
      exactTest(fresh, margins, left, scratch.inner());
      left = keepRejected(margins, pending, left);
    }
    long lane = DerivedWords.FIRST_RESTART_LANE;
    for (; left >= SHORTEST_ROUND; lane++) {
      gather(words, pending, left, fresh);
      DerivedWords.lanes(fresh, lane, fresh, left);
      attempt(fresh, candidates, margins, left, scratch.inner());
      left = scatter(candidates, margins, pending, left, values);
      if (isSqueezed()) {
        // Those still pending failed only the squeeze, so they try this lane again, exactly.
        break;
      }
    }
    for (int i = 0; i < left; i++) {
      values[pending[i]] = retry(words[pending[i]], lane);
    }
  }

  private static void gather(long[] words, int[] pending, int count, long[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = words[pending[i]];
    }
  }

  private static int keepRejected(double[] margins, int[] pending, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      pending[left] = pending[i];
      left += signBit(margins[i]);
    }
    return left;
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

  /** Lists the indexes of the negative margins, without a branch to mispredict. */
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
