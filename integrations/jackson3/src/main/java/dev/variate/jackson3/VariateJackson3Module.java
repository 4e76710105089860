package dev.variate.jackson3;

import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * A module for Jackson 3, so that a {@link Distribution} or a {@link VectorDistribution} can be a
 * field of your own class. It reads and writes what {@link dev.variate.registry.VariateModule} does
 * under Jackson 2, and {@code findAndAddModules()} finds it.
 */
public final class VariateJackson3Module extends JacksonModule {
  private final Registry registry;

  /** Looks names up in {@link Registry#load()}. */
  public VariateJackson3Module() {
    this(Registry.load());
  }

  /** Looks names up in this registry, also those of generators and sets. */
  public VariateJackson3Module(Registry registry) {
    this.registry = registry;
  }

  @Override
  public String getModuleName() {
    return "variate";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addDeserializers(
        new SimpleDeserializers()
            .addDeserializer(Generator.class, new Opener<>(registry::generator))
            .addDeserializer(GeneratorSet.class, new Opener<>(registry::generatorSet))
            .addDeserializer(VectorGenerator.class, new Opener<>(registry::vectorGenerator))
            .addDeserializer(Distribution.class, new Opener<>(registry::distribution))
            .addDeserializer(VectorDistribution.class, new Opener<>(registry::vectorDistribution)));
    context.addSerializers(
        new SimpleSerializers()
            .addSerializer(Distribution.class, new Describer<>(registry::configuration))
            .addSerializer(
                VectorDistribution.class, new Describer<>(registry::vectorConfiguration)));
  }

  private static final class Opener<T> extends ValueDeserializer<T> {
    private final Function<Configuration, T> open;

    Opener(Function<Configuration, T> open) {
      this.open = open;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      try {
        return open.apply(context.readValue(parser, Configuration.class));
      } catch (IllegalArgumentException e) {
        throw DatabindException.from(parser, e.getMessage(), e);
      }
    }
  }

  private static final class Describer<T> extends ValueSerializer<T> {
    private final Function<T, Configuration> describe;

    Describer(Function<T, Configuration> describe) {
      this.describe = describe;
    }

    @Override
    public void serialize(T value, JsonGenerator out, SerializationContext context) {
      context.writeValue(out, describe.apply(value));
    }
  }
}
