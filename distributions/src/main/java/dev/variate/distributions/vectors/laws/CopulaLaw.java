package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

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

  /** The covariance of two coordinates by quadrature, for a copula without a formula. */
  default double integratedCovariance(int i, int j) {
    return ScoreFunction.covariance(
        ScoreFunction.UNIFORM, ScoreFunction.UNIFORM, conditional(i, j));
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
