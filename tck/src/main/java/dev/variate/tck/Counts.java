package dev.variate.tck;

/**
 * Whether counts could be chance. The limits come from proven bounds, and allow a sound subject
 * about one false alarm in 1e9 whatever the seed.
 */
final class Counts {
  /** Minus the log of the chance of one alarm; a check makes up to a few hundred comparisons. */
  private static final double SURPRISE = 27;

  private Counts() {}

  /** Whether a count suits some probability from {@code least} to {@code most} (Chernoff 1952). */
  static boolean isPlausible(long count, long trials, double least, double most) {
    double share = (double) count / trials;
    double p = Math.min(Math.max(share, least), most);
    return trials * (divergence(share, p) + divergence(1 - share, 1 - p)) <= SURPRISE;
  }

  private static double divergence(double share, double p) {
    return share == 0 ? 0 : share * StrictMath.log(share / Math.max(p, 0));
  }

  /** What a chi-square statistic exceeds less than once in 1e9 (Laurent and Massart 2000). */
  static double chiSquareLimit(int cells) {
    return cells + 2 * Math.sqrt(21.0 * cells) + 2 * 21;
  }

  /** Requires that cells with equal probabilities have plausible counts. */
  static void requireEven(long[] cells, String what) {
    long trials = 0;
    for (long count : cells) {
      trials += count;
    }
    double expected = (double) trials / cells.length;
    double statistic = 0;
    for (long count : cells) {
      statistic += (count - expected) * (count - expected) / expected;
    }
    Verdict.require(
        statistic <= chiSquareLimit(cells.length),
        what + " are uneven: chi-square is " + Math.round(statistic),
        " over " + cells.length + " cells");
  }
}
