package dev.variate.distributions.profiles.stdlib;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.LehmerSeeds;
import dev.variate.distributions.profiles.method.OwnDistribution;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.math.BigInteger;
import java.util.List;

/** The values of JavaScript's {@code @stdlib/random} 0.4.1, its biases included. */
@AutoService(Profile.class)
public final class StdlibProfile implements Profile {
  static final String NAME = "stdlib";

  private static final List<String> DISTRIBUTIONS =
      List.of(
          "arcsine",
          "bernoulli",
          "beta",
          "betaprime",
          "binomial",
          "box-muller",
          "cauchy",
          "chi",
          "chisquare",
          "cosine",
          "discrete-uniform",
          "erlang",
          "exponential",
          "f",
          "frechet",
          "gamma",
          "geometric",
          "gumbel",
          "hypergeometric",
          "improved-ziggurat",
          "invgamma",
          "kumaraswamy",
          "laplace",
          "levy",
          "logistic",
          "lognormal",
          "negative-binomial",
          "normal",
          "pareto",
          "poisson",
          "rayleigh",
          "t",
          "triangular",
          "uniform",
          "weibull");

  static boolean isMinstd(String engine) {
    return engine.equals("minstd") || engine.equals("minstd-shuffle");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of JavaScript's @stdlib/random 0.4.1";
  }

  @Override
  public String defaultEngine() {
    return UniformDoubles.TWISTER;
  }

  @Override
  public List<String> distributions() {
    return DISTRIBUTIONS;
  }

  @Override
  public List<DistributionProvider> ownDistributions() {
    return List.of(
        OwnDistribution.standardNormal("box-muller", "standard normal values, in pairs"),
        OwnDistribution.standardNormal(
            "improved-ziggurat", "standard normal values, by Doornik's method"));
  }

  @Override
  public Seed seedFor(String engine, Seed seed) {
    boolean twister = engine.equals(UniformDoubles.TWISTER);
    Seed read =
        twister
            ? seed.list().filter(list -> list.size() == 1).map(l -> Seed.of(l.get(0))).orElse(seed)
            : seed;
    if (twister || isMinstd(engine)) {
      long greatest = twister ? 0xffff_ffffL : LehmerSeeds.GREATEST;
      BigInteger integer = read.integer().orElse(BigInteger.ONE);
      if (integer.signum() <= 0 || integer.compareTo(BigInteger.valueOf(greatest)) > 0) {
        throw new IllegalArgumentException(
            "an integer seed must be from 1 to %s for %s under profile stdlib, but is %s"
                .formatted(greatest, engine, integer));
      }
    }
    return read;
  }

  @Override
  public Seed randomSeed() {
    return Seed.of(LehmerSeeds.random());
  }

  @Override
  public String snapshotName(String distribution) {
    return distribution.equals("pareto") ? "pareto-type1" : distribution;
  }

  @Override
  public boolean hasSignedState(String engine) {
    return isMinstd(engine);
  }

  @Override
  public Draws open(Request request) {
    return Methods.open(new Setup(request));
  }
}
