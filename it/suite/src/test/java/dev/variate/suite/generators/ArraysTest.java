package dev.variate.suite.generators;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.registry.ElementType;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.ShapedArray;
import dev.variate.registry.Target;
import dev.variate.suite.Vectors;
import java.nio.DoubleBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArraysTest {
  private static Generator generator(String expression) {
    return REGISTRY.generator(expression, Options.defaults().seed(1));
  }

  @Test
  void stridedFillsMatchStdlib() {
    List<JsonNode> rows =
        Vectors.rows("js-others.jsonl").stream()
            .filter(row -> row.path("call").asText().equals("fill"))
            .toList();
    assertEquals(8, rows.size());
    for (JsonNode row : rows) {
      JsonNode call = row.get("args").get(0);
      double[] out = new double[call.get("length").asInt()];
      Generator generator = REGISTRY.fromJSON(row.get("engine").toString());
      int count = call.get("n").asInt();
      int stride = call.get("stride").asInt();
      if (call.has("offset")) {
        generator.fillStrided(Target.of(out), count, stride, call.get("offset").asInt());
      } else {
        generator.fillStrided(Target.of(out), count, stride);
      }
      assertArrayEquals(
          row.get("values").valueStream().mapToDouble(JsonNode::asDouble).toArray(),
          out,
          row.toString());
    }
  }

  @Test
  void everyTypeHoldsTheValuesOfNext() {
    int length = 2500;
    Generator start = generator("binomial(200, 0.7)");
    float[] floats = new float[length];
    long[] longs = new long[length];
    int[] ints = new int[length];
    byte[] bytes = new byte[length];
    int[][][] nested = new int[5][25][20];
    start.copy().fill(floats);
    start.copy().fill(longs);
    start.copy().fill(ints);
    start.copy().fill(bytes);
    start.copy().fillRows(nested);
    ShapedArray shaped = start.copy().array(ElementType.INT16, 5, 25, 20);
    for (int i = 0; i < length; i++) {
      long value = start.nextLong();
      assertEquals((float) value, floats[i]);
      assertEquals(value, longs[i]);
      assertEquals(value, ints[i]);
      assertEquals(value, Byte.toUnsignedInt(bytes[i]));
      assertEquals(value, nested[i / 500][i / 20 % 25][i % 20]);
      assertEquals((double) value, shaped.get(i / 500, i / 20 % 25, i % 20));
      assertEquals(value, shaped.flat(short[].class)[i]);
    }
  }

  @Test
  void aBufferIsFilledFromItsPositionToItsLimit() {
    DoubleBuffer buffer = DoubleBuffer.allocate(4).position(1).limit(3);
    generator("normal").fill(Target.of(buffer));
    Generator twin = generator("normal");
    assertArrayEquals(new double[] {0, twin.next(), twin.next(), 0}, buffer.array());
    assertEquals(1, buffer.position());
  }

  @Test
  void floatsStayInsideTheSupport() {
    float[] values = new float[1];
    REGISTRY.generator("uniform", Options.defaults().prng(() -> 1 - 0x1p-40)).fill(values);
    assertEquals(Math.nextDown(1f), values[0]);
    REGISTRY.generator("uniform(0.7, 1)", Options.defaults().prng(() -> 0.0)).fill(values);
    assertTrue(values[0] >= 0.7 && values[0] < 0.7000001, () -> "" + values[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discrete-uniform(20000001, 20000005)   | 2^24
          discrete-uniform(-20000005, 0)         | 2^24
          poisson(1e12)                          | 2^24
          uniform(1e39, 2e39)                    | 3.4e38
          uniform(-1e39, 0)                      | 3.4e38
          normal(0, 1e39)                        | 3.4e38
          pareto(0.01, 1)                        | 3.4e38
          normal(0, 1e-50)                       | 1.4e-45
          lognormal(-200, 1)                     | 1.4e-45
          uniform(0.1, 0.100000000001)           | no float lies in the support
          """)
  void whatFloatsCannotHoldIsRefusedBeforeAnythingIsDrawn(String expression, String cause) {
    Generator generator = generator(expression);
    String before = generator.toJSON();
    assertRefused(() -> generator.fill(new float[1]), "float", cause);
    assertRefused(() -> generator.fill(Target.of(new float[1])), cause);
    assertRefused(() -> generator.fillRows(new float[1][1]), cause);
    assertRefused(() -> generator.array(ElementType.FLOAT32, 1), cause);
    assertEquals(before, generator.toJSON());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cauchy",
        "pareto(0.3, 1)",
        "gamma(0.003, 1)",
        "geometric(1e-6)",
        "discrete-uniform(-16777216, 16777216)",
        "discrete-uniform(33554432, 33554432)"
      })
  void aRareTailOrAnUnderflowDoesNotKeepFloatsFromBeingDrawn(String expression) {
    float[] floats = new float[1000];
    generator(expression).fill(floats);
    Generator twin = generator(expression);
    for (float value : floats) {
      assertEquals((float) twin.next(), value);
    }
  }

  @Test
  void aRareValueThatNoFloatHoldsIsRefusedWhenItIsDrawn() {
    // One value in two million is beyond the type in each.
    for (String expression : List.of("discrete-uniform(0, 16777232)", "uniform(0, 3.4028252e38)")) {
      Generator generator = generator(expression);
      float[] block = new float[100_000];
      assertRefused(
          () -> {
            for (int i = 0; i < 500; i++) {
              generator.fill(block);
            }
          },
          "does not fit the type float");
    }
  }

  @Test
  void whatCannotBeDoneIsRefusedBeforeAnythingIsDrawn() {
    Generator wide = generator("poisson(1e12)");
    String before = wide.toJSON();
    Target target = Target.of(new double[8]);
    assertRefused(() -> wide.fill(new int[3]), "int");
    assertRefused(() -> wide.fillStrided(target, 5, 2), "index 8");
    assertRefused(() -> wide.fillStrided(target, 3, -2, 3), "index -1");
    assertRefused(() -> wide.fillStrided(target, Integer.MAX_VALUE, Integer.MIN_VALUE), "outside");
    assertRefused(() -> wide.fill(new double[4], 2, 5), "length of 4");
    assertRefused(() -> wide.fillRows(new double[][] {new double[2], null}), "null");
    assertRefused(() -> wide.array(ElementType.FLOAT64, 65536, 65536, 65536, 65536), "more than");
    assertRefused(() -> wide.array(ElementType.FLOAT64, 2, -1), "negative");
    assertRefused(
        () -> wide.fill(Target.of(DoubleBuffer.allocate(1).asReadOnlyBuffer())), "read-only");
    assertRefused(() -> wide.skip(-1), "count");
    wide.fillStrided(target, -3, 100);
    assertEquals(before, wide.toJSON());
    assertRefused(() -> generator("normal").fill(new long[3]), "discrete");
    assertRefused(() -> generator("normal").nextLong(), "continuous");
  }
}
