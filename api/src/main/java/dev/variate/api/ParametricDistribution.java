package dev.variate.api;

/**
 * A distribution that is written as its parameters and its {@link Formulas}. It inherits every
 * function and a sampler from them, with the handling of arguments that all distributions share:
 *
 * <pre>{@code
 * public record Power(double k) implements ParametricDistribution {
 *   public Formulas formulas() {
 *     return new Formulas(0, 1) {
 *       protected double pdf(double x) { return k * StrictMath.pow(x, k - 1); }
 *       protected double cdf(double x) { return StrictMath.pow(x, k); }
 *     };
 *   }
 * }
 * }</pre>
 *
 * <p>Override {@link #sampler} where there is a quicker method than inversion. A record makes its
 * formulas at each call, so where they or the sampler are costly to set up, extend {@link
 * CachedDistribution} instead.
 */
public interface ParametricDistribution extends Distribution.WordSampled {
  /** The formulas for this distribution's parameters. */
  Formulas formulas();

  @Override
  default Sampler sampler() {
    return formulas().sampler();
  }

  @Override
  default Support support() {
    Formulas formulas = formulas();
    return new Support(formulas.lower, formulas.upper);
  }

  @Override
  default double pdf(double x) {
    return formulas().checkedPdf(x);
  }

  @Override
  default double logPdf(double x) {
    return formulas().checkedLogPdf(x);
  }

  @Override
  default double cdf(double x) {
    return formulas().checkedCdf(x);
  }

  @Override
  default double logCdf(double x) {
    return formulas().checkedLogCdf(x);
  }

  @Override
  default double sf(double x) {
    return formulas().checkedSf(x);
  }

  @Override
  default double logSf(double x) {
    return formulas().checkedLogSf(x);
  }

  @Override
  default double quantile(double p) {
    return formulas().checkedQuantile(p);
  }

  @Override
  default double isf(double q) {
    return formulas().checkedIsf(q);
  }

  @Override
  default double mean() {
    return formulas().cachedMoments().mean();
  }

  @Override
  default double variance() {
    return formulas().cachedMoments().variance();
  }

  @Override
  default double standardDeviation() {
    return formulas().cachedMoments().standardDeviation();
  }

  @Override
  default double skewness() {
    return formulas().cachedMoments().skewness();
  }

  @Override
  default double kurtosis() {
    return formulas().cachedMoments().kurtosis();
  }

  @Override
  default double entropy() {
    Formulas formulas = formulas();
    return formulas.isConstant() ? 0 : formulas.entropy();
  }

  @Override
  default double mode() {
    return formulas().mode();
  }

  /** One on integers. Its formulas are {@link DiscreteFormulas}, or those of another such. */
  interface Discrete extends ParametricDistribution, Distribution.Discrete {
    @Override
    default double pdf(double x) {
      return formulas().checkedPdf(x);
    }
  }
}
