package dev.variate.benchmarks.peers;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.FoldedNormalDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LevyDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NakagamiDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;

/** Commons Statistics' distributions under our names and parameters. */
public final class CommonsDistributions {
  private CommonsDistributions() {}

  /**
   * The functions and moments that Commons offers, by our names in lower case; a moment ignores its
   * argument. There are none if it lacks the distribution or refuses the parameters.
   */
  public static Map<String, DoubleUnaryOperator> functions(String name, double[] parameters) {
    Object found = of(name, parameters).orElse(null);
    if (found instanceof ContinuousDistribution d) {
      return Map.of(
          "pdf", d::density,
          "logpdf", d::logDensity,
          "cdf", d::cumulativeProbability,
          "sf", d::survivalProbability,
          "quantile", d::inverseCumulativeProbability,
          "isf", d::inverseSurvivalProbability,
          "mean", x -> d.getMean(),
          "variance", x -> d.getVariance(),
          "median", x -> d.inverseCumulativeProbability(0.5));
    }
    if (found instanceof DiscreteDistribution d) {
      return Map.of(
          "pdf", x -> d.probability((int) x),
          "logpdf", x -> d.logProbability((int) x),
          "cdf", x -> d.cumulativeProbability((int) x),
          "sf", x -> d.survivalProbability((int) x),
          "quantile", d::inverseCumulativeProbability,
          "isf", d::inverseSurvivalProbability,
          "mean", x -> d.getMean(),
          "variance", x -> d.getVariance(),
          "median", x -> d.inverseCumulativeProbability(0.5));
    }
    return Map.of();
  }

  static Optional<Object> of(String name, double[] p) {
    try {
      return Optional.ofNullable(
          switch (name) {
            case "beta" -> BetaDistribution.of(p[0], p[1]);
            case "cauchy" -> CauchyDistribution.of(p[0], p[1]);
            case "chisquare" -> ChiSquaredDistribution.of(p[0]);
            case "exponential" -> ExponentialDistribution.of(1 / p[0]);
            case "f" -> FDistribution.of(p[0], p[1]);
            case "folded-normal" -> FoldedNormalDistribution.of(p[0], p[1]);
            case "gamma", "erlang" -> GammaDistribution.of(p[0], 1 / p[1]);
            case "gumbel" -> GumbelDistribution.of(p[0], p[1]);
            case "laplace" -> LaplaceDistribution.of(p[0], p[1]);
            case "levy" -> LevyDistribution.of(p[0], p[1]);
            case "log-uniform" -> LogUniformDistribution.of(p[0], p[1]);
            case "logistic" -> LogisticDistribution.of(p[0], p[1]);
            case "lognormal" -> LogNormalDistribution.of(p[0], p[1]);
            case "nakagami" -> NakagamiDistribution.of(p[0], p[1]);
            case "normal" -> NormalDistribution.of(p[0], p[1]);
            case "pareto" -> ParetoDistribution.of(p[1], p[0]);
            case "t" -> TDistribution.of(p[0]);
            case "trapezoidal" -> TrapezoidalDistribution.of(p[0], p[1], p[2], p[3]);
            case "triangular" -> TriangularDistribution.of(p[0], p[2], p[1]);
            case "truncated-normal" -> TruncatedNormalDistribution.of(p[2], p[3], p[0], p[1]);
            case "uniform" -> UniformContinuousDistribution.of(p[0], p[1]);
            case "weibull" -> WeibullDistribution.of(p[0], p[1]);
            case "bernoulli" -> BinomialDistribution.of(1, p[0]);
            case "binomial" -> BinomialDistribution.of(whole(p[0]), p[1]);
            case "discrete-uniform" -> UniformDiscreteDistribution.of(whole(p[0]), whole(p[1]));
            case "geometric" -> GeometricDistribution.of(p[0]);
            case "hypergeometric" ->
                HypergeometricDistribution.of(whole(p[0]), whole(p[1]), whole(p[2]));
            case "negative-binomial" -> PascalDistribution.of(whole(p[0]), p[1]);
            case "poisson" -> PoissonDistribution.of(p[0]);
            case "zipf" -> ZipfDistribution.of(whole(p[0]), p[1]);
            default -> null;
          });
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
  }

  private static int whole(double x) {
    if (x != (int) x) {
      throw new IllegalArgumentException(x + " is not an int");
    }
    return (int) x;
  }
}
