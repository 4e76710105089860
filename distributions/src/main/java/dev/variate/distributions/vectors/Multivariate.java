package dev.variate.distributions.vectors;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.VectorDistribution;
import dev.variate.distributions.vectors.laws.VectorLawProvider;
import java.util.Arrays;
import java.util.List;

/**
 * The built-in distributions of vectors.
 *
 * <pre>{@code
 * VectorDistribution shares = Multivariate.dirichlet(2, 3, 5);
 * VectorDistribution losses =
 *     Multivariate.joint(Multivariate.claytonCopula(2, 2), new LogNormal(0, 1), new Gamma(2, 1));
 * }</pre>
 *
 * <p>Results are equal if they were made by the same call with equal arguments. Arrays are copied,
 * and a bad argument is an {@link IllegalArgumentException} that names it. A matrix must be
 * symmetric and positive semi-definite, up to rounding.
 */
public final class Multivariate {
  private Multivariate() {}

  /** Normal coordinates with this mean and covariance. */
  public static VectorDistribution normal(double[] mean, double[][] covariance) {
    return make("multivariate-normal", mean, covariance);
  }

  /** Student's t coordinates with v degrees of freedom. The covariance is v / (v - 2) scales. */
  public static VectorDistribution studentT(double v, double[] location, double[][] scale) {
    return make("multivariate-t", v, location, scale);
  }

  /** Shares that add up to 1, with these concentrations. */
  public static VectorDistribution dirichlet(double... alpha) {
    return make("dirichlet", (Object) alpha);
  }

  /** The counts of n draws from categories with these weights, which need not add up to 1. */
  public static VectorDistribution multinomial(long n, double... weights) {
    return make("multinomial", exact("n", n), weights);
  }

  /** The counts of n draws from categories whose weights are {@link #dirichlet}. */
  public static VectorDistribution dirichletMultinomial(long n, double... alpha) {
    return make("dirichlet-multinomial", exact("n", n), alpha);
  }

  /** How many of each kind are among n draws without replacement from these counts. */
  public static VectorDistribution hypergeometric(long[] counts, long n) {
    double[] kinds = Arrays.stream(counts).mapToDouble(count -> exact("counts", count)).toArray();
    return make("multivariate-hypergeometric", kinds, exact("n", n));
  }

  /** Unit vectors gathered around the direction of mu; a kappa of 0 spreads them evenly. */
  public static VectorDistribution vonMisesFisher(double[] mu, double kappa) {
    return make("von-mises-fisher", mu, kappa);
  }

  /** Symmetric matrices with the mean v times the scale, written flat, row by row. */
  public static VectorDistribution wishart(double v, double[][] scale) {
    return make("wishart", v, scale);
  }

  /** Points of d coordinates on the surface of a sphere around the origin. */
  public static VectorDistribution sphere(int d, double radius) {
    return make("sphere", d, radius);
  }

  /** Points of d coordinates inside a ball around the origin. */
  public static VectorDistribution ball(int d, double radius) {
    return make("ball", d, radius);
  }

  /**
   * Uniforms from normals with this correlation. It is neither Pearson's nor a rank correlation of
   * the values: their Spearman correlation is 6 / π asin(rho / 2).
   */
  public static VectorDistribution gaussianCopula(double[][] correlation) {
    return make("gaussian-copula", (Object) correlation);
  }

  /** As {@link #gaussianCopula}, from t variables with v degrees of freedom. */
  public static VectorDistribution studentTCopula(double v, double[][] correlation) {
    return make("t-copula", v, correlation);
  }

  /** Uniforms whose low values come together. If d is 2, theta may go down to -1. */
  public static VectorDistribution claytonCopula(double theta, int d) {
    return make("clayton-copula", theta, d);
  }

  /** Uniforms whose high values come together. Theta is at least 1. */
  public static VectorDistribution gumbelCopula(double theta, int d) {
    return make("gumbel-copula", theta, d);
  }

  /** Uniforms that move together, but not in their extremes. If d is 2, theta may be negative. */
  public static VectorDistribution frankCopula(double theta, int d) {
    return make("frank-copula", theta, d);
  }

  /** These margins, one for each coordinate of the copula, tied together by it. */
  public static VectorDistribution joint(VectorDistribution copula, Distribution... margins) {
    return make("joint", copula, List.of(margins));
  }

  private static double exact(String name, long count) {
    return (double) Parameter.count(name, 0).checkWhole(count, true);
  }

  private static VectorDistribution make(String name, Object... values) {
    return VectorLawProvider.named(name).of(values);
  }
}
