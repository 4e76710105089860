package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Plugin;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the providers of single values and of vectors have in common. */
record Factory(
    Plugin plugin,
    String name,
    List<Parameter> parameters,
    Function<Parameters, Object> creator,
    Function<Object, Optional<Parameters>> reader) {

  static Factory of(DistributionProvider provider) {
    return new Factory(
        provider,
        provider.name(),
        provider.parameters(),
        provider::create,
        made -> provider.parametersOf((Distribution) made));
  }

  static Factory of(VectorDistributionProvider provider) {
    return new Factory(
        provider,
        provider.name(),
        provider.parameters(),
        provider::create,
        made -> provider.parametersOf((VectorDistribution) made));
  }

  /** A {@link Distribution} or a {@link VectorDistribution}. */
  Object create(Parameters values) {
    return creator.apply(values);
  }

  Optional<Parameters> parametersOf(Object made) {
    return reader.apply(made);
  }
}
