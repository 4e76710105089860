package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;

import dev.variate.api.VectorDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The rules for what a distribution of vectors states about its coordinates. */
record VectorMomentChecks(String subject, VectorDistribution d, Supplier<VectorSample> samples) {
  private static final int GROUPS = 16;
  private static final int CELLS = 32;

  List<Check> all() {
    return List.of(
        new Check(subject, "mean", "the vectors have the stated mean", this::mean),
        new Check(
            subject, "covariance", "the vectors have the stated covariance", this::covariance),
        new Check(subject, "margins", "a copula's coordinates are uniform", this::margins));
  }

  private double[][] statedCovariance() {
    assume(d.dimension() <= VectorSample.LARGEST_COVARIANCE, "its covariance is too large");
    return d.covariance();
  }

  /** By Chebyshev's inequality, a group's mean is three standard errors off at most once in 9. */
  private void mean() {
    double[] mean = d.mean();
    double[][] covariance = statedCovariance();
    VectorSample sample = samples.get();
    int size = sample.count / GROUPS;
    boolean compared = false;
    for (int k : sample.examined()) {
      if (!Double.isFinite(mean[k])) {
        continue;
      }
      double[] offsets = Arrays.stream(sample.column(k)).map(x -> x - mean[k]).toArray();
      Average all = Average.of(offsets);
      double variance = covariance[k][k];
      double rounding = 64 * Math.ulp(mean[k]);
      boolean holds;
      if (Double.isFinite(variance) && (variance > Double.MIN_NORMAL || all.error() == 0)) {
        double limit = 3 * Math.sqrt(variance / size) + rounding;
        int misses = 0;
        for (int from = 0; from < size * GROUPS; from += size) {
          misses +=
              Math.abs(Arrays.stream(offsets, from, from + size).sum()) <= size * limit ? 0 : 1;
        }
        holds = Counts.isPlausible(misses, GROUPS, 0, 1.0 / 9);
      } else if (Double.isNaN(variance) && all.reliable() && all.error() > 0) {
        holds = Math.abs(all.value()) <= all.margin() + rounding;
      } else {
        continue;
      }
      compared = true;
      require(
          holds,
          "the mean of coordinate " + k + " is " + mean[k],
          ", but the vectors have " + (mean[k] + all.value()));
    }
    assume(compared, "it states no mean that a sample could test");
  }

  private void covariance() {
    double[][] stated = statedCovariance();
    for (int i = 0; i < stated.length; i++) {
      require(!(stated[i][i] < 0), "coordinate ", i, " has the variance ", stated[i][i]);
      for (int j = 0; j < i; j++) {
        double limit = Math.sqrt(stated[i][i]) * Math.sqrt(stated[j][j]);
        if (Math.abs(stated[i][j] - stated[j][i]) > 1e-9 * limit) {
          throw Verdict.broken("the covariance is not symmetric at [", i, "][", j, "]");
        }
      }
    }
    VectorSample sample = samples.get();
    int[] examined = sample.examined();
    double[][] scores = new double[examined.length][];
    Arrays.setAll(
        scores, a -> scores(sample.column(examined[a]), stated[examined[a]][examined[a]]));
    boolean compared = false;
    for (int a = 0; a < examined.length; a++) {
      for (int b = 0; b <= a; b++) {
        int i = examined[a];
        int j = examined[b];
        if (scores[a].length == 0 || scores[b].length == 0 || Double.isNaN(stated[i][j])) {
          continue;
        }
        double unit = Math.sqrt(stated[i][i]) * Math.sqrt(stated[j][j]);
        Average found = Average.of(products(scores[a], scores[b]));
        // The sample's own means cost up to 8 standard errors each.
        double margin = found.margin() + 64.0 / sample.count;
        compared |= found.reliable();
        require(
            !found.reliable() || Math.abs(found.value() - stated[i][j] / unit) <= margin,
            "the covariance at [" + i + "][" + j + "] is " + stated[i][j],
            ", but the vectors have " + found.value() * unit);
      }
    }
    assume(compared, "it states no covariance that a sample could test");
  }

  /**
   * The values less their mean, in stated deviations; none if a sample cannot show the variance.
   */
  private static double[] scores(double[] values, double variance) {
    double mean = Average.of(values).value();
    double deviation = Math.sqrt(variance);
    double[] scores = Arrays.stream(values).map(x -> (x - mean) / deviation).toArray();
    boolean varies = Arrays.stream(values).anyMatch(x -> x != values[0]);
    boolean resolved = deviation > 1e6 * Math.ulp(mean) && Double.isFinite(deviation);
    return varies && resolved && Average.of(products(scores, scores)).reliable()
        ? scores
        : new double[0];
  }

  private static double[] products(double[] x, double[] y) {
    double[] products = new double[x.length];
    Arrays.setAll(products, i -> x[i] * y[i]);
    return products;
  }

  private void margins() {
    assume(d instanceof VectorDistribution.Copula, "it is not a copula");
    VectorSample sample = samples.get();
    assume(sample.count >= 1000 * CELLS, "its vectors are too long");
    for (int k : sample.examined()) {
      long[] cells = new long[CELLS];
      for (double u : sample.column(k)) {
        require(u >= 0 && u <= 1, "coordinate ", k, " takes the value ", u);
        cells[Math.min((int) (u * CELLS), CELLS - 1)]++;
      }
      Counts.requireEven(cells, "the values of coordinate " + k);
    }
  }
}
