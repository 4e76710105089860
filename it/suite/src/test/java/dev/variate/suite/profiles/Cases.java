package dev.variate.suite.profiles;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.suite.Vectors;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.function.Executable;

/** Expressions that reach every method of each profile, and the engines of its library. */
final class Cases {
  static final Registry REGISTRY = Vectors.REGISTRY;

  private static final String COMMON =
      "beta(2,5) beta(0.5,0.5) beta(0.5,3) beta(3,3) binomial(10,0.3) binomial(500,0.8) cauchy"
          + " chisquare(3) discrete-uniform(1,6) discrete-uniform(0,1e12) exponential f(3,7)"
          + " gamma(0.5,2) gamma(3,2) geometric(0.5) geometric(0.01) gumbel(0,1)"
          + " hypergeometric(40,15,7) hypergeometric(90,50,60) laplace(0,1) logistic(0,1) lognormal"
          + " negative-binomial(3,0.1) normal pareto poisson(4) poisson(80) rayleigh(2) t(5)"
          + " triangular(0,3,1) uniform weibull(2,3)";

  private static final String NUMPY =
      COMMON
          + " categorical([1,2,3]) logarithmic(0.7) lomax(2,3) noncentral-chisquare(0.5,2) noncentral-f(3,7,2) von-mises(1,2) wald(1,2) zeta(2)";

  static final Map<String, List<String>> EXPRESSIONS =
      Map.of(
          "stdlib",
          words(
              COMMON
                  + " arcsine(0,1) bernoulli betaprime(2,3) box-muller chi(3) cosine(0,1)"
                  + " erlang(3,2) frechet(2,1,0) improved-ziggurat invgamma(2,5) kumaraswamy(2,3)"
                  + " levy(0,1)"),
          "numpy",
          words(NUMPY),
          "numpy-legacy",
          words(NUMPY),
          "python",
          words(
              "beta(2,5) beta(0.5,0.5) categorical([1,2,3]) discrete-uniform(1,6) discrete-uniform(0,1e12) exponential gamma(0.5,2) gamma(3,2) lognormal normal normalvariate pareto triangular(0,3,1) uniform von-mises(1,2) weibull(2,3)"),
          "r",
          words(
              "beta(2,5) beta(0.5,3) binomial(10,0.3) binomial(500,0.8) binomial(3e9,0.4) categorical([1,2,3]) cauchy chisquare(3) discrete-uniform(1,6) exponential f(3,7) gamma(0.5,2) gamma(3,2) geometric(0.5) logistic(0,1) lognormal negative-binomial(3,0.1) noncentral-chisquare(3,2) normal poisson(4) poisson(80) t(5) uniform weibull(2,3)"),
          "compute-io",
          words("normal(20,4)"));

  static final Map<String, List<String>> ENGINES =
      Map.of(
          "stdlib", words("mt19937 minstd minstd-shuffle pcg64"),
          "numpy", words("pcg64 pcg64dxsm philox sfc64 mt19937"),
          "numpy-legacy", words("mt19937 pcg64"),
          "python", words("mt19937 minstd"),
          "r", words("mt19937 pcg64"),
          "compute-io", words("compute-lcg mt19937"));

  private Cases() {}

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  static Options under(String profile) {
    return Options.defaults().profile(profile).seed(4321);
  }

  static double[] draw(Generator generator, int count) {
    return DoubleStream.generate(generator::next).limit(count).toArray();
  }

  static void assertRefused(String mention, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call, mention).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
