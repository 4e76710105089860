package dev.variate.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** Sends the suite's cases of every family, and every engine, through Spark's own Kryo. */
class KryoTest {
  private static final Path SUITE = Path.of("../it/suite/src/test/resources");
  private static final Registry REGISTRY = Registry.load();
  private static final Options SEEDED = Options.defaults().seed(1);
  private static final ClassTag<Object> TAG = ClassTag.apply(Object.class);

  /** The manual quotes it, so that a search finds the setting. */
  private static final String REFUSAL = "can't get field offset on a record class";

  private final SerializerInstance plain = new KryoSerializer(new SparkConf(false)).newInstance();

  @Test
  void withoutSetUpACopyIsExactOrTheSenderFails() throws IOException {
    assertTrue(Files.readString(Path.of("../docs/spark.md")).contains(REFUSAL));
    for (Object value : everything()) {
      ByteBuffer bytes;
      try {
        bytes = plain.serialize(value, TAG);
      } catch (RuntimeException refusal) {
        assertNamesARecord(refusal);
        assertFalse(isPlainClass(value), value::toString);
        continue;
      }
      assertEquals(behaviour(value), behaviour(plain.deserialize(bytes, TAG)), value::toString);
    }
  }

  private static boolean isPlainClass(Object value) {
    return value.getClass().getPackageName().equals("dev.variate.distributions")
        && !value.getClass().isRecord();
  }

  private static void assertNamesARecord(Throwable refusal) {
    assertTrue(
        Stream.iterate(refusal, cause -> cause != null, Throwable::getCause)
            .anyMatch(cause -> String.valueOf(cause.getMessage()).contains(REFUSAL)),
        refusal::toString);
  }

  @Test
  void theRegistratorCarriesEverything() throws IOException {
    SparkConf conf =
        new SparkConf(false).set("spark.kryo.registrator", VariateKryoRegistrator.class.getName());
    SerializerInstance kryo = new KryoSerializer(conf).newInstance();
    for (Object value : everything()) {
      Object copy = kryo.deserialize(kryo.serialize(value, TAG), TAG);
      assertEquals(behaviour(value), behaviour(copy), value::toString);
    }
  }

  private static Object behaviour(Object value) {
    SplittableRandom random = new SplittableRandom(1);
    if (value instanceof Distribution d) {
      double x = d.sample(random);
      return List.of(d, x, d.support(), d.pdf(x), d.cdf(x), d.sf(x), d.quantile(0.3));
    } else if (value instanceof VectorDistribution d) {
      double[] x = d.sample(random);
      return List.of(d, Arrays.toString(x), d.logPdf(x));
    } else if (value instanceof Engine engine) {
      return List.of(engine.nextLong(), engine.child(1).nextLong(), engine.name());
    } else if (value instanceof VectorGenerator vectors) {
      return Arrays.toString(vectors.next());
    }
    return (value instanceof GeneratorSet set ? set.get("a") : (Generator) value).next();
  }

  private static List<Object> everything() throws IOException {
    List<Object> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(SUITE.resolve("cases"))) {
      for (Path file : files.toList()) {
        lines(file).forEach(line -> all.add(REGISTRY.distribution(line)));
      }
    }
    assertFalse(all.isEmpty());
    lines(SUITE.resolve("vector-cases.txt"))
        .forEach(line -> all.add(REGISTRY.vectorDistribution(line)));
    REGISTRY.engines().stream()
        .filter(EngineProvider::isSeedable)
        .forEach(provider -> all.add(REGISTRY.engine(provider.name(), SEEDED)));
    all.add(REGISTRY.generator("gamma(2, 1)", SEEDED));
    all.add(REGISTRY.vectorGenerator("ball(2)", SEEDED));
    all.add(REGISTRY.generatorSet(Configuration.fromJSON("{\"generators\": {\"a\": \"t(3)\"}}")));
    return all;
  }

  private static Stream<String> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(line -> !line.isEmpty());
  }
}
