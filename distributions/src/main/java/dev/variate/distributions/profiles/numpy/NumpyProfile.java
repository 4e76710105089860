package dev.variate.distributions.profiles.numpy;

import com.google.auto.service.AutoService;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.distributions.profiles.method.Refusals;
import java.math.BigInteger;
import java.util.List;

/** The values of NumPy 2.4's {@code Generator}. Half a word is kept by the engine, not here. */
@AutoService(Profile.class)
public final class NumpyProfile implements Profile {
  static final String NAME = "numpy";

  private static final List<String> DISTRIBUTIONS =
      List.of(
          "beta",
          "binomial",
          "categorical",
          "cauchy",
          "chisquare",
          "discrete-uniform",
          "exponential",
          "f",
          "gamma",
          "geometric",
          "gumbel",
          "hypergeometric",
          "laplace",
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
          "wald",
          "weibull");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the values of NumPy 2.4's Generator";
  }

  @Override
  public String defaultEngine() {
    return "pcg64";
  }

  @Override
  public List<String> distributions() {
    return DISTRIBUTIONS;
  }

  @Override
  public Seed seedFor(String engine, Seed seed) {
    for (BigInteger integer : seed.integer().map(List::of).or(seed::list).orElse(List.of())) {
      if (integer.signum() < 0) {
        throw new IllegalArgumentException(
            "seed must not be negative under profile numpy, as in NumPy, but is " + seed);
      }
    }
    return seed;
  }

  @Override
  public Draws open(Request request) {
    Refusals.checkNoCarry(request);
    return new Methods(request).open();
  }
}
