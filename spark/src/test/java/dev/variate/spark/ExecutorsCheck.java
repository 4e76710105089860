package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.api.Test;

/** The part of {@code it/scripts/spark-check.sh} that makes sense only on its cluster. */
class ExecutorsCheck {
  private final JavaSparkContext context = new JavaSparkContext(SPARK.sparkContext());

  @Test
  void tasksRunInOtherJvmsOnTheVersionThatWasAskedFor() {
    assertEquals(System.getProperty("variate.spark.version"), SPARK.version());
    assertInstanceOf(KryoSerializer.class, SparkEnv.get().serializer());
    List<Long> processes =
        context.parallelize(List.of(1, 2), 2).map(i -> ProcessHandle.current().pid()).collect();
    assertFalse(processes.contains(ProcessHandle.current().pid()));
  }

  @Test
  void broadcastsGiveTheValuesOfTheDriver() throws Exception {
    Broadcast<Distribution> die =
        context.broadcast(REGISTRY.distribution("discrete-uniform(2, 5)"));
    Broadcast<Distribution> composed =
        context.broadcast(REGISTRY.distribution("1 + mixture([1, 2], [normal, gamma(2, 1)])"));
    Broadcast<VectorDistribution> vectors =
        context.broadcast(REGISTRY.vectorDistribution("joint(gumbel-copula(2), [normal, t(3)])"));
    Broadcast<Generator> generator =
        context.broadcast(REGISTRY.generator("normal", Options.defaults().seed(1)));
    Function<Integer, String> draw =
        i -> {
          SplittableRandom random = new SplittableRandom(i);
          return List.of(
                  die.value().sample(random),
                  composed.value().sample(random),
                  vectors.value().sample(random)[1],
                  generator.value().child(i).next())
              .toString();
        };
    assertEquals(
        List.of(draw.call(1), draw.call(2)),
        context.parallelize(List.of(1, 2), 2).map(draw).collect());
  }
}
