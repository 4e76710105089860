package dev.variate.suite.generators;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Engine;
import dev.variate.distributions.Exponential;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Statistic;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  /** The values that stdlib's documentation prints, to its three decimals (two for -2.89). */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          kumaraswamy, quantile, 0.5, 1 1, 0.5
          kumaraswamy, quantile, 0.5, 2 4, 0.399
          kumaraswamy, quantile, 0.2, 2 2, 0.325
          kumaraswamy, quantile, 0.8, 4 4, 0.759
          kumaraswamy, quantile, 0.8, 0.5 0.5, 0.922
          kumaraswamy, quantile, 0.3, 0.5 0.5, 0.26
          kumaraswamy, quantile, -0.5, 4 2, NaN
          kumaraswamy, quantile, 1.5, 4 2, NaN
          kumaraswamy, quantile, NaN, 1 1, NaN
          kumaraswamy, quantile, 0.2, NaN 1, NaN
          kumaraswamy, quantile, 0.2, 1 NaN, NaN
          kumaraswamy, quantile, 0.2, -1 0.5, NaN
          kumaraswamy, quantile, 0.2, 0 0.5, NaN
          kumaraswamy, quantile, 0.2, 0.5 -1, NaN
          kumaraswamy, quantile, 0.2, 0.5 0, NaN
          betaprime, quantile, 0.8, 2 1, 8.472
          betaprime, quantile, 0.5, 4 2, 2.187
          betaprime, quantile, 0.8, 2 2, 2.483
          betaprime, quantile, 0.4, 2 2, 0.763
          betaprime, quantile, 1.9, 1 1, NaN
          betaprime, quantile, -0.1, 1 1, NaN
          betaprime, quantile, 0.5, NaN 1, NaN
          betaprime, quantile, 0.4, 0 1, NaN
          betaprime, quantile, 0.4, 1 -1, NaN
          triangular, quantile, 0.9, -1 1 0, 0.553
          triangular, quantile, 0.1, -1 1 0.5, -0.452
          triangular, quantile, 0.1, -20 0 -2, -14
          triangular, quantile, 0.8, 0 20 0, 11.056
          triangular, quantile, 0.4, 2 4 2.5, 2.658
          triangular, quantile, 0.8, 2 4 2.5, 3.225
          triangular, quantile, 1.9, 0 1 0.5, NaN
          triangular, quantile, -0.1, 0 1 0.5, NaN
          triangular, quantile, 0.1, 0 1 NaN, NaN
          triangular, quantile, 0.1, 1 0 1.5, NaN
          triangular, quantile, 0.1, 0 -1 0.5, NaN
          triangular, logpdf, 0.5, -1 1 0, -0.693
          triangular, logpdf, 0.5, -1 1 0.5, 0
          triangular, logpdf, -10, -20 0 -2, -2.89
          triangular, logpdf, -2, -1 1 0, -Infinity
          triangular, logpdf, 2, 0 10 5, -2.526
          triangular, logpdf, 12, 0 10 5, -Infinity
          triangular, logpdf, NaN, 0 1 0.5, NaN
          triangular, logpdf, 1, 1 0 -1, NaN
          """)
  void printedValues(String name, String function, double x, String given, double expected) {
    double[] parameters =
        Arrays.stream(given.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    Family family = REGISTRY.family(name);
    DistributionFunction named = DistributionFunction.named(function);
    assertEquals(expected, family.evaluate(named, x, parameters), 5e-4);
    assertEquals(expected, family.bind(named, parameters).applyAsDouble(x), 5e-4);
  }

  @Test
  void eachCallIsTheFunctionOfItsName() {
    Family exponential = REGISTRY.family("exponential");
    double tail = Math.exp(-6);
    assertArrayEquals(
        new double[] {
          2 * tail,
          Math.log(2) - 6,
          1 - tail,
          Math.log1p(-tail),
          tail,
          -6,
          Math.log(4 / 3.0) / 2,
          Math.log(2),
          0.25
        },
        new double[] {
          exponential.pdf(3, 2),
          exponential.logPdf(3, 2),
          exponential.cdf(3, 2),
          exponential.logCdf(3, 2),
          exponential.sf(3, 2),
          exponential.logSf(3, 2),
          exponential.quantile(0.25, 2),
          exponential.isf(0.25, 2),
          exponential.statistic(Statistic.VARIANCE, 2)
        },
        1e-14);
    assertArrayEquals(
        new double[] {-2, -6},
        DistributionFunction.LOG_SF.applyAll(new Exponential(2), new double[] {1, 3}));
  }

  @Test
  void samplingMatchesAGeneratorAndGivesNanForInvalidParameters() {
    Options options = Options.defaults().seed(3);
    Engine engine = REGISTRY.engine("splittable", options);
    Generator generator = REGISTRY.generator("invgamma(2, 5)", options);
    Family invgamma = REGISTRY.family("invgamma");
    for (double[] invalid :
        new double[][] {{2, -2}, {-2, 2}, {Double.NaN, 5}, {2, Double.NaN}, {2}}) {
      assertEquals(Double.NaN, invgamma.sample(engine, invalid));
      generator.skip(1);
      assertEquals(generator.next(), invgamma.sample(engine, 2, 5));
    }
  }
}
