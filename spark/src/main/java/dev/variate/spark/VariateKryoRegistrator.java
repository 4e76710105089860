package dev.variate.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets Kryo carry every distribution, engine and generator; name this class in {@code
 * spark.kryo.registrator}. The Kryo that Spark ships cannot copy a Java record, and many
 * distributions are records.
 */
public final class VariateKryoRegistrator implements KryoRegistrator {
  /** Called by Spark. */
  public VariateKryoRegistrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    Stream.of(
            Distribution.class,
            VectorDistribution.class,
            Seed.class,
            Engine.class,
            Generator.class,
            VectorGenerator.class,
            GeneratorSet.class,
            Configuration.class,
            Options.class)
        .forEach(type -> kryo.addDefaultSerializer(type, JavaSerializer.class));
  }
}
