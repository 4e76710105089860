package dev.variate.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What the reference rows do not reach: ties, limits and the largest parameters. */
class DiscreteFamiliesTest {
  private static final long MOST = 1L << 53;
  private static final List<Distribution> EXTREMES =
      List.of(
          new Poisson(9.2e18),
          new Poisson(Double.MIN_VALUE),
          new Binomial(MOST, 0.5),
          new Binomial(MOST, 1e-300),
          new Binomial(MOST, 1 - 0x1p-53),
          new Binomial(100, Double.MIN_VALUE),
          new Geometric(1e-17),
          new NegativeBinomial(1e-300, 1e-17),
          new NegativeBinomial(Double.MIN_VALUE, 0.5),
          new NegativeBinomial(1e30, 1 - 1e-12),
          new NegativeBinomial(16, 1e-16),
          new Hypergeometric(MOST, MOST / 2, MOST / 3),
          new Hypergeometric(MOST, MOST - 1, MOST - 1),
          new Hypergeometric(MOST, 1, 1),
          new Zipf(MOST, 0),
          new Zipf(MOST, 1),
          new Zipf(MOST, 500),
          new Zipf(MOST, Double.MAX_VALUE),
          new DiscreteUniform(-MOST, MOST),
          new Categorical(Double.MIN_VALUE, Double.MAX_VALUE, 0, Double.MAX_VALUE, 1));

  @Test
  void quantilesAreTheLeastValuesThatReachTheirProbability() {
    for (Distribution d : EXTREMES) {
      for (double p : new double[] {1e-300, 1e-20, 0.001, 0.5, 0.9, 1 - 0x1p-53}) {
        double low = d.quantile(p);
        double high = d.isf(p);
        String where = d + " at " + p;
        assertTrue(d.cdf(low) >= p && d.cdf(Math.nextDown(low)) < p, where);
        assertTrue(d.sf(high) <= p && d.sf(Math.nextDown(high)) > p, where);
        assertEquals(1, d.cdf(low) + d.sf(low), 1e-12, where);
      }
    }
  }

  @Test
  void extremeParametersGiveNumbersAndValuesInTheSupport() {
    SplittableRandom random = new SplittableRandom(1);
    for (Distribution d : EXTREMES) {
      assertTrue(d.variance() >= 0 && d.entropy() >= 0 && d.pdf(d.mode()) > 0, d::toString);
      for (double x : new double[] {0, 1, 2, 1e6, MOST - 1.0, 0x1p53, 1e300, Double.MAX_VALUE}) {
        for (double log : new double[] {d.logPdf(x), d.logCdf(x), d.logSf(x)}) {
          assertTrue(log <= 0, d + " at " + x);
        }
        for (double p : new double[] {d.pdf(x), d.cdf(x), d.sf(x)}) {
          assertTrue(p >= 0 && p <= 1, d + " at " + x);
        }
      }
      for (int i = 0; i < 3000; i++) {
        double x = d.sampler().sample(i < 2 ? -i : random.nextLong());
        assertTrue(d.logPdf(x) > Double.NEGATIVE_INFINITY && x < 0x1p63, () -> d + " drew " + x);
      }
    }
  }

  @Test
  void wideLawsHaveTheEntropyOfTheirLimits() {
    for (Distribution d :
        List.of(
            new Poisson(9.2e18),
            new Binomial(MOST, 0.5),
            new Hypergeometric(MOST, MOST / 2, MOST / 3))) {
      assertEquals(0.5 * Math.log(2 * Math.PI * Math.E * d.variance()), d.entropy(), 1e-12);
    }
    assertEquals(new Geometric(1e-15).entropy(), new NegativeBinomial(1, 1e-15).entropy(), 1e-12);
    Distribution flat = new DiscreteUniform(1, MOST);
    assertEquals(flat.entropy(), new Zipf(MOST, 0).entropy(), 1e-12);
    assertEquals(flat.kurtosis(), new Zipf(MOST, 0).kurtosis(), 1e-12);
  }

  @Test
  void aProbabilityThatIsMetExactlyCounts() {
    assertEquals(0, new Binomial(2, 0.5).quantile(0.25));
    assertEquals(1, new Binomial(4, 0.5).quantile(5.0 / 16));
    assertEquals(500, new Binomial(1001, 0.5).median());
    assertEquals(500_000, new Binomial(1_000_001, 0.5).median());
    assertEquals(2, new Geometric(0.5).quantile(0.875));
    assertEquals(29, new Geometric(0.5).isf(0x1p-30));
    assertEquals(0, new Geometric(0.3).quantile(0.3));
    assertEquals(99, new NegativeBinomial(100, 0.5).median());
    assertEquals(2, new NegativeBinomial(2, 0.5).quantile(11.0 / 16));
    assertEquals(50, new Hypergeometric(1000, 500, 101).median());
    assertEquals(3, new DiscreteUniform(1, 10).quantile(0.3));
    assertEquals(5, new Zipf(10, 0).median());
    assertEquals(0, new Categorical(1, 0, 1).median());
  }

  @Test
  void theModeIsTheLeastOfTheLikeliestValues() {
    assertEquals(2, new Poisson(3).mode());
    assertEquals(1, new Binomial(3, 0.5).mode());
    assertEquals(2, new Binomial(3, 0.75).mode());
    assertEquals(1, new NegativeBinomial(3, 0.5).mode());
    assertEquals(0, new Hypergeometric(2, 1, 1).mode());
    assertEquals(1, new Categorical(1, 4, 4).mode());
  }

  @Test
  void aLawWithOneValueHasNoSpread() {
    for (Distribution d :
        List.of(
            new Bernoulli(1),
            new Binomial(0, 0.5),
            new Binomial(7, 1),
            new Categorical(0, 3),
            new DiscreteUniform(-4, -4),
            new Geometric(1),
            new Hypergeometric(0, 0, 0),
            new Hypergeometric(10, 4, 10),
            new NegativeBinomial(1e300, 1),
            new Poisson(0),
            new Zipf(1, 2))) {
      double only = d.mean();
      assertEquals(new Support(only, only), d.support(), d::toString);
      assertEquals(
          List.of(only, only, only, 1.0, 0.0, 0.0, Double.NaN, Double.NaN),
          List.of(
              d.mode(),
              d.median(),
              d.sampler().sample(-1),
              d.pdf(only),
              d.variance(),
              d.entropy(),
              d.skewness(),
              d.kurtosis()),
          d::toString);
    }
  }

  @Test
  void parametersWhoseDrawsCouldOverflowAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Poisson(1e19));
    assertThrows(IllegalArgumentException.class, () -> new Geometric(1e-18));
    assertThrows(IllegalArgumentException.class, () -> new NegativeBinomial(1e10, 1e-10));
    assertThrows(IllegalArgumentException.class, () -> new NegativeBinomial(1, 0));
    assertThrows(IllegalArgumentException.class, () -> new NegativeBinomial(1, -0.0));
    assertThrows(IllegalArgumentException.class, () -> new Binomial(MOST + 1, 0.5));
  }

  @Test
  void aMillionWeightsAreSummedWithoutLoss() {
    double[] weights = new double[1_000_000];
    Arrays.fill(weights, 0.1);
    Distribution d = new Categorical(weights);
    Distribution flat = new DiscreteUniform(0, weights.length - 1);
    assertEquals(flat.cdf(765_432), d.cdf(765_432), 1e-15);
    assertEquals(flat.variance(), d.variance(), 1e-14 * flat.variance());
    assertEquals(flat.isf(1.5e-6), d.isf(1.5e-6));
  }

  @Test
  void hugeValuesUseTheirLastBitsEvenly() {
    SplittableRandom random = new SplittableRandom(1);
    for (Distribution d :
        List.of(new Geometric(1e-15), new Zipf(MOST, 0.5), new Binomial(MOST, 0.9))) {
      int[] counts = new int[16];
      for (int i = 0; i < 160_000; i++) {
        counts[(int) (d.sample(random) % 16)]++;
      }
      for (int count : counts) {
        assertEquals(10_000, count, 500, d::toString);
      }
    }
  }
}
