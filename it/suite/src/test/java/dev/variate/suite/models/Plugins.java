package dev.variate.suite.models;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.random.RandomGenerator;

/** Users' plugins, for the tests of names and snapshots. */
public final class Plugins {
  private Plugins() {}

  static Registry with(Plugin... plugins) {
    Registry.Builder builder = Registry.builder();
    List.of(plugins).forEach(builder::add);
    return builder.build();
  }

  /** Uniform from x to x + 1. */
  public record Step(double x) implements Distribution {
    public Step {
      Parameter.finite("x").check(x);
    }

    @Override
    public double sample(RandomGenerator random) {
      return x + random.nextDouble();
    }

    @Override
    public double cdf(double value) {
      return Math.min(Math.max(value - x, 0), 1);
    }
  }

  /** Offers {@link Step} under any name; without one it takes a name of a later built-in. */
  public record StepProvider(String name, List<String> aliases) implements DistributionProvider {
    public StepProvider() {
      this("constant", List.of("affine", "truncate"));
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.finite("x"));
    }

    @Override
    public Step create(Parameters values) {
      return new Step(values.get("x"));
    }
  }
}
