package dev.variate.registry.sampling;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.term.Name;

/** The built-ins that sampling rests on, whatever plugins have taken their plain names. */
record BuiltInLaws(Catalog catalog) {
  Distribution distribution(String name, double... values) {
    DistributionProvider provider = catalog.distribution(BuiltIns.PREFIX + name);
    return provider.create(Parameters.ofNumbers(provider.parameters(), values));
  }

  /** The scrambled sequence that reaches as far as this dimension. */
  VectorDistribution.Sequence sequence(SamplingDesign sampling, long dimension) {
    VectorDistributionProvider provider =
        (VectorDistributionProvider) catalog.generator(Name.of(BuiltIns.PREFIX + sampling), null);
    Parameter size = provider.parameters().get(0);
    if (dimension >= size.greatest()) {
      throw new IllegalArgumentException(
          "the sampling %s has %s dimensions, but %s are needed"
              .formatted(sampling, (long) size.greatest(), dimension + 1));
    }
    return (VectorDistribution.Sequence)
        provider.create(Parameters.ofNumbers(provider.parameters(), dimension + 1.0));
  }
}
