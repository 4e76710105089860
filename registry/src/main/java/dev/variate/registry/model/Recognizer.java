package dev.variate.registry.model;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.Truncated;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.model.Model.Bound;
import dev.variate.registry.model.Model.Fixed;
import dev.variate.registry.model.Model.Unregistered;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * Finds the provider and the parameters of a distribution that was made in code. A provider counts
 * only if it makes the same distribution again from the parameters that it reads.
 */
public final class Recognizer {
  private static final int PROBES = 64;

  private Recognizer() {}

  /** The model of this distribution. */
  public static Fixed recognize(Catalog catalog, Distribution distribution) {
    return recognize(catalog, distribution, 1);
  }

  private static Fixed recognize(Catalog catalog, Distribution distribution, int depth) {
    if (depth > Limits.TERM_DEPTH) {
      return new Unregistered(
          distribution, "distributions nest deeper than the limit of " + Limits.TERM_DEPTH);
    }
    if (distribution instanceof Truncated truncated) {
      Fixed base = recognize(catalog, truncated.base(), depth + 1);
      return base instanceof Bound bound
          ? bound.truncatedAs(distribution)
          : new Unregistered(distribution, ((Unregistered) base).reason());
    }
    Unregistered unregistered = Unregistered.of(distribution);
    for (DistributionProvider provider : catalog.distributions()) {
      try {
        Optional<Parameters> values = provider.parametersOf(distribution);
        if (values.isEmpty()) {
          continue;
        }
        if (makes(provider, values.get(), distribution)) {
          return withParts(
              provider, values.get(), distribution, part -> recognize(catalog, part, depth + 1));
        }
      } catch (IllegalArgumentException outsideItsRules) {
        // Another provider of the same class may take these values.
      }
      String reason =
          distribution.getClass().getName()
              + " cannot be saved: the provider of "
              + provider.name()
              + " does not make an equal distribution from the parameters that it reads back;"
              + " declare every field as a parameter, or override parametersOf";
      unregistered = new Unregistered(distribution, reason);
    }
    return unregistered;
  }

  /** The model of a provider's distribution, which is registered only if all its parts are. */
  static Fixed withParts(
      DistributionProvider provider,
      Parameters values,
      Distribution distribution,
      Function<Distribution, Fixed> modelOfPart) {
    List<Bound> parts = new ArrayList<>();
    for (Parameter parameter : values.declared()) {
      if (parameter.kind() == Parameter.Kind.VECTOR_DISTRIBUTION) {
        return new Unregistered(
            distribution,
            provider.name() + " cannot be saved: only a distribution of vectors may hold another");
      }
      for (Distribution part : partsOf(values, parameter)) {
        Fixed model = modelOfPart.apply(part);
        if (model instanceof Unregistered unregistered) {
          return new Unregistered(distribution, unregistered.reason());
        }
        parts.add((Bound) model);
      }
    }
    return new Bound(provider, values, List.copyOf(parts), distribution);
  }

  /** The distributions of single values that one parameter holds. */
  static List<Distribution> partsOf(Parameters values, Parameter parameter) {
    return switch (parameter.kind()) {
      case DISTRIBUTION -> List.of(values.getDistribution(parameter.name()));
      case DISTRIBUTIONS -> values.getDistributions(parameter.name());
      case NUMBER, LIST, MATRIX, VECTOR_DISTRIBUTION -> List.of();
    };
  }

  private static boolean makes(
      DistributionProvider provider, Parameters values, Distribution distribution) {
    // The built-ins are tested for this, and making one again may mean sorting a million values.
    if (BuiltIns.contains(provider)) {
      return true;
    }
    Distribution made = provider.create(values);
    if (made.equals(distribution)) {
      return true;
    }
    // Without a usable equals, as in a record with an array, compare what the two compute.
    return !made.equals(provider.create(values))
        && Arrays.equals(behaviour(made), behaviour(distribution));
  }

  private static double[] behaviour(Distribution distribution) {
    SideStream random = new SideStream(0);
    double[] seen = new double[2 * PROBES + 2];
    for (int i = 0; i < PROBES; i++) {
      double x = distribution.sample(random);
      seen[2 * i] = x;
      seen[2 * i + 1] = orNaN(() -> distribution.cdf(x));
    }
    seen[2 * PROBES] = orNaN(() -> distribution.support().lower());
    seen[2 * PROBES + 1] = orNaN(() -> distribution.support().upper());
    return seen;
  }

  /** The user did not ask for this call, so a function that a plugin left unwritten is no fault. */
  private static double orNaN(DoubleSupplier call) {
    try {
      return call.getAsDouble();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error unwritten) {
      // Kotlin and Scala throw an Error for unwritten code.
      return Double.NaN;
    }
  }
}
