package dev.variate.registry.model;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** As {@link Recognizer}, for a distribution of vectors. */
public final class VectorRecognizer {
  private static final int PROBES = 8;

  private VectorRecognizer() {}

  /** The model of this distribution. */
  public static VectorModel recognize(Catalog catalog, VectorDistribution distribution) {
    for (VectorDistributionProvider provider : catalog.vectorDistributions()) {
      try {
        Optional<Parameters> values = provider.parametersOf(distribution);
        if (values.isPresent() && makes(provider, values.get(), distribution)) {
          return withParts(
              provider,
              values.get(),
              distribution,
              part -> Recognizer.recognize(catalog, part),
              part -> recognize(catalog, part));
        }
      } catch (IllegalArgumentException outsideItsRules) {
        // Another provider of the same class may take these values.
      }
    }
    return new VectorModel.Unnamed(
        distribution,
        distribution.getClass().getName()
            + " has no registered name to save it under; give it a VectorDistributionProvider"
            + " that makes an equal distribution from the parameters that it reads back");
  }

  /** The model of a provider's distribution, which has a name only if all its parts have. */
  static VectorModel withParts(
      VectorDistributionProvider provider,
      Parameters values,
      VectorDistribution distribution,
      Function<Distribution, Model.Fixed> modelOfPart,
      Function<VectorDistribution, VectorModel> modelOfVectorPart) {
    List<Term> parts = new ArrayList<>();
    List<Plugin> plugins = new ArrayList<>(List.of(provider));
    for (Parameter parameter : values.declared()) {
      if (parameter.kind() == Parameter.Kind.VECTOR_DISTRIBUTION) {
        VectorModel part = modelOfVectorPart.apply(values.getVectorDistribution(parameter.name()));
        if (part instanceof VectorModel.Unnamed unnamed) {
          return new VectorModel.Unnamed(distribution, unnamed.reason());
        }
        parts.add(part.term());
        plugins.addAll(((VectorModel.Named) part).plugins());
      }
      for (Distribution given : Recognizer.partsOf(values, parameter)) {
        Model.Fixed part = modelOfPart.apply(given);
        if (part instanceof Model.Unregistered unregistered) {
          return new VectorModel.Unnamed(distribution, unregistered.reason());
        }
        parts.add(part.term());
        ((Model.Bound) part).providers().forEach(plugins::add);
      }
    }
    return new VectorModel.Named(
        provider, values, parts, plugins.stream().distinct().toList(), distribution);
  }

  private static boolean makes(
      VectorDistributionProvider provider, Parameters values, VectorDistribution distribution) {
    VectorDistribution made = provider.create(values);
    // A class without equals, or a record with an array, equals not even its own twin.
    return made.equals(distribution)
        || (!made.equals(provider.create(values))
            && Arrays.deepEquals(behaviour(made), behaviour(distribution)));
  }

  private static double[][] behaviour(VectorDistribution distribution) {
    SideStream random = new SideStream(0);
    return Stream.generate(() -> distribution.sample(random))
        .limit(PROBES)
        .toArray(double[][]::new);
  }
}
