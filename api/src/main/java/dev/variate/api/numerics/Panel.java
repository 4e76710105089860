package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import java.util.Arrays;

/**
 * A quadrature rule applied to a density over (a, b]: points, and weights that add up to 1.
 *
 * <p>The points are those of Clenshaw and Curtis, which include the ends, so that no kink hides
 * there. They must be rounded, to doubles or to integers, and the weights are those of the rounded
 * points. So one rule serves integrals, very narrow integrals and long sums.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Panel(
    double a, double b, double[] points, double[] weights, double[] logDensities, Mass mass) {
  static final int POINTS = 17;
  private static final int MAX_TERMS = 256;

  /** The rule on [0, 1], before any rounding. */
  static final double[] NODES = Interpolant.chebyshev(POINTS);

  static final double[] WEIGHTS = weights(NODES, Double.POSITIVE_INFINITY);

  static Panel of(Distribution d, boolean discrete, double a, double b) {
    double size = b - a;
    double ulp = spacing(a, b);
    boolean summed = discrete && size <= MAX_TERMS;
    double[] points = new double[summed ? (int) size : POINTS];
    double first = discrete ? a + 1 : Math.nextUp(a);
    double last = discrete ? b : Math.max(first, Math.nextDown(b));
    for (int i = 0; i < points.length; i++) {
      double x =
          summed ? first + i : discrete ? first + (size - 1) * NODES[i] : a + size * NODES[i];
      points[i] = Math.min(Math.max(discrete ? Math.rint(x) : x, first), last);
    }
    double[] logDensities = new double[points.length];
    Arrays.setAll(logDensities, i -> ContinuousPart.logDensity(d, points[i]));
    if (points[0] == b && !discrete && Quantiles.isAtom(d, b)) {
      Arrays.fill(logDensities, Double.NEGATIVE_INFINITY);
    }
    double greatest = greatest(logDensities);
    if (greatest == Double.NEGATIVE_INFINITY) {
      return new Panel(a, b, points, WEIGHTS, logDensities, Mass.NONE);
    }
    double[] weights = WEIGHTS;
    if (summed) {
      weights = new double[points.length];
      Arrays.fill(weights, 1 / size);
    } else if (!isRounded(a, b) && (discrete || size < 0x1p50 * ulp)) {
      double[] nodes = new double[POINTS];
      Arrays.setAll(nodes, i -> (points[i] - a - (discrete ? 0.5 : 0)) / size);
      weights = weights(nodes, discrete ? size : Double.POSITIVE_INFINITY);
    }
    // A large logarithm has rounded away digits that the plain density still has.
    boolean plain = Math.abs(greatest) > 16 && Math.abs(greatest) < 600;
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum +=
          weights[i]
              * (plain
                  ? ContinuousPart.density(d, points[i])
                  : StrictMath.exp(logDensities[i] - greatest));
    }
    double logScale = plain ? 0 : greatest;
    Mass mass =
        Math.abs(sum * size) > Mass.LEAST_PLAIN
            ? new Mass(sum * size, logScale)
            : new Mass(sum, logScale + StrictMath.log(size));
    return new Panel(a, b, points, weights, logDensities, mass);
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

  /** The distance from one double to the next in the interval. */
  static double spacing(double a, double b) {
    return Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
  }

  /** Whether the interval holds so few doubles that the weights cannot follow the points. */
  static boolean isRounded(double a, double b) {
    return b - a <= MAX_TERMS * spacing(a, b);
  }

  /** The position, relative to an origin, for which a point's weight holds. */
  double offset(int index, double origin) {
    boolean plain = weights[0] == WEIGHTS[0] && points.length == POINTS;
    return plain ? a - origin + size() * NODES[index] : points[index] - origin;
  }

  /** Whether halves would be more exact: not if every term is summed, or the doubles run out. */
  static boolean isDivisible(double a, double b, boolean discrete) {
    return b - a > Math.max(discrete ? MAX_TERMS : 0x1p-1000, 4 * MAX_TERMS * spacing(a, b));
  }

  static double middle(double a, double b, boolean discrete) {
    return a + (discrete ? Math.floor((b - a) / 2) : (b - a) / 2);
  }

  /** The relative error of the mass from rounding, in the densities and in their arguments. */
  double noise() {
    if (mass.factor() == 0) {
      return 0;
    }
    double rise = Math.abs(logDensities[logDensities.length - 1] - logDensities[0]);
    double step = spacing(a, b) / size();
    return 0x1p-50 * (8 + Math.abs(greatest(logDensities))) + 2 * (rise < 8 ? rise : 8) * step;
  }

  static double greatest(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }
}
