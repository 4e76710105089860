package dev.variate.distributions.profiles.numpy;

import dev.variate.api.Profile.Draws;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.Cumulative;
import dev.variate.distributions.profiles.method.LocationScale;
import dev.variate.distributions.profiles.method.MethodTable;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;

/** The distributions and seeds that both NumPy profiles offer, in our names and parameters. */
final class NumpyCatalog {
  private NumpyCatalog() {}

  static MethodTable<NumpyMethods> table(String profile) {
    return new MethodTable<NumpyMethods>(profile)
        .add("beta", (m, p) -> m.beta(p.get("alpha"), p.get("beta")))
        .add("binomial", (m, p) -> m.binomial(p.get("n"), p.get("p")))
        .add(
            "categorical",
            (m, p) -> m.weightedIndex(Cumulative.normalized("weights", p.getList("weights"))))
        .add("cauchy", (m, p) -> new LocationScale(p.get("x0"), p.get("gamma"), m.standardCauchy()))
        .add("chisquare", (m, p) -> m.chisquare(p.get("k")))
        .add("discrete-uniform", (m, p) -> discreteUniform(m, p.getLong("a"), p.getLong("b")))
        .add("exponential", (m, p) -> m.exponential(1 / p.get("lambda")))
        .add("f", (m, p) -> m.f(p.get("d1"), p.get("d2"), 0))
        .add("gamma", (m, p) -> m.gamma(p.get("alpha"), 1 / p.get("beta")))
        .add("geometric", (m, p) -> new LocationScale(-1, 1, m.geometric(p.get("p"))))
        .add("gumbel", (m, p) -> m.gumbel(p.get("mu"), p.get("beta")))
        .add(
            "hypergeometric",
            (m, p) ->
                m.hypergeometric(p.getLong("K"), p.getLong("N") - p.getLong("K"), p.getLong("n")))
        .add("laplace", (m, p) -> m.laplace(p.get("mu"), p.get("b")))
        .add("logarithmic", (m, p) -> m.logseries(p.get("p")))
        .add("logistic", (m, p) -> m.logistic(p.get("mu"), p.get("s")))
        .add("lognormal", (m, p) -> m.lognormal(p.get("mu"), p.get("sigma")))
        .add("lomax", (m, p) -> LocationScale.scaled(p.get("lambda"), m.pareto(p.get("alpha"))))
        .add("negative-binomial", (m, p) -> m.negativeBinomial(p.get("r"), p.get("p")))
        .add("noncentral-chisquare", (m, p) -> m.noncentralChisquare(p.get("k"), p.get("lambda")))
        .add("noncentral-f", (m, p) -> m.f(p.get("d1"), p.get("d2"), p.get("lambda")))
        .add("normal", (m, p) -> m.normal(p.get("mu"), p.get("sigma")))
        .add(
            "pareto",
            (m, p) ->
                LocationScale.scaled(
                    p.get("beta"), new LocationScale(1, 1, m.pareto(p.get("alpha")))))
        .add("poisson", (m, p) -> m.poisson(p.get("lambda")))
        .add("rayleigh", (m, p) -> m.rayleigh(p.get("sigma")))
        .add("t", (m, p) -> m.standardT(p.get("v")))
        .add("triangular", (m, p) -> m.triangular(p.get("a"), p.get("c"), p.get("b")))
        .add("uniform", (m, p) -> m.uniform(p.get("a"), p.get("b")))
        .add("von-mises", (m, p) -> m.vonmises(p.get("mu"), p.get("kappa")))
        .add("wald", (m, p) -> m.wald(p.get("mu"), p.get("lambda")))
        .add("weibull", (m, p) -> LocationScale.scaled(p.get("lambda"), m.weibull(p.get("k"))))
        .add("zeta", (m, p) -> m.zipf(p.get("s")));
  }

  private static Draws discreteUniform(NumpyMethods methods, long a, long b) {
    return () -> (double) (a + methods.integerUpTo(b - a));
  }

  /** Refuses an integer seed, or an integer in a list seed, that breaks the rule. */
  static Seed checkSeed(Seed seed, String rule, Predicate<BigInteger> holds) {
    if (!seed.integer().map(List::of).or(seed::list).orElse(List.of()).stream().allMatch(holds)) {
      throw new IllegalArgumentException(
          "seed must " + rule + ", as in NumPy, but is " + seed.toLiteral());
    }
    return seed;
  }
}
