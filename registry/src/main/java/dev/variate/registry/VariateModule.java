package dev.variate.registry;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.syntax.JsonReader;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A module for Jackson 2, so that a {@link Distribution} or a {@link VectorDistribution} can be a
 * field of your own class. Generators, sets and configurations need no module; with this one, their
 * names are looked up in a registry of your choice. Each is read from an object in our format or
 * from an expression, and written as a snapshot.
 */
public final class VariateModule extends Module {
  private final Registry registry;

  /** Looks names up in this registry. */
  public VariateModule(Registry registry) {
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
    SimpleDeserializers readers = new SimpleDeserializers();
    readers.addDeserializer(Configuration.class, new Reader<>(configuration -> configuration));
    readers.addDeserializer(Generator.class, new Reader<>(registry::generator));
    readers.addDeserializer(GeneratorSet.class, new Reader<>(registry::generatorSet));
    readers.addDeserializer(Distribution.class, new Reader<>(registry::distribution));
    readers.addDeserializer(VectorGenerator.class, new Reader<>(registry::vectorGenerator));
    readers.addDeserializer(VectorDistribution.class, new Reader<>(registry::vectorDistribution));
    context.addDeserializers(readers);
    SimpleSerializers writers = new SimpleSerializers();
    writers.addSerializer(Generator.class, new Writer<>(Generator::snapshot));
    writers.addSerializer(GeneratorSet.class, new Writer<>(GeneratorSet::snapshot));
    writers.addSerializer(
        Distribution.class, new Writer<>(d -> registry.configuration(d).document()));
    writers.addSerializer(VectorGenerator.class, new Writer<>(VectorGenerator::snapshot));
    writers.addSerializer(
        VectorDistribution.class, new Writer<>(d -> registry.vectorConfiguration(d).document()));
    context.addSerializers(writers);
  }

  private static final class Reader<T> extends JsonDeserializer<T> {
    private final Function<Configuration, T> open;

    Reader(Function<Configuration, T> open) {
      this.open = open;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      try {
        return open.apply(new Configuration(DocumentReader.read(JsonReader.read(parser))));
      } catch (IllegalArgumentException e) {
        throw JsonMappingException.from(parser, e.getMessage(), e);
      }
    }
  }

  private static final class Writer<T> extends JsonSerializer<T> {
    private final Function<T, @Nullable Document> describe;

    Writer(Function<T, @Nullable Document> describe) {
      this.describe = describe;
    }

    @Override
    public void serialize(T value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      Document document = describe.apply(value);
      if (document == null) {
        throw JsonMappingException.from(out, JacksonBinding.NO_SNAPSHOT);
      }
      DocumentWriter.write(document, out);
    }
  }
}
