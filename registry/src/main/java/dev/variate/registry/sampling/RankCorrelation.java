package dev.variate.registry.sampling;

import dev.variate.api.Distribution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Converts between Spearman's rho and the correlation r of a copula's scores.
 *
 * <p>Rho is 6/π times the mean of asin(r A): McNeil, Frey and Embrechts (2015), "Quantitative Risk
 * Management", section 7.3. For the Gaussian copula A is 1/2. For t(v) its square is G1 G2 / ((G +
 * G1) (G + G2)), with three gamma values of shape v/2.
 */
final class RankCorrelation {
  private static final int NODES = 128;
  private static final int BINS = 256;

  /** From here on the two copulas' conversions differ by less than the quadrature's error. */
  private static final double NEARLY_GAUSSIAN = 1e6;

  private final double[] values;
  private final double[] weights;
  private final double total;
  private final Map<Double, Double> solved = new HashMap<>();

  private RankCorrelation(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
    this.total = meanArcsine(1);
  }

  static RankCorrelation of(SetCopula copula, BuiltInLaws laws) {
    if (copula.v() >= NEARLY_GAUSSIAN) {
      return new RankCorrelation(new double[] {0.5}, new double[] {1});
    }
    // G1 / (G + G1) and G2 / (G + G1 + G2) are independent beta values.
    double a = copula.v() / 2;
    double[] first = quantiles(laws.distribution("beta", a, a));
    double[] second = quantiles(laws.distribution("beta", a, 2 * a));
    double[] values = new double[BINS];
    double[] weights = new double[BINS];
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        double share = second[j] / (second[j] + (1 - second[j]) * first[NODES - 1 - i]);
        double value = Math.sqrt(first[i] * share);
        double weight = (edge(i + 1) - edge(i)) * (edge(j + 1) - edge(j));
        int bin = (int) ((1 - Math.sqrt(1 - value)) * (BINS - 1));
        values[bin] += weight * value;
        weights[bin] += weight;
      }
    }
    Arrays.setAll(values, k -> weights[k] > 0 ? Math.min(values[k] / weights[k], 1) : 0);
    return new RankCorrelation(values, weights);
  }

  private static double[] quantiles(Distribution law) {
    double[] quantiles = new double[NODES];
    Arrays.setAll(quantiles, i -> law.quantile((edge(i) + edge(i + 1)) / 2));
    return quantiles;
  }

  /** The cells of probability narrow towards both ends, where quantiles are steep. */
  private static double edge(int i) {
    double t = (double) i / NODES;
    return t * t * (3 - 2 * t);
  }

  private double meanArcsine(double r) {
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += weights[k] * StrictMath.asin(r * values[k]);
    }
    return sum;
  }

  double spearman(double r) {
    return meanArcsine(r) / total;
  }

  double scoreCorrelation(double rho) {
    if (rho == Math.rint(rho)) {
      return rho;
    }
    return values.length == 1
        ? 2 * StrictMath.sin(Math.PI / 6 * rho)
        : Math.copySign(solved.computeIfAbsent(Math.abs(rho), this::solve), rho);
  }

  /** Rho is convex in r, so secants from above come down to the root without passing it. */
  private double solve(double rho) {
    double before = 1;
    double excessBefore = 1 - rho;
    double r = Math.min(StrictMath.sin(Math.PI / 2 * rho), 1 - (1 - rho) * 0x1p-30);
    double excess = spearman(r) - rho;
    while (excess > 1e-14 && excess < excessBefore) {
      double next = r - excess * (before - r) / (excessBefore - excess);
      before = r;
      excessBefore = excess;
      r = next;
      excess = spearman(r) - rho;
    }
    return r;
  }
}
