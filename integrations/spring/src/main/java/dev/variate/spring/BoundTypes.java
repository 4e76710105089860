package dev.variate.spring;

import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/** The types that a field may have. As a converter, it reads the text of a {@code DefaultValue}. */
final class BoundTypes implements ConditionalGenericConverter {
  private static final Map<Class<?>, BiFunction<Registry, Configuration, Object>> OPENERS =
      Map.of(
          Configuration.class, (registry, configuration) -> configuration,
          Generator.class, Registry::generator,
          GeneratorSet.class, Registry::generatorSet,
          Distribution.class, Registry::distribution,
          VectorGenerator.class, Registry::vectorGenerator,
          VectorDistribution.class, Registry::vectorDistribution);

  private final Supplier<Registry> registry;

  BoundTypes(Supplier<Registry> registry) {
    this.registry = registry;
  }

  boolean contains(Class<?> type) {
    return OPENERS.containsKey(type);
  }

  Object open(Class<?> type, Configuration configuration) {
    return Objects.requireNonNull(OPENERS.get(type)).apply(registry.get(), configuration);
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return OPENERS.keySet().stream()
        .map(type -> new ConvertiblePair(String.class, type))
        .collect(Collectors.toSet());
  }

  /** Spring also offers the converter for subtypes, such as a family's own class. */
  @Override
  public boolean matches(TypeDescriptor from, TypeDescriptor to) {
    return contains(to.getType());
  }

  @Override
  public @Nullable Object convert(@Nullable Object text, TypeDescriptor from, TypeDescriptor to) {
    return text == null ? null : open(to.getType(), Configuration.fromExpression(text.toString()));
  }
}
