package dev.variate.distributions.profiles.numpy;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Engine;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Support;
import dev.variate.distributions.profiles.method.OwnDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Families that the libraries sample and the catalog lacks. A profile offers them as its own, with
 * a support but no density or moments. Once the catalog has one, deleting its entry here hands the
 * name over, and the profiles' values stay as they are. Von Mises must keep its entry, since the
 * libraries wrap its angles into a fixed interval.
 */
public final class SampleOnlyFamilies {
  private static final String VON_MISES = "von-mises";
  private static final Parameter NONCENTRALITY = Parameter.nonNegative("lambda");

  private SampleOnlyFamilies() {}

  /** The providers for those of a profile's names that are such families. */
  public static List<DistributionProvider> among(List<String> names) {
    return among(names, new Support(-Math.PI, Math.PI));
  }

  /** As {@link #among(List)}, for a library that wraps von Mises angles into this interval. */
  public static List<DistributionProvider> among(List<String> names, Support angles) {
    return Stream.of(
            provider(
                VON_MISES,
                List.of("circular-normal"),
                "angles around mu, wrapped as the library wraps them",
                angles,
                Parameter.finite("mu"),
                Parameter.nonNegative("kappa")),
            provider(
                "noncentral-chisquare",
                List.of("noncentral-chi-squared", "ncx2"),
                "a sum of squares of normal values with any means",
                Support.NON_NEGATIVE,
                Parameter.positive("k"),
                NONCENTRALITY),
            provider(
                "noncentral-f",
                List.of("ncf"),
                "the F distribution with a noncentral numerator",
                Support.NON_NEGATIVE,
                Parameter.positive("d1"),
                Parameter.positive("d2"),
                NONCENTRALITY))
        .filter(provider -> names.contains(provider.name()))
        .toList();
  }

  private static DistributionProvider provider(
      String name, List<String> aliases, String summary, Support support, Parameter... parameters) {
    return new OwnDistribution(
        name,
        aliases,
        summary,
        List.of(parameters),
        values -> {
          List<Double> numbers = Arrays.stream(parameters).map(p -> values.get(p.name())).toList();
          return new SampleOnly(name, numbers, support);
        });
  }

  /** Outside a generator, its values come from the methods of NumPy's {@code Generator}. */
  private record SampleOnly(String name, List<Double> parameters, Support support)
      implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      List<Parameter> declared = among(List.of(name)).get(0).parameters();
      double x =
          NumpyProfile.TABLE
              .open(
                  new GeneratorMethods(Engine.from(random)),
                  name,
                  Parameters.of(declared, parameters))
              .next();
      return name.equals(VON_MISES) && x < support.lower() ? x + 2 * Math.PI : x;
    }
  }
}
