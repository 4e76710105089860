package dev.variate.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The wide families against the narrower ones that they hold, which share none of their formulas.
 */
class SpecialCasesTest {
  static Stream<Arguments> pairs() {
    return Stream.of(
        Arguments.of(new Pert(0, 0.25, 1), new Beta(2, 4)),
        Arguments.of(new Lomax(7.5, 1), new BetaPrime(1, 7.5)),
        Arguments.of(new GeneralizedPareto(8, 1, 0.125), new Pareto(8, 8)),
        Arguments.of(new GeneralizedPareto(0, 2, Double.MIN_VALUE), new Exponential(0.5)),
        Arguments.of(new GeneralizedPareto(0, 3, -1), new Uniform(0, 3)),
        Arguments.of(new GeneralizedExtremeValue(1, 2, -Double.MIN_VALUE), new Gumbel(1, 2)),
        Arguments.of(new GeneralizedExtremeValue(8, 1, 0.125), new Frechet(8, 8, 0)),
        Arguments.of(new Gompertz(0x1p100, 0x1p-99), new Exponential(2)),
        Arguments.of(new Burr(2, 0x1p200, 0x1p100), new Weibull(2, 1)),
        Arguments.of(new GeneralizedGamma(3, 500, 500), new Weibull(500, 3)),
        Arguments.of(new GeneralizedGamma(2, 0.125, 1), new Gamma(0.125, 0.5)),
        Arguments.of(new GeneralizedNormal(1, 2, 1), new Laplace(1, 2)),
        Arguments.of(new JohnsonSu(0, 0x1p600, 1, 0x1p601), new Normal(1, 2)),
        Arguments.of(new JohnsonSb(100, 2, 0, 1), new LogNormal(-50, 0.5)),
        Arguments.of(new PoissonBinomial(equalChances(40, 0.25)), new Binomial(40, 0.25)));
  }

  static Stream<Distribution> nearOverflow() {
    return Stream.of(
        new NoncentralF(1.7e308, 5, 1.7e308),
        new NoncentralT(0.35, -1.7e308),
        new Stable(0.001, 0, 1e200, 0));
  }

  @ParameterizedTest
  @MethodSource("nearOverflow")
  void samplesLeaveTheDoublesOnlyAsOftenAsTheLawDoes(Distribution law) {
    SplittableRandom random = new SplittableRandom(1);
    double[] values = DoubleStream.generate(() -> law.sample(random)).limit(20_000).toArray();
    for (double x : new double[] {-Double.MAX_VALUE, -1e-300, 1e-300, Double.MAX_VALUE}) {
      double share = (double) Arrays.stream(values).filter(v -> v <= x).count() / values.length;
      // Five standard errors.
      assertEquals(law.cdf(x), share, 0.018, "at " + x);
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void everyFunctionAgrees(Distribution wide, Distribution narrow) {
    for (double p : new double[] {1e-12, 0.01, 0.4}) {
      assertClose(narrow.quantile(p), wide.quantile(p));
      assertClose(narrow.isf(p), wide.isf(p));
      for (double x : new double[] {narrow.quantile(p), narrow.isf(Math.sqrt(p) / 2)}) {
        assertEquals(narrow.logPdf(x), wide.logPdf(x), 1e-11);
        assertClose(narrow.pdf(x), wide.pdf(x));
        assertClose(narrow.logCdf(x), wide.logCdf(x));
        assertClose(narrow.logSf(x), wide.logSf(x));
      }
    }
    assertClose(narrow.mean(), wide.mean());
    assertClose(narrow.variance(), wide.variance());
    assertEquals(narrow.skewness(), wide.skewness(), 1e-12);
    assertEquals(narrow.kurtosis(), wide.kurtosis(), 1e-11);
    assertEquals(narrow.entropy(), wide.entropy(), 1e-12);
    assertEquals(narrow.mode(), wide.mode(), 1e-12 * narrow.standardDeviation());
  }

  @Test
  void manyTrialsKeepTheirTailsBeyondUnderflow() {
    Distribution trials = new PoissonBinomial(equalChances(3000, 0.375));
    Distribution binomial = new Binomial(3000, 0.375);
    for (double k : new double[] {0, 1, 150, 240, 1125, 2150, 2500, 2999}) {
      assertClose(binomial.logPdf(k), trials.logPdf(k));
      assertClose(binomial.logCdf(Math.min(k, 1200)), trials.logCdf(Math.min(k, 1200)));
      assertClose(binomial.logSf(Math.max(k, 1000)), trials.logSf(Math.max(k, 1000)));
    }
  }

  @Test
  void zetaPassesTheRangeOfALong() {
    Zeta zeta = new Zeta(1.01);
    // Far out the tail is k^-0.01 / (0.01 zeta(1.01)), and zeta(1.01) is from mpmath.
    assertEquals(StrictMath.pow(1.00577943338497 * 0.01, -100), zeta.isf(0.01), 1e190);
    SplittableRandom random = new SplittableRandom(1);
    assertThrows(
        ArithmeticException.class,
        () -> Stream.generate(() -> zeta.sampleLong(random)).limit(100).toList());
  }

  @Test
  void zetasLargestExactValuesAreOddAsOftenAsEven() {
    double[] large =
        new SplittableRandom(1)
            .longs(200_000)
            .mapToDouble(new Zeta(1.03).sampler()::sample)
            .filter(x -> x > 0x1p48 && x < 0x1p53)
            .toArray();
    double odd = (double) Arrays.stream(large).filter(x -> x % 2 == 1).count();
    assertTrue(large.length > 5000);
    assertEquals(large.length / 2.0, odd, 2.5 * Math.sqrt(large.length));
  }

  private static double[] equalChances(int n, double p) {
    double[] chances = new double[n];
    Arrays.fill(chances, p);
    return chances;
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-11 * Math.abs(expected));
  }
}
