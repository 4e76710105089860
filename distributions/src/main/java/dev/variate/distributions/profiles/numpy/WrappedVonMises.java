package dev.variate.distributions.profiles.numpy;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.Support;
import dev.variate.distributions.VonMises;
import dev.variate.distributions.profiles.method.OwnDistribution;
import java.util.random.RandomGenerator;

/**
 * Von Mises angles, wrapped into a fixed interval as NumPy and Python wrap them. {@link VonMises}
 * lies around mu instead, so their profiles offer this law under its name. It has no density or
 * moments.
 *
 * @param support one whole turn, from -π or from 0
 */
public record WrappedVonMises(double mu, double kappa, Support support) implements Distribution {

  /** The provider for a library whose angles start at {@code least}. */
  public static DistributionProvider from(double least) {
    DistributionProvider unwrapped = new VonMises.Provider();
    Support turn = new Support(least, least + 2 * Math.PI);
    return new OwnDistribution(
        unwrapped.name(),
        unwrapped.aliases(),
        "angles around mu, wrapped as the library wraps them",
        unwrapped.parameters(),
        values -> new WrappedVonMises(values.get("mu"), values.get("kappa"), turn));
  }

  /** Outside a generator, the values come from the method of NumPy's {@code Generator}. */
  @Override
  public double sample(RandomGenerator random) {
    double x = new GeneratorMethods(Engine.from(random)).vonmises(mu, kappa).next();
    return x < support.lower() ? x + 2 * Math.PI : x;
  }
}
