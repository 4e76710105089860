package dev.variate.suite.profiles;

import static dev.variate.suite.profiles.Cases.REGISTRY;
import static dev.variate.suite.profiles.Cases.assertRefused;
import static dev.variate.suite.profiles.Cases.draw;
import static dev.variate.suite.profiles.Cases.under;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.registry.Options;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stdlib     | hypergeometric(200, 50, 30)   | factorials overflow
          stdlib     | hypergeometric(107, 1, 17)    | factorials overflow
          stdlib     | erlang(700, 1)                | Infinity
          stdlib     | geometric(1e-17)              | Infinity
          stdlib     | pareto(0.001)                 | Infinity
          stdlib     | invgamma(0.001, 1)            | Infinity
          stdlib     | t(0.001)                      | Infinity
          stdlib     | lognormal(0, 500)             | Infinity
          stdlib     | negative-binomial(0.002, 0.5) | NaN
          stdlib     | cosine(0, 1e-13)              | constant
          stdlib     | kumaraswamy(1, 1e20)          | constant
          stdlib     | binomial(1e15, 1e-15)         | hangs
          stdlib     | beta(1e13, 2)                 | hangs
          stdlib     | binomial(0, 0.5)              | n above 0
          stdlib     | negative-binomial(2, 1)       | p below 1
          stdlib     | poisson(0)                    | lambda
          stdlib     | wald(1, 1)                    | improved-ziggurat
          numpy      | hypergeometric(3e9, 1e9, 5)   | below 10^9
          numpy      | uniform(-1e308, 1e308)        | finite b - a
          numpy      | levy(0, 1)                    | weibull
          numpy      | box-muller                    | box-muller
          numpy      | zeta(1)                       | above 1
          numpy      | logarithmic(1)                | neither 0 nor 1
          numpy-legacy | hypergeometric(9, 3, 0)     | at least 1
          numpy-legacy | geometric(1e-17)            | rounds to 1
          numpy-legacy | zeta(1025)                  | hangs
          numpy-legacy | von-mises(0, 1e17)          | hang
          python     | poisson(3)                    | normalvariate
          r          | discrete-uniform(0, 4.5e15)   | 4.5e15 values
          r          | beta(1e200, 1e200)            | overflows
          compute-io | uniform                       | normal
          """)
  void refusesWithTheCause(String profile, String expression, String mention) {
    assertRefused(mention, () -> REGISTRY.generator(expression, under(profile)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hypergeometric(100, 30, 20)",
        "hypergeometric(200, 0, 5)",
        "erlang(600, 1)",
        "geometric(1e-15)",
        "invgamma(0.03, 1)",
        "beta(1e8, 2)",
        "cosine(1e9, 1)"
      })
  void stdlibServesWhatLiesJustInside(String expression) {
    double[] values = draw(REGISTRY.generator(expression, under("stdlib")), 20);
    assertTrue(Arrays.stream(values).allMatch(Double::isFinite));
  }

  @ParameterizedTest
  @CsvSource({
    "stdlib, 0",
    "stdlib, -1",
    "stdlib, 4294967296",
    "numpy, -1",
    "compute-io, 0",
    "numpy-legacy, -1",
    "numpy-legacy, 4294967296",
    "r, 2147483648",
    "r, -2147483648"
  })
  void refusesTheIntegerSeedsThatTheLibraryDoes(String profile, long seed) {
    assertRefused("seed", () -> REGISTRY.generator("normal", under(profile).seed(seed)));
  }

  @Test
  void aRefusalLeavesTheEngineAlone() {
    Engine engine = REGISTRY.engine("minstd", Options.defaults().seed(1));
    int[] before = engine.state();
    assertRefused("t(", () -> REGISTRY.generator("t(0.001)", under("stdlib").prng(engine)));
    assertArrayEquals(before, engine.state());
  }

  @Test
  void refusesTheCarryOfAnotherMethod() {
    String saved = REGISTRY.generator("t(5)", under("stdlib").prng("minstd")).toJSON();
    for (String other : new String[] {"\"chi\"", "\"rayleigh\""}) {
      assertRefused("carry", () -> REGISTRY.fromJSON(saved.replace("\"t\"", other)));
    }
  }
}
