package dev.variate.spark.cluster;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.List;
import java.util.random.RandomGenerator;

/** A plugin: the sum of two dice. */
public record Dice(long sides) implements Distribution.Discrete {
  @Override
  public double sample(RandomGenerator random) {
    return (double) (2 + random.nextLong(sides) + random.nextLong(sides));
  }

  /** Registers it. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    @Override
    public String name() {
      return "dice";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.count("sides", 1));
    }

    @Override
    public Dice create(Parameters values) {
      return new Dice(values.getLong("sides"));
    }
  }
}
