package dev.variate.distributions;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Quantiles at the steps of each discrete family, against tails summed in integer arithmetic. */
class ExactStepsTest {
  @Test
  void trialsWithDecimalProbabilities() {
    for (int tenths = 1; tenths <= 9; tenths++) {
      BigInteger p = BigInteger.valueOf(tenths);
      BigInteger q = BigInteger.valueOf(10 - tenths);
      double chance = tenths / 10.0;
      assertSteps(new Bernoulli(chance), 0, 1, k -> k == 0 ? q : p, TEN);
      assertSteps(
          new Geometric(chance),
          0,
          7,
          k -> p.multiply(q.pow(k)).multiply(TEN.pow(7 - k)),
          TEN.pow(8));
      for (int n : new int[] {1, 2, 3, 5}) {
        assertSteps(
            new Binomial(n, chance),
            0,
            n,
            k -> choose(n, k).multiply(p.pow(k)).multiply(q.pow(n - k)),
            TEN.pow(n));
        assertSteps(
            new NegativeBinomial(n, chance),
            0,
            5,
            k ->
                choose(k + n - 1, k).multiply(p.pow(n)).multiply(q.pow(k)).multiply(TEN.pow(5 - k)),
            TEN.pow(n + 5));
      }
    }
  }

  @Test
  void equallyLikelyValuesAndRanks() {
    for (int n = 2; n <= 100; n++) {
      assertSteps(new DiscreteUniform(1, n), 1, n, k -> ONE, BigInteger.valueOf(n));
      assertSteps(new Zipf(n, 0), 1, n, k -> ONE, BigInteger.valueOf(n));
    }
    for (int n = 2; n <= 10; n++) {
      int total = IntStream.rangeClosed(1, n).map(k -> 2520 / k).sum();
      assertSteps(
          new Zipf(n, 1), 1, n, k -> BigInteger.valueOf(2520 / k), BigInteger.valueOf(total));
    }
  }

  @Test
  void drawsWithoutReplacement() {
    for (int population : new int[] {5, 20, 60, 100, 150}) {
      for (int successes : new int[] {1, 2, population / 5, population / 2, population - 1}) {
        for (int draws : new int[] {1, 2, 3}) {
          assertSteps(
              new Hypergeometric(population, successes, draws),
              0,
              draws,
              k -> choose(successes, k).multiply(choose(population - successes, draws - k)),
              choose(population, draws));
        }
      }
    }
  }

  @Test
  void decimalWeightsWithGaps() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      int[] counts = random.ints(7, -4, 10).map(count -> Math.max(count, 0)).toArray();
      counts[3]++;
      double[] weights = Arrays.stream(counts).mapToDouble(count -> count / 10.0).toArray();
      Distribution d = new Categorical(weights);
      assertSteps(
          d,
          0,
          6,
          k -> BigInteger.valueOf(counts[k]),
          BigInteger.valueOf(Arrays.stream(counts).sum()));
    }
  }

  @Test
  void aComputedStepIsExactToTheLastBit() {
    for (Distribution d :
        List.of(
            new Poisson(3.7),
            new Binomial(70, 0.5),
            new Geometric(0.5),
            new NegativeBinomial(2.5, 0.4),
            new Hypergeometric(500, 90, 60),
            new Zipf(40, 1.3),
            new DiscreteUniform(0, 15))) {
      for (double k = d.quantile(0.01); k < d.quantile(0.99); k++) {
        assertEquals(k, d.quantile(d.cdf(k)), d::toString);
        assertEquals(k, d.isf(d.sf(k)), d::toString);
        assertEquals(k + 1, d.quantile(Math.nextUp(d.cdf(k))), d::toString);
        assertEquals(k + 1, d.isf(Math.nextDown(d.sf(k))), d::toString);
      }
    }
  }

  @Test
  void theEndsHaveMass() {
    for (Distribution d :
        List.of(
            new Bernoulli(0),
            new Bernoulli(1),
            new Binomial(5, 0),
            new Binomial(5, 1),
            new Binomial(5, 0.3),
            new Categorical(0, 0, 4, 0, 3, 0),
            new DiscreteUniform(-3, 2),
            new Geometric(1),
            new Hypergeometric(10, 7, 6),
            new NegativeBinomial(2, 1),
            new Poisson(0),
            new Zipf(5, 2))) {
      for (double p : new double[] {0, Double.MIN_VALUE, Math.nextDown(1.0), 1}) {
        assertTrue(d.pdf(d.quantile(p)) > 0 && d.pdf(d.isf(p)) > 0, d + " at " + p);
      }
    }
  }

  /** Each value with weight is the quantile of the weight up to it, and the isf of the rest. */
  private static void assertSteps(
      Distribution d, int first, int last, IntFunction<BigInteger> weight, BigInteger total) {
    BigInteger sum = ZERO;
    for (int k = first; k <= last; k++) {
      sum = sum.add(weight.apply(k));
      if (weight.apply(k).signum() > 0) {
        assertEquals(k, d.quantile(ratio(sum, total)), d + " up to " + k);
        assertEquals(k, d.isf(ratio(total.subtract(sum), total)), d + " above " + k);
      }
    }
  }

  private static double ratio(BigInteger part, BigInteger total) {
    return new BigDecimal(part).divide(new BigDecimal(total), MathContext.DECIMAL128).doubleValue();
  }

  private static BigInteger choose(int n, int k) {
    BigInteger ways = ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return ways;
  }
}
