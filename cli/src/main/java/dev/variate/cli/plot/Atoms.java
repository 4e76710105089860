package dev.variate.cli.plot;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The atoms that a plot shows one by one, and how often each was drawn. A bar would blur them. */
final class Atoms {
  /** So many are all shown. Of more, only those with twice the share that each would then have. */
  private static final int FEW = 40;

  final double[] values;
  final double[] masses;
  final long[] counts;

  /** Whether there are others, which the bars hold. */
  final boolean leavesSome;

  private Atoms(double[] values, double[] masses, boolean leavesSome) {
    this.values = values;
    this.masses = masses;
    this.counts = new long[values.length];
    this.leavesSome = leavesSome;
  }

  /** Chooses among the values of a sample, which are in order. */
  static Atoms of(@Nullable Distribution distribution, double[] sorted) {
    if (distribution instanceof Distribution.Discrete) {
      // A few integers with wide gaps between them, such as those of 100 * poisson(3).
      double[] seen = Arrays.stream(sorted).distinct().limit(FEW + 1).toArray();
      double[] masses = Arrays.stream(seen).map(distribution::pdf).toArray();
      boolean sparse = seen.length <= FEW && seen[seen.length - 1] - seen[0] > 2 * FEW;
      if (sparse && Arrays.stream(masses).sum() > 0.99) {
        return new Atoms(seen, masses, false);
      }
    }
    if (!(distribution instanceof MixedDistribution mixed)) {
      return new Atoms(new double[0], new double[0], false);
    }
    double[] seen = Arrays.stream(sorted).distinct().filter(x -> mixed.mass(x) > 0).toArray();
    double[] shown =
        Arrays.stream(seen).filter(x -> seen.length <= FEW || mixed.mass(x) > 2.0 / FEW).toArray();
    return new Atoms(
        shown, Arrays.stream(shown).map(mixed::mass).toArray(), shown.length < seen.length);
  }

  boolean has(double x) {
    return Arrays.binarySearch(values, x) >= 0;
  }

  /** Counts a value if it is one of these atoms, and says whether it is. */
  boolean count(double x) {
    int found = Arrays.binarySearch(values, x);
    if (found >= 0) {
      counts[found]++;
    }
    return found >= 0;
  }
}
