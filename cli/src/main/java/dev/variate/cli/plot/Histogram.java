package dev.variate.cli.plot;

import dev.variate.api.Distribution;
import dev.variate.fit.EmpiricalCdf;
import dev.variate.registry.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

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

  /** The number of values. For data, which may have weights, the counts are in a finer unit. */
  private long size;

  /** The part of the total that censoring leaves somewhere above the bars. */
  private long unplaced;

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
    Histogram histogram = fitting(values, generator.isWhole(), generator.distribution(), bins);
    histogram.add(values, values.length);
    while (histogram.total < count) {
      int length = (int) Math.min(values.length, count - histogram.total);
      generator.fill(values, 0, length);
      histogram.add(values, length);
    }
    return histogram;
  }

  /** That many observed values in at most that many bins. */
  public static Histogram of(EmpiricalCdf data, int size, int bins) {
    int last = data.size() - 1;
    boolean whole =
        IntStream.rangeClosed(0, last)
            .mapToDouble(data::value)
            .allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
    double[] quantiles =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> data.quantile(i / 1000.0 * data.cumulative(last)))
            .toArray();
    Histogram histogram = fitting(quantiles, whole, null, bins);
    histogram.size = size;
    histogram.total = 1L << 50;
    long before = 0;
    for (int i = 0; i <= last; i++) {
      long upTo = Math.round(data.cumulative(i) * (double) histogram.total);
      // Rounded data lie on the edges, and 0.3 / 0.1 is just under 3.
      double place = (data.value(i) - histogram.start) / histogram.width;
      if (place >= -1e-9 && place < histogram.counts.length) {
        histogram.counts[(int) Math.min(place + 1e-9, histogram.counts.length - 1)] +=
            upTo - before;
      }
      before = upTo;
    }
    histogram.unplaced = histogram.total - before;
    return histogram;
  }

  /** As many bins as so many observed values can fill, by the Rice rule with room for rounding. */
  public static int binsFor(int size, int most) {
    return (int) Math.min(most, Math.max(12, 4 * Math.cbrt(size)));
  }

  private static Histogram fitting(
      double[] values, boolean whole, @Nullable Distribution distribution, int bins) {
    double limit = Double.MAX_VALUE / 8;
    double[] sorted = Arrays.stream(values).filter(x -> Math.abs(x) < limit).sorted().toArray();
    if (sorted.length == 0) {
      throw new IllegalArgumentException("the values are too large to plot");
    }
    Atoms atoms = Atoms.of(distribution, sorted);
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
    size = total;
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
    long outside =
        Math.round((double) (total - unplaced - all().sum()) / (double) total * (double) size);
    return String.format(Locale.ROOT, size == 1 ? "%,d value" : "%,d values", size)
        + (outside == 0
            ? ""
            : String.format(Locale.ROOT, ", of which %,d lie outside this range", outside));
  }
}
