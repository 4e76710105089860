package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class VectorFrameTest {
  @Test
  void rowsAreTheVectorsOfPlainJava() {
    VectorGenerator generator = REGISTRY.vectorGenerator("ball(40)", Options.defaults().seed(1));
    generator.skip(3);
    List<Row> rows =
        Variates.frame(SPARK, generator, 5001, 2).select("x39", "id", "x2").collectAsList();
    assertEquals(5001, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double[] x = generator.next();
      Row row = rows.get(i);
      assertEquals(List.of(x[39], (long) i, x[2]), List.of(row.get(0), row.get(1), row.get(2)));
    }
  }

  @Test
  void sqlGivesCountsAsIntegers() {
    Variates.register(SPARK, REGISTRY);
    double[] x =
        REGISTRY.vectorGenerator("multinomial(90, [1, 2])", Options.defaults().seed(4)).next();
    Row row =
        SPARK
            .sql("SELECT x0, x1 FROM variate_frame('multinomial(90, [1, 2])', 4, 10) WHERE id = 0")
            .first();
    assertEquals(List.of((long) x[0], (long) x[1]), List.of(row.get(0), row.get(1)));
  }

  @Test
  void anEngineThatCannotSkipIsRefused() {
    VectorGenerator slow = REGISTRY.vectorGenerator("ball(2)", Options.defaults().prng("sfc64"));
    assertThrows(IllegalArgumentException.class, () -> Variates.frame(SPARK, slow, 10));
  }
}
