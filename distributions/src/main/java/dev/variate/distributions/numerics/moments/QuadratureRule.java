package dev.variate.distributions.numerics.moments;

import dev.variate.api.Moments;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/** Points and weights that turn the integral of a smooth function into a sum. */
public final class QuadratureRule {
  /** The positive nodes of the 16-point Gauss-Legendre rule, and their weights. */
  private static final double[] NODES = {
    0.09501250983763744,
    0.2816035507792589,
    0.45801677765722737,
    0.6178762444026438,
    0.755404408355003,
    0.8656312023878318,
    0.9445750230732326,
    0.9894009349916499
  };

  private static final double[] WEIGHTS = {
    0.1894506104550685,
    0.18260341504492358,
    0.16915651939500254,
    0.14959598881657674,
    0.12462897125553388,
    0.09515851168249279,
    0.062253523938647894,
    0.027152459411754096
  };

  private final double[] points;
  private final double[] weights;

  private QuadratureRule(int size) {
    points = new double[size];
    weights = new double[size];
  }

  /** The Gauss-Legendre rule on each of several equal panels. */
  public static QuadratureRule gaussLegendre(double from, double to, int panels) {
    QuadratureRule rule = new QuadratureRule(2 * NODES.length * panels);
    double centre = (from + to) / 2;
    double radius = (to - from) / 2 / panels;
    int i = 0;
    for (int middle = 1 - panels; middle < panels; middle += 2) {
      for (int node = 0; node < NODES.length; node++) {
        for (int side = -1; side <= 1; side += 2) {
          rule.points[i] = centre + radius * (middle + side * NODES[node]);
          rule.weights[i++] = radius * WEIGHTS[node];
        }
      }
    }
    return rule;
  }

  /** The Gauss-Legendre rule between each two of these rising edges. */
  static QuadratureRule gaussLegendre(double[] edges) {
    int size = 2 * NODES.length;
    QuadratureRule rule = new QuadratureRule(size * (edges.length - 1));
    for (int i = 0; i + 1 < edges.length; i++) {
      QuadratureRule panel = gaussLegendre(edges[i], edges[i + 1], 1);
      System.arraycopy(panel.points, 0, rule.points, i * size, size);
      System.arraycopy(panel.weights, 0, rule.weights, i * size, size);
    }
    return rule;
  }

  /** The greatest value of f at a point. */
  double max(DoubleUnaryOperator f) {
    return Arrays.stream(points).map(f).reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /**
   * The trapezoidal rule, for an analytic function that has died away at both limits. Its error
   * then falls exponentially with 1 / step: Trefethen and Weideman (2014), SIAM Review 56.
   */
  public static QuadratureRule trapezoidal(double from, double to, double step) {
    double first = Math.floor(from / step);
    QuadratureRule rule = new QuadratureRule((int) (to / step - first) + 2);
    Arrays.setAll(rule.points, i -> (first + i) * step);
    Arrays.fill(rule.weights, step);
    return rule;
  }

  /** The integral of f. */
  public double integrate(DoubleUnaryOperator f) {
    return Sum.ofProducts(weights, Arrays.stream(points).map(f).toArray()).getAsDouble();
  }

  /** The moments of value(T), where the density of T is proportional to the given one. */
  public Moments moments(DoubleUnaryOperator value, DoubleUnaryOperator density) {
    double[] masses = new double[points.length];
    Arrays.setAll(masses, i -> weights[i] * density.applyAsDouble(points[i]));
    return MomentsFrom.masses(Arrays.stream(points).map(value).toArray(), masses);
  }
}
