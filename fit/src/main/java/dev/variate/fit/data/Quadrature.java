package dev.variate.fit.data;

import java.util.stream.DoubleStream;

/**
 * Replaces a long sample with a short one that gives nearly the same sum of any smooth function.
 * Each run of neighbouring values becomes its two-point Gauss rule, which keeps the run's weight
 * and first three moments. Runs shrink towards the ends, where log densities bend most, and the
 * outermost values stay as they are.
 */
final class Quadrature {
  /** A run spans at most this many times 1 / resolution of its distance from the nearer end. */
  private static final double GRADING = 16;

  private final SortedSample sample;
  private final boolean integers;
  private final DoubleStream.Builder nodes = DoubleStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();

  private Quadrature(SortedSample sample, boolean integers) {
    this.sample = sample;
    this.integers = integers;
  }

  /**
   * A run holds at most 1 / resolution of the values. The nodes are rounded if {@code integers}.
   */
  static SortedSample condense(SortedSample sample, int resolution, boolean integers) {
    int size = sample.size();
    if (size <= 8 * resolution) {
      return sample;
    }
    Quadrature rule = new Quadrature(sample, integers);
    double share = Math.min(1, GRADING / resolution);
    for (int from = 0, to; from < size; from = to + 1) {
      double count =
          Math.min((double) size / resolution, share * Math.min(from, (size - from) / 2.0));
      double start = sample.value(from);
      double width = share * Math.min(start - sample.min(), sample.max() / 2 - start / 2);
      int last = Math.min(from + (int) count - 1, sample.floorIndex(start + width));
      to = Math.max(from, last);
      rule.addRun(from, to);
    }
    return new SortedSample(rule.nodes.build().toArray(), rule.weights.build().toArray());
  }

  private void addRun(int from, int to) {
    if (to - from < 2) {
      for (int i = from; i <= to; i++) {
        add(sample.value(i), sample.weight(i));
      }
      return;
    }
    double start = sample.value(from);
    double width = sample.value(to) - start;
    double total = 0;
    double mean = 0;
    for (int i = from; i <= to; i++) {
      total += sample.weight(i);
      mean += sample.weight(i) * ((sample.value(i) - start) / width);
    }
    mean /= total;
    double second = 0;
    double third = 0;
    for (int i = from; i <= to; i++) {
      double deviation = (sample.value(i) - start) / width - mean;
      second += sample.weight(i) * deviation * deviation;
      third += sample.weight(i) * deviation * deviation * deviation;
    }
    double shift = third / second / 2;
    double reach = Math.sqrt(shift * shift + second / total);
    double low = node(start + width * (mean + shift - reach));
    double high = node(start + width * (mean + shift + reach));
    // From the nodes as they were rounded, so that the mean is kept all the same.
    double upperShare = (width * mean - (low - start)) / (high - low);
    if (upperShare > 0 && upperShare < 1) {
      add(low, total * (1 - upperShare));
      add(high, total * upperShare);
    } else {
      add(node(start + width * mean), total);
    }
  }

  private double node(double x) {
    return integers ? Math.rint(x) : x;
  }

  private void add(double node, double weight) {
    nodes.add(node);
    weights.add(weight);
  }
}
