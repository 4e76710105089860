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
    assertEquals(pdf, d.pdf(x), 1e-11 * pdf);
    assertEquals(cdf, d.cdf(x), 1e-11 * cdf);
    assertEquals(sf, d.sf(x), 1e-11 * sf);
    boolean whole = d instanceof Distribution.Discrete;
    assertEquals(x, d.quantile(whole ? cdf - pdf / 2 : cdf), 1e-11 * Math.abs(x));
    assertEquals(x, d.isf(whole ? sf + pdf / 2 : sf), 1e-11 * (Math.abs(x) + 1e-4 / pdf));
    assertEquals(mean, d.mean(), 1e-11 * Math.abs(mean));
    assertEquals(variance, d.variance(), 1e-11 * variance);
    assertEquals(skewness, d.skewness(), 1e-11 * (1 + Math.abs(skewness)));
    assertEquals(kurtosis, d.kurtosis(), 1e-11 * (1 + Math.abs(kurtosis)));
    assertEquals(entropy, d.entropy(), 1e-11 * (1 + Math.abs(entropy)));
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
