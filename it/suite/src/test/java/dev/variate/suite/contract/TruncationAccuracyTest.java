package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Distribution;
import dev.variate.suite.Vectors;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Truncation of the built-ins, against values from mpmath. */
class TruncationAccuracyTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void aTruncatedNormalMeetsTheRowsOfTheDistributionOfThatName() throws Exception {
    List<String> rows =
        Vectors.lines("accuracy.tsv").stream()
            .filter(l -> l.startsWith("truncated-normal"))
            .toList();
    List<String> misses = new ArrayList<>();
    for (String line : rows) {
      String[] row = line.split("\t", -1);
      JsonNode p = Vectors.json(row[1]);
      Distribution d =
          REGISTRY
              .distribution("normal", p.get(2).asDouble(), p.get(3).asDouble())
              .truncate(
                  Double.parseDouble(p.get(0).asText()), Double.parseDouble(p.get(1).asText()));
      Method function =
          Arrays.stream(Distribution.class.getMethods())
              .filter(method -> method.getName().equalsIgnoreCase(row[2]))
              .findFirst()
              .orElseThrow();
      Object[] arguments = row[3].isEmpty() ? new Object[0] : new Object[] {Double.valueOf(row[3])};
      double actual = (Double) function.invoke(d, arguments);
      double expected = Double.parseDouble(row[4]);
      if (Double.compare(actual, expected) != 0
          && !(Math.abs(actual - expected) <= Double.parseDouble(row[5]))) {
        misses.add(line + " gave " + actual);
      }
    }
    assertTrue(rows.size() > 300);
    assertEquals(List.of(), misses);
  }

  /** The far windows rest on logarithms of some thousands, which leaves about 12 digits. */
  @ParameterizedTest
  @CsvFileSource(resources = "/truncation.tsv", delimiter = '\t', numLinesToSkip = 1)
  void otherDistributionsMatchMpmath(
      String expression,
      double lower,
      double upper,
      double x,
      double pdf,
      double cdf,
      double sf,
      double mean,
      double variance,
      double skewness,
      double kurtosis,
      double entropy) {
    Distribution d = REGISTRY.distribution(expression).truncate(lower, upper);
    boolean discrete = d instanceof Distribution.Discrete;
    // A few integers at the end of a support have only their logarithms, and the rounding of those.
    double logMass = REGISTRY.distribution(expression).logPdf(x);
    double relative =
        1e-11 + (discrete && upper - lower <= 40 ? Math.min(-0x1p-52 * logMass, 3e-10) : 0);
    assertClose(pdf, d.pdf(x), 0, relative);
    assertClose(cdf, d.cdf(x), 0, relative);
    assertClose(sf, d.sf(x), 0, relative);
    // For a discrete law these are exact steps.
    if (Math.min(cdf, sf) > 1e-9) {
      assertEquals(x, d.quantile(cdf), discrete ? 0 : 1e-11 * (Math.abs(x) + cdf / pdf));
      assertEquals(x, d.isf(sf), discrete ? 0 : 1e-11 * (Math.abs(x) + sf / pdf));
    }
    assertClose(mean, d.mean(), 0, relative);
    assertClose(variance, d.variance(), 0, relative);
    assertClose(skewness, d.skewness(), 1, relative);
    assertClose(kurtosis, d.kurtosis(), 1, relative);
    assertClose(entropy, d.entropy(), 1, relative);
  }

  private static void assertClose(double expected, double actual, double floor, double relative) {
    double tolerance = Double.isFinite(expected) ? relative * (floor + Math.abs(expected)) : 0;
    assertEquals(expected, actual, tolerance);
  }

  @Test
  void discreteQuantilesStopAtExactStepsAndOnValuesWithMass() {
    assertEquals(3, REGISTRY.distribution("discrete-uniform(1, 10)").truncate(2, 5).median());
    assertEquals(2000, REGISTRY.distribution("geometric(0.5)").truncate(2000, INF).median());
    Distribution gaps = REGISTRY.distribution("categorical([4, 2, 0, 0, 3])");
    assertEquals(1, gaps.truncate(0, 3).quantile(1));
    assertEquals(4, gaps.truncate(2, 4).quantile(0));
  }

  @Test
  void aTailMayReachBeyondTheDoubles() {
    assertEquals(INF, REGISTRY.distribution("pareto(0.001, 1)").truncate(2, INF).mean());
    // Within the doubles this is a Levy law, which has the mass erf(sqrt(1/2)) above 1.
    Distribution wald = REGISTRY.distribution("wald(1e200, 1)").truncate(1, INF);
    assertClose(1e200 / 0.6826894921370859, wald.mean(), 0, 1e-13);
  }

  @Test
  void aKeptHeavyTailKeepsItsDivergence() {
    assertEquals(INF, REGISTRY.distribution("cauchy").truncate(0, INF).mean());
    assertEquals(-INF, REGISTRY.distribution("cauchy").truncate(-INF, 3).mean());
    assertEquals(Double.NaN, REGISTRY.distribution("cauchy").truncate(-INF, INF).mean());
    assertEquals(INF, REGISTRY.distribution("levy(0, 1)").truncate(5, INF).variance());
    assertEquals(-INF, REGISTRY.distribution("t(3)").truncate(-INF, 0).skewness());
    assertEquals(INF, REGISTRY.distribution("t(4)").truncate(-1, INF).kurtosis());
  }

  @Test
  void theModeOfSeveralPeaksIsTheHighestInside() {
    assertEquals(3, REGISTRY.distribution("categorical([9, 1, 0, 4, 2, 4])").truncate(1, 5).mode());
    assertEquals(0.95, REGISTRY.distribution("beta(0.5, 0.5)").truncate(0.2, 0.95).mode());
    assertEquals(0.2, REGISTRY.distribution("uniform").truncate(0.2, 0.7).mode());
  }
}
