package dev.variate.cli.plot;

import dev.variate.registry.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * Counts of values in bins of equal width, and at {@link Atoms}. Any number of values takes the
 * same memory.
 */
public final class Histogram {
  /** So many values choose the range. */
  private static final int PILOT = 100_000;

  /** An atom below this mass does not widen the range. */
  private static final double RARE = 0.005;

  /** A tail is cut off this many times the distance between two quantiles beyond them. */
  private record Fence(double share, double reach) {}

  /** The second is Tukey's; it keeps the body in sight where even a decile lies far out. */
  private static final List<Fence> FENCES = List.of(new Fence(0.1, 1.25), new Fence(0.25, 3));

  final double start;
  final double width;
  final boolean whole;
  final long[] counts;
  final Atoms atoms;
  long total;

  private Histogram(double start, double width, boolean whole, int bins, Atoms atoms) {
    this.atoms = atoms;
    this.start = start;
    this.width = width;
    this.whole = whole;
    this.counts = new long[bins];
  }

  /** Draws that many values into at most that many bins. */
  public static Histogram of(Generator generator, long count, int bins) {
    double[] values = new double[(int) Math.min(count, PILOT)];
    generator.fill(values);
    Histogram histogram = fitting(values, generator, bins);
    histogram.add(values, values.length);
    while (histogram.total < count) {
      int length = (int) Math.min(values.length, count - histogram.total);
      generator.fill(values, 0, length);
      histogram.add(values, length);
    }
    return histogram;
  }

  private static Histogram fitting(double[] values, Generator generator, int bins) {
    boolean whole = generator.isWhole();
    double limit = Double.MAX_VALUE / 8;
    double[] sorted = Arrays.stream(values).filter(x -> Math.abs(x) < limit).sorted().toArray();
    if (sorted.length == 0) {
      throw new IllegalArgumentException("the values are too large to plot");
    }
    Atoms atoms = Atoms.of(generator.distribution(), sorted);
    double[] rest = Arrays.stream(sorted).filter(x -> !atoms.has(x)).toArray();
    sorted = rest.length > 0 ? rest : sorted;
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    boolean allFit = rest.length == 0 || (whole && high - low < bins);
    for (Fence fence : FENCES) {
      double first = sorted[(int) (sorted.length * fence.share())];
      double last = sorted[(int) (sorted.length * (1 - fence.share()))];
      if (last > first && !allFit) {
        low = Math.max(low, first - fence.reach() * (last - first));
        high = Math.min(high, last + fence.reach() * (last - first));
      }
    }
    for (int i = 0; i < atoms.values.length; i++) {
      if (atoms.masses[i] >= RARE) {
        low = Math.min(low, atoms.values[i]);
        high = Math.max(high, atoms.values[i]);
      }
    }
    double width =
        high > low
            ? Math.max((high - low) / bins, 2 * Math.ulp(Math.max(-low, high)))
            : Math.max(1, Math.ulp(low));
    for (width = Ticks.roundUp(whole ? Math.max(1, width) : width);
        ;
        width = Ticks.roundUp(1.1 * width)) {
      double start = bins == 1 ? low : Math.floor(low / width) * width;
      double needed = Math.floor((high - start) / width) + 1;
      if (needed <= bins && (!whole || width == Math.rint(width))) {
        return new Histogram(
            whole ? Math.floor(start) : start, width, whole, (int) Math.max(1, needed), atoms);
      }
    }
  }

  private void add(double[] values, int length) {
    for (int i = 0; i < length; i++) {
      double bin = Math.floor((values[i] - start) / width);
      if (bin >= 0 && bin < counts.length && !atoms.count(values[i])) {
        counts[(int) bin]++;
      }
    }
    total += length;
  }

  double edge(int bin) {
    return start + bin * width;
  }

  long tallest() {
    return Math.max(1, all().max().orElse(0));
  }

  boolean hasBars() {
    return atoms.values.length == 0 || Arrays.stream(counts).anyMatch(count -> count > 0);
  }

  private LongStream all() {
    return LongStream.concat(Arrays.stream(counts), Arrays.stream(atoms.counts));
  }

  /** How many values there are, and how many of them the bins leave out. */
  String caption() {
    long outside = total - all().sum();
    return String.format(Locale.ROOT, total == 1 ? "%,d value" : "%,d values", total)
        + (outside == 0
            ? ""
            : String.format(Locale.ROOT, ", of which %,d lie outside this range", outside));
  }
}
