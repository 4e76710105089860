package dev.variate.distributions.profiles.python;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.Normal;
import dev.variate.distributions.profiles.method.LocationScale;
import dev.variate.distributions.profiles.method.MethodTable;
import dev.variate.distributions.profiles.method.OwnDistribution;
import dev.variate.distributions.profiles.method.SpareNormal;
import dev.variate.distributions.profiles.method.UniformDoubles;
import dev.variate.distributions.profiles.numpy.WrappedVonMises;
import java.util.List;

/**
 * The values of Python 3.11's {@code random} module. The carry of every distribution is the spare
 * of {@code gauss}, which outlives draws that do not use it.
 */
@AutoService(Profile.class)
public final class PythonProfile implements Profile.OwnSeeding {
  static final String NAME = "python";

  private static final MethodTable<PythonMethods> TABLE =
      new MethodTable<PythonMethods>(NAME)
          .add("beta", (m, p) -> m.betavariate(p.get("alpha"), p.get("beta")))
          .add("categorical", (m, p) -> m.weightedIndex(p.getList("weights")))
          .add("discrete-uniform", (m, p) -> discreteUniform(m, p.getLong("a"), p.getLong("b")))
          .add("exponential", (m, p) -> m.expovariate(p.get("lambda")))
          .add("gamma", (m, p) -> m.gammavariate(p.get("alpha"), 1 / p.get("beta")))
          .add("lognormal", (m, p) -> m.lognormvariate(p.get("mu"), p.get("sigma")))
          .add("normal", (m, p) -> m.gauss(p.get("mu"), p.get("sigma")))
          .add("normalvariate", (m, p) -> m.normalvariate(p.get("mu"), p.get("sigma")))
          .add(
              "pareto",
              (m, p) -> LocationScale.scaled(p.get("beta"), m.paretovariate(p.get("alpha"))))
          .add("triangular", (m, p) -> triangular(m, p.get("a"), p.get("b"), p.get("c")))
          .add("uniform", (m, p) -> m.uniform(p.get("a"), p.get("b")))
          .add("von-mises", (m, p) -> m.vonmisesvariate(p.get("mu"), p.get("kappa")))
          .add("weibull", (m, p) -> m.weibullvariate(p.get("lambda"), p.get("k")));

  private static final DistributionProvider NORMALVARIATE =
      new OwnDistribution(
          "normalvariate",
          List.of(),
          "normal values, by the ratio of uniforms",
          new Normal.Provider().parameters(),
          p -> new Normal(p.get("mu"), p.get("sigma")));

  private static final List<DistributionProvider> OWN =
      List.of(NORMALVARIATE, WrappedVonMises.from(0));

  private static Draws discreteUniform(PythonMethods methods, long a, long b) {
    PythonIntegers integers = methods.integers();
    return () -> (double) (a + integers.below(b - a + 1));
  }

  private static Draws triangular(PythonMethods methods, double a, double b, double c) {
    return methods.triangular(a, b, (c - a) / (b - a));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of Python 3.11's random module";
  }

  @Override
  public String defaultEngine() {
    return UniformDoubles.TWISTER;
  }

  @Override
  public List<String> distributions() {
    return TABLE.names();
  }

  @Override
  public List<DistributionProvider> ownDistributions() {
    return OWN;
  }

  @Override
  public void initialize(Engine engine) {
    Seed seed = engine.seed();
    if (seed != null && engine.name().equals(defaultEngine())) {
      seed.integer()
          .map(PythonSeeds::key)
          .or(() -> seed.text().map(PythonSeeds::key))
          .map(key -> engine.reseeded(key).state())
          .ifPresent(engine::setState);
    }
  }

  @Override
  public Draws open(Request request) {
    SpareNormal spare = SpareNormal.of(request);
    return spare.carriedBy(TABLE.open(new PythonMethods(request.engine(), spare), request));
  }
}
