package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.sampling.discrete.BellRejection.AREA;
import static dev.variate.distributions.sampling.discrete.BellRejection.STRIPS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.distributions.Binomial;
import dev.variate.distributions.Hypergeometric;
import dev.variate.distributions.Poisson;
import dev.variate.distributions.Skellam;
import java.util.List;
import org.junit.jupiter.api.Test;

/** RejectionDraw is exact only if its bounds hold, by margins too fine for a test of fit to see. */
class HatsTest {
  /** The least deviation with the greatest skew either way and with none, and wider laws. */
  private static final List<Distribution> BELLS =
      List.of(
          new Poisson(4096.001),
          new Poisson(4096.5),
          new Poisson(4096.9),
          new Binomial(16385, 0.5),
          new Binomial(19505, 0.3),
          new Binomial(4_096_500_000L, 0.999999),
          new Hypergeometric(65537, 32768, 32768),
          new Hypergeometric(1_000_000_000, 999_000_000, 4_118_000),
          new Hypergeometric(506_000, 50_600, 50_600),
          new Poisson(1e5),
          new Skellam(1e14, 3e13),
          new Binomial(1_000_000_000_000L, 0.8));

  @Test
  void theStaircaseEnclosesEveryBell() {
    for (Distribution law : BELLS) {
      for (int slot = 0; slot < 2 * STRIPS; slot++) {
        double start = BellRejection.start(slot);
        if (slot % STRIPS == STRIPS - 1) {
          for (double z = start; Math.abs(z) < 100; z *= 1.001) {
            assertTrue(density(law, z) <= AREA * Math.abs(start) / (z * z), law + " at " + z);
          }
          continue;
        }
        double width = BellRejection.start(slot + 1) - start;
        for (int i = 0; i <= 8; i++) {
          double density = density(law, start + width * i / 8);
          assertTrue(density <= AREA / Math.abs(width), law + " above " + slot);
          assertTrue(density >= BellRejection.floor(slot), law + " below " + slot);
        }
      }
    }
  }

  @Test
  void everyBellKeepsCloseToTheNormalCurve() {
    for (Distribution law : BELLS) {
      for (double z = -8; z <= 8; z += 0.0007) {
        double gap = Math.log(density(law, z) * Math.sqrt(2 * Math.PI)) + z * z / 2;
        double at = z;
        assertTrue(
            Math.abs(gap) * law.standardDeviation() <= BellRejection.error(z),
            () -> law + " at " + at);
      }
    }
  }

  @Test
  void theTransformedHatEnclosesEveryPoissonLaw() {
    for (double mean = PoissonDraw.LEAST_REJECTED_MEAN; mean < 1e18; mean *= mean < 99 ? 1.01 : 2) {
      assertEnclosed(new Poisson(mean));
    }
  }

  @Test
  void theTransformedHatEnclosesEveryBinomialLaw() {
    for (double p : new double[] {0.5, 0.47, 0.4, 0.31, 0.2, 0.09, 0.01}) {
      double least = Math.ceil(PoissonDraw.LEAST_REJECTED_MEAN / p / (1 - p));
      for (double n = least; n < 9e15; n *= n < 4 * least ? 1.04 : 100) {
        assertEnclosed(new Binomial((long) n, p));
      }
    }
  }

  private static void assertEnclosed(Distribution law) {
    double deviation = law.standardDeviation();
    for (double u = -0.4999; u < 0.5; u += 0.0003) {
      double mass = law.pdf(PoissonDraw.proposal(u, law.mean(), deviation));
      double level = mass * PoissonDraw.slope(u, deviation);
      double least = Math.abs(u) <= PoissonDraw.INNER ? PoissonDraw.squeeze(deviation) : 0;
      assertTrue(least <= level && level <= PoissonDraw.height(deviation), law::toString);
    }
  }

  private static double density(Distribution law, double z) {
    double deviation = law.standardDeviation();
    return deviation * law.pdf(Math.floor(law.mean() + 0.5 + z * deviation));
  }
}
