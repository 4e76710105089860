package dev.variate.distributions;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.DiscreteFormulas;
import dev.variate.api.Distribution;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.ParametricDistribution;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a plugin inherits from the least that it can write. */
class FormulasTest {
  /** F(x) = x², with formulas that refuse any argument outside their contract. */
  private record Square() implements ParametricDistribution {
    @Override
    public Formulas formulas() {
      return new Formulas(0, 1) {
        @Override
        protected double pdf(double x) {
          assertTrue(x >= 0 && x <= 1);
          return 2 * x;
        }

        @Override
        protected double cdf(double x) {
          assertTrue(x > 0 && x < 1);
          return x * x;
        }
      };
    }
  }

  /** P(centre + k) = 2^-|k| / 3 on all the integers, with no moments to guess from. */
  private record TwoSided(double centre) implements ParametricDistribution.Discrete {
    @Override
    public Formulas formulas() {
      return new DiscreteFormulas(NEGATIVE_INFINITY, POSITIVE_INFINITY) {
        @Override
        protected double pdf(double k) {
          return Math.pow(2, -Math.abs(k - centre)) / 3;
        }

        @Override
        protected double cdf(double k) {
          assertTrue(Double.isFinite(k) && k == Math.rint(k));
          return k <= centre ? 2 * pdf(k) : 1 - pdf(k);
        }
      };
    }
  }

  private record Alias(Distribution target) implements ParametricDistribution {
    @Override
    public Formulas formulas() {
      return Formulas.of(target);
    }
  }

  @Test
  void aDensityAndACdfGiveTheRest() {
    Distribution d = new Square();
    assertEquals(List.of(0.0, 2.0, 0.0, NaN), List.of(d.pdf(-1), d.pdf(1), d.pdf(2), d.pdf(NaN)));
    assertEquals(List.of(0.0, 1.0, 0.75, NaN), List.of(d.cdf(0), d.cdf(1), d.sf(0.5), d.sf(NaN)));
    assertEquals(List.of(0.0, 1.0, NaN), List.of(d.quantile(0), d.isf(0), d.quantile(1.5)));
    assertEquals(0.5, d.quantile(0.25), 1e-15);
    assertEquals(0.5, d.isf(0.75), 1e-15);
    assertEquals(-1e-40, d.logSf(1e-20), 1e-55);
    assertEquals(NaN, d.mean());
  }

  @Test
  void theDefaultSamplerInvertsTheTopBitsAndAvoidsTheEnds() {
    assertEquals(Math.sqrt(0x1p-53), new Square().sampler().sample(0), 1e-23);
    assertEquals(0.5, new Square().sampler().sample(1L << 62), 1e-15);
    assertTrue(new TwoSided(0).sampler().sample(-1) < 60);
  }

  @Test
  void discreteQuantilesAreFoundOnAnUnboundedSupport() {
    for (double centre : new double[] {0, -1e9, 1e9}) {
      Distribution d = new TwoSided(centre);
      assertEquals(centre, d.median());
      assertEquals(centre - 20, d.quantile(0x1p-19 / 3));
      assertEquals(centre + 2, d.isf(0.1));
      assertEquals(List.of(0.0, 2.0 / 3), List.of(d.pdf(centre + 0.5), d.cdf(centre + 0.5)));
      assertEquals(List.of(0.0, 1.0), List.of(d.cdf(NEGATIVE_INFINITY), d.cdf(POSITIVE_INFINITY)));
    }
  }

  @Test
  void aSpecialCaseInheritsEverything() {
    for (Distribution d : List.of(new Weibull(2, 3), new Poisson(4), new Binomial(3, 1))) {
      assertEquals(behaviour(d), behaviour(new Alias(d)), d::toString);
    }
  }

  @Test
  void momentsFollowAnAffineMap() {
    assertEquals(new Moments(4, 36, 6, -1, 5), Moments.withVariance(2, 4, 1, 5).affine(10, -3));
  }

  @Test
  void limitsOutOfOrderAreRefused() {
    record Backwards() implements ParametricDistribution {
      @Override
      public Formulas formulas() {
        return new Formulas(1, 0) {
          @Override
          protected double pdf(double x) {
            return 1;
          }

          @Override
          protected double cdf(double x) {
            return x;
          }
        };
      }
    }
    assertThrows(IllegalArgumentException.class, () -> new Backwards().cdf(0.5));
  }

  private static List<Object> behaviour(Distribution d) {
    return List.of(
        d.support(),
        d.pdf(3),
        d.logPdf(0),
        d.cdf(0),
        d.logCdf(2.5),
        d.sf(3),
        d.logSf(1),
        d.quantile(0.3),
        d.isf(0.3),
        d.mean(),
        d.variance(),
        d.skewness(),
        d.kurtosis(),
        d.entropy(),
        d.mode(),
        d.sampler().sample(7));
  }
}
