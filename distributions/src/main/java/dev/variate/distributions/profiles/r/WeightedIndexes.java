package dev.variate.distributions.profiles.r;

import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Cumulative;
import java.util.Arrays;
import java.util.stream.IntStream;

/** R's indexes, counted from 0, for {@code sample} with {@code prob}. */
final class WeightedIndexes {
  private WeightedIndexes() {}

  /** Indexes with these probabilities, with replacement. */
  static Draws withReplacement(StandardVariates standard, double[] p) {
    if (Arrays.stream(p).filter(each -> p.length * each > 0.1).count() > 200) {
      return alias(standard, p);
    }
    int[] order = descending(p);
    double[] sums = Cumulative.sums(Arrays.stream(order).mapToDouble(i -> p[i]).toArray());
    // A sum above the next double down is one that is at least the uniform value.
    return () -> order[Cumulative.firstAbove(sums, Math.nextDown(standard.uniform()))];
  }

  /** That many different indexes, each by a linear search among those that are left. */
  static long[] withoutReplacement(StandardVariates standard, double[] p, int size) {
    int[] order = descending(p);
    long[] chosen = new long[size];
    double massLeft = 1;
    for (int i = 0; i < size; i++) {
      int last = p.length - 1 - i;
      double bound = massLeft * standard.uniform();
      int place = 0;
      for (double sum = p[order[0]]; place < last && sum < bound; sum += p[order[place]]) {
        place++;
      }
      chosen[i] = order[place];
      massLeft -= p[order[place]];
      System.arraycopy(order, place + 1, order, place, last - place);
    }
    return chosen;
  }

  /** The indexes by falling probability. It is a heapsort, since that decides the order of ties. */
  private static int[] descending(double[] p) {
    int[] heap = IntStream.range(0, p.length).toArray();
    for (int root = p.length / 2 - 1; root >= 0; root--) {
      siftDown(heap, p, root, p.length);
    }
    for (int end = p.length - 1; end > 0; end--) {
      int least = heap[0];
      heap[0] = heap[end];
      heap[end] = least;
      siftDown(heap, p, 0, end);
    }
    return heap;
  }

  private static void siftDown(int[] heap, double[] p, int root, int end) {
    int sinking = heap[root];
    int place = root;
    while (place < end / 2) {
      int child = 2 * place + 1;
      if (child + 1 < end && p[heap[child + 1]] < p[heap[child]]) {
        child++;
      }
      if (p[heap[child]] >= p[sinking]) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = sinking;
  }

  /** Walker's alias method (1977), with the table built in R's order. */
  private static Draws alias(StandardVariates standard, double[] p) {
    int n = p.length;
    double[] threshold = Arrays.stream(p).map(each -> n * each).toArray();
    // The indexes with too little mass come first, rising; the others follow, falling.
    int[] line = new int[n];
    int donor = n;
    for (int i = 0, small = 0; i < n; i++) {
      line[threshold[i] < 1 ? small++ : --donor] = i;
    }
    int[] alias = IntStream.range(0, n).toArray();
    for (int place = 0; place < n - 1 && donor > 0 && donor < n; place++) {
      alias[line[place]] = line[donor];
      threshold[line[donor]] += threshold[line[place]] - 1;
      if (threshold[line[donor]] < 1) {
        donor++;
      }
    }
    return () -> {
      int i = (int) standard.index(n);
      return standard.uniform() < threshold[i] ? i : alias[i];
    };
  }
}
