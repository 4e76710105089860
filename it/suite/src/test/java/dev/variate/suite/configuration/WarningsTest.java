package dev.variate.suite.configuration;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.Options;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  @RegisterExtension final Warned warned = new Warned();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0xBEEF           | numpy  | for the values of numpy
          007              | stdlib | for the values of stdlib
          1,2,3            | numpy  | write a list in brackets
          ''               | v1     | empty text
          '42 '            | v1     | white space
          3294/age         | v1     | not a child stream
          variate:3294/age | v1     | Seed.parse
          −42              | v1     | plain minus sign
          %SEED%           | v1     | a variable
          $seed            | v1     | a variable
          007              | v1     |
          2024/01/05       | v1     |
          my run           | numpy  |
          """)
  void aDoubtfulSeedStaysTextAndIsWarnedOfOnce(String seed, String profile, String cause) {
    String json = "{'name': 'normal', 'profile': '%s',\n'seed': '%s'}".formatted(profile, seed);
    for (int i = 0; i < 2; i++) {
      assertEquals(Seed.of(seed), REGISTRY.fromJSON(json).seed());
    }
    warned.of(cause == null ? new String[0] : new String[] {"line 2", cause});
  }

  @Test
  void anEmptyPropertyIsWarnedOfForAWholeSet() {
    Properties properties = new Properties();
    properties.putAll(Map.of("seed", "", "generators.a", "normal", "generators.b", "normal"));
    assertEquals(
        Seed.of(""), REGISTRY.generatorSet(Configuration.fromProperties(properties)).seed());
    warned.of("empty text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expon(2)                | exponential(2)                 | true
          1 + Expon(2)            | 1 + exponential(2)             | true
          lognorm(0.5)            | lognormal(0.5)                 | true
          truncnorm(-1, 1, 10, 2) | truncated-normal(-1, 1, 10, 2) | true
          foldnorm(2, 1)          | folded-normal(2, 1)            | true
          invgauss(1, 2)          | wald(1, 2)                     | true
          invweibull(2, 1, 3)     | frechet(2, 1, 3)               | true
          weibull_min(2, 3)       | weibull(2, 3)                  | true
          triang(0, 2, 1)         | triangular(0, 2, 1)            | true
          trapezoid(0, 1, 2, 3)   | trapezoidal(0, 1, 2, 3)        | true
          zipfian(2, 3)           | zipf(2, 3)                     | true
          geom(p=0.3)             | geometric(0.3)                 | true
          fisk(3, 2)              | log-logistic(3, 2)             | true
          burr12(1, 2, 3)         | burr(1, 2, 3)                  | true
          halfnorm(2)             | half-normal(2)                 | true
          skewnorm(1, 2, 3)       | skew-normal(1, 2, 3)           | true
          gennorm(1, 2, 3)        | generalized-normal(1, 2, 3)    | true
          fatiguelife(1, 2)       | birnbaum-saunders(1, 2)        | true
          levy_stable(1.5, 0, 3)  | stable(1.5, 0, 3)              | true
          burr12(1, 2)            | burr(1, 2)                     | false
          expon                   | exponential                    | false
          expon(lambda=2)         | exponential(2)                 | false
          truncnorm(-1, 1)        | truncated-normal(-1, 1)        | false
          norm(1, 2)              | normal(1, 2)                   | false
          """)
  void anAliasIsWarnedOfWhereScipyMeansAnotherLaw(String alias, String name, boolean differs) {
    assertEquals(REGISTRY.distribution(name), REGISTRY.distribution(alias));
    warned.of(differs ? new String[] {"is not SciPy's"} : new String[0]);
  }

  @Test
  void aFamilyUnderSuchAnAliasIsWarnedOf() {
    assertEquals("exponential", REGISTRY.family("expon").name());
    warned.of("takes the rate");
  }

  @Test
  void anUnknownNameGetsTheNearestFewAndNoList() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> REGISTRY.generator("normal", Options.defaults().prng("xoshiro256")))
            .getMessage();
    assertTrue(message.contains("xoshiro256pp") && message.contains("variate list"), message);
    assertFalse(message.contains("mt19937") || message.length() > 160, message);
  }
}
