package dev.variate.tck;

import static dev.variate.tck.Verdict.requireSame;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The rules for a distribution's values as a function of words. */
record SamplerChecks(String subject, Distribution d) {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  /** The word whose side stream begins with all zeros, and the one for all ones. */
  static final long SIDE_LEAST = -GAMMA;

  static final long SIDE_GREATEST = 0x31628af67b2131abL;

  /** A tail beyond the doubles that is heavier than this may give infinite values. */
  private static final double LOG_REACHABLE = -80;

  List<Check> all() {
    return List.of(
        new Check(subject, "one-word", "a value depends on its word alone", this::oneWord),
        new Check(subject, "blocks", "a block of words gives the values of each", this::blocks),
        new Check(subject, "support", "values lie in the support", () -> inside(words(20_000))),
        new Check(
            subject,
            "extreme-words",
            "the least and greatest words give values in the support",
            () -> inside(extremes())));
  }

  static long[] words(int count) {
    return new SideStream(1234).longs(count).toArray();
  }

  /** Runs of zeros and ones from either end, and words whose side streams hold such words. */
  static long[] extremes() {
    LongStream runs =
        IntStream.range(0, Long.SIZE)
            .mapToLong(bit -> 1L << bit)
            .flatMap(one -> LongStream.of(one, ~one, one - 1, -one));
    LongStream sides =
        LongStream.range(0, 4)
            .flatMap(
                later -> LongStream.of(SIDE_LEAST - later * GAMMA, SIDE_GREATEST - later * GAMMA));
    return LongStream.concat(runs, sides).toArray();
  }

  private void oneWord() {
    long[] words = words(2048);
    Sampler sampler = d.sampler();
    double[] forwards = Arrays.stream(words).mapToDouble(sampler::sample).toArray();
    double[] backwards = new double[words.length];
    for (int i = words.length - 1; i >= 0; i--) {
      backwards[i] = sampler.sample(words[i]);
    }
    requireSame(forwards, backwards, "the same words in another order");
    double[] threaded = Arrays.stream(words).parallel().mapToDouble(d.sampler()::sample).toArray();
    requireSame(forwards, threaded, "the same words on several threads");
  }

  private void blocks() {
    Sampler sampler = d.sampler();
    long[] words =
        LongStream.concat(Arrays.stream(extremes()), Arrays.stream(words(8192))).toArray();
    int[] counts = {0, 1, 3, 8, 63, 500, Sampler.BLOCK - 1, Sampler.BLOCK};
    for (int turn = 0, at = 0; at + Sampler.BLOCK <= words.length; turn++) {
      int count = counts[turn % counts.length];
      int offset = turn % 5;
      long[] block = Arrays.copyOfRange(words, at, at + Sampler.BLOCK);
      double[] expected = new double[offset + count + 3];
      Arrays.fill(expected, -0.125);
      double[] actual = expected.clone();
      for (int i = 0; i < count; i++) {
        expected[offset + i] = sampler.sample(block[i]);
      }
      sampler.fill(block, actual, offset, count);
      requireSame(expected, actual, "a fill of " + count + " at offset " + offset);
      requireSame(Arrays.copyOfRange(words, at, at + Sampler.BLOCK), block, "words after a fill");
      at += count;
    }
  }

  private void inside(long[] words) {
    Sampler sampler = d.sampler();
    for (long word : words) {
      double x = sampler.sample(word);
      boolean fits =
          !Grid.isWhole(d) || (x == Math.rint(x) && (Math.abs(x) <= 0x1p63 || passesLong(x)));
      if (!(d.support().contains(x) && fits && (Double.isFinite(x) || overflows(x)))) {
        throw Verdict.broken("the word 0x", Long.toHexString(word), " gives ", x, hint(word));
      }
    }
  }

  /** Whether the distribution itself says that values pass the range of a long on this side. */
  private boolean passesLong(double x) {
    return (x > 0 ? d.logSf(0x1p63) : d.logCdf(-0x1p63)) > LOG_REACHABLE;
  }

  static String hint(long word) {
    return word == SIDE_LEAST
        ? "; there nextDouble() is 0"
        : word == SIDE_GREATEST ? "; there nextDouble() is just under 1" : "";
  }

  /** Whether the distribution truly reaches beyond the doubles on the side of this infinity. */
  private boolean overflows(double infinity) {
    if (Grid.hasCdf(d)) {
      return (infinity > 0 ? d.logSf(1e300) : d.logCdf(-1e300)) > LOG_REACHABLE;
    }
    // A tail that passes 1e15 within these few words may well pass 1e308 within all.
    return Arrays.stream(words(20_000))
        .mapToDouble(d.sampler()::sample)
        .anyMatch(x -> x * Math.signum(infinity) > 1e15);
  }
}
