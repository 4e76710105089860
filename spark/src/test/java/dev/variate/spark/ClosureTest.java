package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.module.scala.DefaultScalaModule;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.Test;

class ClosureTest {
  @Test
  void capturedObjectsContinueFromTheirState() throws Exception {
    Engine engine = REGISTRY.engine("sfc64");
    engine.nextInt(); // Leaves half a word pending.
    Generator generator = REGISTRY.generator("normal", Options.defaults().profile("numpy"));
    generator.skip(3);
    Distribution cut = REGISTRY.distribution("gamma(2, 5)").truncate(1, 2);
    Function<Long, List<Object>> draw =
        id ->
            List.of(
                engine.nextInt(), generator.next(), cut.sample(engine), generator.child(id).next());
    List<List<Object>> remote = SPARK.range(7, 8, 1, 1).javaRDD().map(draw).collect();
    assertEquals(List.of(draw.call(7L)), remote);
  }

  @Test
  void theTestsRunOnTheJacksonThatSparkShips() {
    DefaultScalaModule sparks = new DefaultScalaModule();
    assertEquals(sparks.version().toString(), new ObjectMapper().version().toString());
    assertEquals(sparks.version().toString(), new ObjectMapper().getFactory().version().toString());
  }
}
