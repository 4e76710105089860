package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * A law whose coordinates are uniform. They lie strictly between 0 and 1, and so does its support.
 */
interface CopulaLaw extends VectorLaw {
  /**
   * The log density inside the cube.
   *
   * @param complement 1 - u, which the caller may know better than a subtraction gives it
   */
  double logDensity(double[] u, double[] complement);

  /**
   * The conditional quantile function of coordinate j given coordinate i, in normal scores. It
   * takes the score of coordinate i, and gives the map from an independent normal to the score of
   * j.
   */
  DoubleFunction<DoubleUnaryOperator> conditional(int i, int j);

  @Override
  default double logPdf(double[] u) {
    return Arrays.stream(u).allMatch(x -> x > 0 && x < 1)
        ? logDensity(u, Arrays.stream(u).map(x -> 1 - x).toArray())
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  default double mean(int i) {
    return 0.5;
  }

  /**
   * The expected product of a function of coordinate i's normal score and one of j's, by the
   * trapezoidal rule on two independent normals.
   */
  default double expectedProduct(int i, int j, DoubleUnaryOperator f, DoubleUnaryOperator g) {
    double step = 0.125;
    int reach = 96;
    DoubleFunction<DoubleUnaryOperator> conditional = conditional(i, j);
    Sum sum = Sum.create();
    for (int a = -reach; a < reach; a++) {
      double s = (a + 0.5) * step;
      double outer = f.applyAsDouble(s) * Gaussian.pdf(s) * step * step;
      DoubleUnaryOperator score = conditional.apply(s);
      int chord = (int) Math.sqrt(reach * reach - a * (a + 1));
      for (int b = -chord; b <= chord; b++) {
        double second = Math.max(-37, Math.min(score.applyAsDouble(b * step), 37));
        sum.add(outer * Gaussian.pdf(b * step) * g.applyAsDouble(second));
      }
    }
    return sum.getAsDouble();
  }

  /** The nearest number strictly between 0 and 1. */
  static double inside(double u) {
    return Math.max(Double.MIN_VALUE, Math.min(u, 1 - 0x1p-53));
  }

  /** log u, from whichever of u and its complement has the digits. */
  static double logOf(double u, double complement) {
    return u < 0.5 ? log(u) : log1p(-complement);
  }

  /** The normal quantile of u, likewise. */
  static double score(double u, double complement) {
    return u < 0.5 ? Gaussian.quantile(u) : -Gaussian.quantile(complement);
  }
}
