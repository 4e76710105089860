package dev.variate.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.variate.api.Distribution;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** Sends the suite's cases of every family through Spark's own Kryo. */
class KryoTest {
  private static final Path CASES = Path.of("../it/suite/src/test/resources/cases");

  @Test
  void familiesThatAreClassesNeedNoSetUp() throws IOException {
    List<Distribution> classes =
        cases().stream()
            .filter(d -> d.getClass().getPackageName().equals("dev.variate.distributions"))
            .filter(d -> !d.getClass().isRecord())
            .toList();
    assertCopied(new SparkConf(false), classes);
  }

  @Test
  void theRegistratorCarriesEveryFamily() throws IOException {
    String registrator = VariateKryoRegistrator.class.getName();
    assertCopied(new SparkConf(false).set("spark.kryo.registrator", registrator), cases());
  }

  private static void assertCopied(SparkConf conf, List<Distribution> distributions) {
    assertFalse(distributions.isEmpty());
    SerializerInstance kryo = new KryoSerializer(conf).newInstance();
    ClassTag<Distribution> tag = ClassTag.apply(Distribution.class);
    for (Distribution d : distributions) {
      List<Object> expected = behaviour(d);
      assertEquals(expected, behaviour(kryo.deserialize(kryo.serialize(d, tag), tag)), d::toString);
    }
  }

  private static List<Object> behaviour(Distribution d) {
    double x = d.sample(new SplittableRandom(1));
    return List.of(d, x, d.support(), d.pdf(x), d.cdf(x), d.sf(x), d.quantile(0.3));
  }

  private static List<Distribution> cases() throws IOException {
    Registry registry = Registry.load();
    List<Distribution> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path file : files.toList()) {
        Files.readAllLines(file).stream()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(line -> all.add(registry.distribution(line)));
      }
    }
    return all;
  }
}
