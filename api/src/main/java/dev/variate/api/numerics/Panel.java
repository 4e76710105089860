package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import java.util.Arrays;
import java.util.List;

/**
 * A density over the interval above a, up to b, at a few points with weights that add up to 1.
 *
 * <p>The points are those of Clenshaw and Curtis, which include the ends, so that no kink hides
 * there. They must be rounded, to doubles or to whole numbers, and the weights are those of the
 * rounded points. So one rule serves integrals, very narrow integrals and long sums.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Panel(
    double a, double b, double[] points, double[] weights, double[] logDensities, Mass mass) {
  static final int POINTS = 17;
  private static final int MAX_TERMS = 256;
  private static final double[] NODES = chebyshev(POINTS);
  private static final double[] WEIGHTS = weights(NODES, Double.POSITIVE_INFINITY);

  static Panel of(Distribution d, boolean whole, double a, double b) {
    double size = b - a;
    double ulp = Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
    boolean summed = whole && size <= MAX_TERMS;
    double[] points = new double[summed ? (int) size : POINTS];
    double first = whole ? a + 1 : Math.nextUp(a);
    double last = whole ? b : Math.max(first, Math.nextDown(b));
    for (int i = 0; i < points.length; i++) {
      double x = summed ? first + i : whole ? first + (size - 1) * NODES[i] : a + size * NODES[i];
      points[i] = Math.min(Math.max(whole ? Math.rint(x) : x, first), last);
    }
    double[] weights = WEIGHTS;
    if (summed) {
      weights = new double[points.length];
      Arrays.fill(weights, 1 / size);
    } else if (size > MAX_TERMS * ulp && (whole || size < 0x1p50 * ulp)) {
      double[] nodes = new double[POINTS];
      Arrays.setAll(nodes, i -> (points[i] - a - (whole ? 0.5 : 0)) / size);
      weights = weights(nodes, whole ? size : Double.POSITIVE_INFINITY);
    }
    double[] logDensities = new double[points.length];
    Arrays.setAll(logDensities, i -> d.logPdf(points[i]));
    double greatest = greatest(logDensities);
    if (greatest == Double.NEGATIVE_INFINITY) {
      return new Panel(a, b, points, weights, logDensities, Mass.NONE);
    }
    // A large logarithm has rounded away digits that the plain density still has.
    boolean plain = Math.abs(greatest) > 16 && Math.abs(greatest) < 600;
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * (plain ? d.pdf(points[i]) : StrictMath.exp(logDensities[i] - greatest));
    }
    double logScale = plain ? 0 : greatest;
    Mass mass =
        Math.abs(sum * size) > Mass.LEAST_PLAIN
            ? new Mass(sum * size, logScale)
            : new Mass(sum, logScale + StrictMath.log(size));
    return new Panel(a, b, points, weights, logDensities, mass);
  }

  /** A point of the plain rule, from 0 to 1. */
  static double node(int index) {
    return NODES[index];
  }

  static double weight(int index) {
    return WEIGHTS[index];
  }

  /** That many Chebyshev points from 0 to 1, both included. */
  static double[] chebyshev(int count) {
    double[] nodes = new double[count];
    Arrays.setAll(nodes, i -> (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2);
    return nodes;
  }

  /**
   * The weights that give the mean of every polynomial of low degree over {@code count} evenly
   * spaced points. Gram's orthogonal polynomials all have mean 0, but for the first.
   */
  private static double[] weights(double[] nodes, double count) {
    int n = nodes.length;
    double[][] rows = new double[n][n + 1];
    Arrays.fill(rows[0], 1);
    for (int k = 0; k + 1 < n; k++) {
      double beta = 4.0 * k * k * (1 - (k / count) * (k / count)) / (4.0 * k * k - 1);
      for (int j = 0; j < n; j++) {
        rows[k + 1][j] = (4 * nodes[j] - 2) * rows[k][j] - (k == 0 ? 0 : beta * rows[k - 1][j]);
      }
    }
    return solve(rows);
  }

  /** Gaussian elimination with partial pivoting; the last column is the right-hand side. */
  private static double[] solve(double[][] rows) {
    int n = rows.length;
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) {
          double[] larger = rows[i];
          rows[i] = rows[k];
          rows[k] = larger;
        }
      }
      for (int i = k + 1; i < n; i++) {
        double multiple = rows[i][k] / rows[k][k];
        for (int j = k; j <= n; j++) {
          rows[i][j] -= multiple * rows[k][j];
        }
      }
    }
    double[] solution = new double[n];
    for (int k = n - 1; k >= 0; k--) {
      double rest = rows[k][n];
      for (int j = k + 1; j < n; j++) {
        rest -= rows[k][j] * solution[j];
      }
      solution[k] = rest / rows[k][k];
    }
    return solution;
  }

  double size() {
    return b - a;
  }

  /** Whether halves would be more exact: not if every term is here, or the doubles run out. */
  boolean isDivisible(boolean whole) {
    double ulp = Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
    return size() > Math.max(whole ? MAX_TERMS : 0x1p-1000, 4 * MAX_TERMS * ulp);
  }

  /** The relative error of the mass from rounding, in the densities and in their arguments. */
  double noise() {
    double rise = Math.abs(logDensities[logDensities.length - 1] - logDensities[0]);
    double step = Math.ulp(Math.max(Math.abs(a), Math.abs(b))) / size();
    return 0x1p-50 * (8 + Math.abs(greatest(logDensities))) + 2 * (rise < 8 ? rise : 8) * step;
  }

  private static double greatest(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  static Mass total(List<Panel> panels) {
    Mass total = Mass.NONE;
    for (Panel panel : panels) {
      total = total.plus(panel.mass());
    }
    return total;
  }
}
