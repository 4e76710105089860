package dev.variate.tck;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.api.Distribution;
import dev.variate.api.SideStream;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fit test tells near neighbours apart, on any seed, and is not misled by rounding. */
class FitTest {
  private static final Registry REGISTRY = Registry.load();

  private static Consumer<double[]> values(String expression, int seed) {
    return REGISTRY.generator(expression, Options.defaults().seed(seed))::fill;
  }

  private static void assertRejected(Distribution d, Consumer<double[]> values) {
    assertEquals(
        Result.Outcome.FAILED, assertThrows(Verdict.class, () -> Fit.check(d, values)).outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1)        | normal(0.015, 1)
          normal(0, 1)        | normal(0, 1.012)
          normal(0, 1)        | t(80)
          gamma(2, 1)         | gamma(2.02, 1)
          poisson(100)        | binomial(3000, 0.033333333333333)
          bernoulli(0.5)      | bernoulli(0.506)
          bernoulli(1e-7)     | bernoulli(5e-5)
          beta(0.01, 0.01)    | beta(0.0105, 0.0105)
          """)
  void aSlightlyWrongSamplerIsRejected(String claimed, String drawn) {
    for (int seed = 0; seed < 3; seed++) {
      assertRejected(REGISTRY.distribution(claimed), values(drawn, seed));
    }
  }

  @Test
  void theSumOfTwelveUniformsIsNoNormal() {
    SideStream random = new SideStream(1);
    assertRejected(
        REGISTRY.distribution("normal"),
        out ->
            Arrays.setAll(
                out,
                i -> IntStream.range(0, 12).mapToDouble(k -> random.nextDouble() - 0.5).sum()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta(0.001, 0.001)",
        "gamma(0.0001, 1)",
        "pareto(0.001, 1)",
        "normal(1, 1e-16)",
        "poisson(1e-9)"
      })
  void valuesThatPileUpThroughRoundingPass(String expression) {
    assertDoesNotThrow(() -> Fit.check(REGISTRY.distribution(expression), values(expression, 1)));
  }
}
