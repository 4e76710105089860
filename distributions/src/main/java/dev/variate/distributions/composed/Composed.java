package dev.variate.distributions.composed;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.distributions.composed.laws.Combinators;
import java.util.List;

/**
 * Distributions made from other distributions, or from data.
 *
 * <pre>{@code
 * Distribution claims =
 *     Composed.mixture(new double[] {0.7, 0.3}, Composed.constant(0), new Poisson(4));
 * Distribution delay = Composed.affine(new Beta(2, 5), 10, 2); // 10 + 2 * beta(2, 5)
 * }</pre>
 *
 * <p>A result on integers is {@link Distribution.Discrete}, and any other with atoms is a {@link
 * MixedDistribution}. Results are equal if they were made by the same call with equal arguments.
 * Arrays are copied, and a bad argument is an {@link IllegalArgumentException} that names it. To
 * truncate, call {@link Distribution#truncate}.
 *
 * <p>A part may be any distribution, your own too. A function that needs one which a part lacks is
 * NaN.
 */
public final class Composed {
  private Composed() {}

  /** Always this value. */
  public static Distribution constant(double value) {
    return make("constant", value);
  }

  /** The distribution of {@code location + scale * x}; a scale of 0 gives the constant. */
  public static Distribution affine(Distribution x, double location, double scale) {
    return affine(x, location, scale, 1);
  }

  /**
   * The distribution of {@code location + scale * x / divisor}. Dividing by 10 rounds correctly,
   * which multiplying by 0.1 does not.
   */
  public static Distribution affine(Distribution x, double location, double scale, double divisor) {
    return make("affine", x, location, scale, divisor);
  }

  /** A value from one of the parts, chosen in proportion to the weights. */
  public static Distribution mixture(double[] weights, Distribution... parts) {
    return mixture(weights, List.of(parts));
  }

  /** A value from one of the parts, chosen in proportion to the weights. */
  public static Distribution mixture(double[] weights, List<? extends Distribution> parts) {
    return make("mixture", weights, parts);
  }

  /** x, moved to the nearer limit if it lies outside them. Either may be infinite. */
  public static Distribution clamp(Distribution x, double min, double max) {
    return make("clamp", x, min, max);
  }

  /**
   * The integer nearest to x. A half goes up, so -2.5 becomes -2.
   *
   * @throws IllegalArgumentException if x has a chance above 1e-6 of lying beyond the range of a
   *     long; {@link #floor} and {@link #ceil} have the same limit
   */
  public static Distribution.Discrete round(Distribution x) {
    return (Distribution.Discrete) make("round", x);
  }

  /** The greatest integer at or below x. */
  public static Distribution.Discrete floor(Distribution x) {
    return (Distribution.Discrete) make("floor", x);
  }

  /** The least integer at or above x. */
  public static Distribution.Discrete ceil(Distribution x) {
    return (Distribution.Discrete) make("ceil", x);
  }

  /** The k-th smallest of n independent values of x, counting from 1. */
  public static Distribution orderStatistic(Distribution x, long k, long n) {
    return make("order-statistic", x, k, n);
  }

  /** One of the values, each as likely as the next. They may repeat, and come in any order. */
  public static Distribution empirical(double... values) {
    return empirical(values, new double[0]);
  }

  /** One of the values, in proportion to the weights; equally, if the weights are empty. */
  public static Distribution empirical(double[] values, double[] weights) {
    return make("empirical", values, weights);
  }

  /** Uniform between each two rising edges. A weight is a bin's mass, not its height. */
  public static Distribution histogram(double[] edges, double[] weights) {
    return make("histogram", edges, weights);
  }

  /** Straight lines between the densities at rising points. They need not be normalised. */
  public static Distribution piecewiseLinear(double[] points, double[] densities) {
    return make("piecewise-linear", points, densities);
  }

  private static Distribution make(String name, Object... arguments) {
    return Combinators.named(name).of(arguments);
  }
}
