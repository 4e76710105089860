package dev.variate.cli.fitting;

import dev.variate.api.Observations;
import dev.variate.fit.EmpiricalCdf;
import java.util.HashMap;
import java.util.Map;

/** Rank correlations of columns, each pair over the rows that have both. Ties share a mean rank. */
final class Spearman {
  private final DataColumns columns;

  /** Floats halve the memory, and have more digits than a correlation needs. */
  private final Map<Integer, float[]> ranksOfAll = new HashMap<>();

  Spearman(DataColumns columns) {
    this.columns = columns;
  }

  /** It is 0 if either column does not vary in those rows. */
  double between(int first, int second) {
    int size = columns.shared(first, second);
    if (size < 3) {
      return 0;
    }
    float[] x = ranks(first, second, size);
    float[] y = ranks(second, first, size);
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int i = 0; i < size; i++) {
      xy += (double) x[i] * y[i];
      xx += (double) x[i] * x[i];
      yy += (double) y[i] * y[i];
    }
    return xx == 0 || yy == 0 ? 0 : xy / Math.sqrt(xx * yy);
  }

  private float[] ranks(int column, int other, int size) {
    return size == columns.present(column)
        ? ranksOfAll.computeIfAbsent(column, all -> ranks(columns.observations(all)))
        : ranks(columns.observations(column, other));
  }

  /** Centred, and times the root of each row's share of the weight. */
  private float[] ranks(Observations data) {
    EmpiricalCdf cdf = EmpiricalCdf.of(data);
    float[] ranks = new float[data.size()];
    for (int i = 0; i < ranks.length; i++) {
      if (data.weight(i) > 0) {
        int step = cdf.indexAt(data.value(i));
        double middle = cdf.cumulative(step) - cdf.mass(step) / 2;
        ranks[i] = (float) ((middle - 0.5) * Math.sqrt(data.weight(i) / data.totalWeight()));
      }
    }
    return ranks;
  }
}
