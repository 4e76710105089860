package dev.variate.api.words;

import static dev.variate.api.words.SplitMix.GOLDEN_GAMMA;

/**
 * Every way in which a sampler gets further words from its one word.
 *
 * <p>Each is SplitMix64's output function at the word plus an offset. The kinds have different
 * offsets, so the words derived from one word are all different, and behave as independent. The
 * offsets are part of the promised streams.
 *
 * <p><b>The rule for nesting.</b> A sampler may use its word and anything derived from it. So a
 * sampler that calls another, whose method it does not know, hands it a word that it uses for
 * nothing else: a {@link #part}, or in a plugin the next word of a {@code SideStream}.
 *
 * <p>The words behind one value then form a tree: the engine's word is the root, and each offset is
 * a branch. A part owns the subtree below its word, and its caller stays out of it. Two levels
 * therefore never share a chain of retries, except by a chance collision of 64-bit words.
 *
 * <p>Truncation hands its base the word itself, as it always has, and keeps the {@link #retry}
 * branch for itself. That is safe as long as no second truncation sees the same word: a truncation
 * of a truncation is merged into one, and any law between two must follow the rule, even if it only
 * transforms its part's value.
 */
public final class DerivedWords {
  /** The lanes from here on are the fresh starts of a rejection method. */
  public static final long FIRST_RESTART_LANE = 1L << 32;

  // The fractions of the square roots of 2 and 3. As multiples of the golden gamma, these offsets
  // lie more than 2^58 steps from 0 and from each other, so no run of steps reaches the next.
  private static final long SECOND_STAGE = 0x6a09e667f3bcc908L;
  private static final long RETRY = 0x6a09e667f3bcc909L;
  private static final long PART = 0xbb67ae8584caa73bL;

  private DerivedWords() {}

  /** The word at this step, from 1 on, of the side stream: SplitMix64 seeded with the word. */
  public static long side(long word, long step) {
    return SplitMix.mix(word + step * GOLDEN_GAMMA);
  }

  /**
   * A further uniform word, from lane 1 on, for a method that needs several. Lanes run the side
   * stream backwards, since a ziggurat on the same word may run it forwards.
   */
  public static long lane(long word, long lane) {
    return side(word, -lane);
  }

  /** The first half of the work of {@link #lane}, for a block that is mixed in two passes. */
  public static long startLane(long word, long lane) {
    return SplitMix.firstHalf(word - lane * GOLDEN_GAMMA);
  }

  /** The lane, from the result of {@link #startLane}. */
  public static long finishLane(long started) {
    return SplitMix.secondHalf(started);
  }

  /** The {@link #lane} of each of the first words. The arrays may be the same. */
  public static void lanes(long[] words, long lane, long[] out, int count) {
    derive(words, -lane * GOLDEN_GAMMA, out, count);
  }

  /** The word for a discrete second stage, after a continuous draw that may use any lane. */
  public static long secondStage(long word) {
    return SplitMix.mix(word + SECOND_STAGE);
  }

  /** The word that a truncation tries after it has rejected this one. For truncation alone. */
  public static long retry(long word) {
    return SplitMix.mix(word + RETRY);
  }

  /** The {@link #retry} of each of the first words, in place. */
  public static void retries(long[] words, int count) {
    derive(words, RETRY, words, count);
  }

  /** The word that a composed law hands to its part with this index, from 0 on. */
  public static long part(long word, long index) {
    return side(word + PART, index);
  }

  /** The {@link #part} of each of the first words. The arrays may be the same. */
  public static void parts(long[] words, long index, long[] out, int count) {
    derive(words, PART + index * GOLDEN_GAMMA, out, count);
  }

  private static void derive(long[] words, long offset, long[] out, int count) {
    if (JdkTuning.mixesInTwoPasses(count)) {
      SplitMix.mixInTwoPasses(words, offset, out, count);
    } else {
      mixPass(words, offset, out, count);
    }
  }

  private static void mixPass(long[] words, long offset, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = SplitMix.mix(words[i] + offset);
    }
  }
}
