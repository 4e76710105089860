package dev.variate.distributions.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Sampler;
import dev.variate.distributions.Frechet;
import dev.variate.distributions.Levy;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A scaled value that is out of range stays finite if the location brings it back. */
class LateOverflowTest {
  private static final double HUGE = 0x1p1023;

  @Test
  void hugeParametersOnlyScaleTheValues() {
    for (double alpha : new double[] {1, 2.5}) {
      assertScaled(
          new Frechet(alpha, 1.5, -1.5).sampler(),
          new Frechet(alpha, 1.5 * HUGE, -1.5 * HUGE).sampler());
    }
    assertScaled(new Levy(-1.5, 1).sampler(), new Levy(-1.5 * HUGE, HUGE).sampler());
  }

  @Test
  void frechetsQuantileOverflowsNoEarlier() {
    // At this probability the standard value is 2.
    double quantile = new Frechet(1, 1.5 * HUGE, -1.5 * HUGE).quantile(Math.exp(-0.5));
    assertEquals(1.5 * HUGE, quantile, 1e-14 * HUGE);
  }

  private static void assertScaled(Sampler small, Sampler huge) {
    long[] words = new SplittableRandom(1).longs(1000).toArray();
    double[] values = new double[words.length];
    huge.fill(words, values, 0, words.length);
    for (int i = 0; i < words.length; i++) {
      assertEquals(HUGE * small.sample(words[i]), values[i], 1e-14 * HUGE);
      assertEquals(huge.sample(words[i]), values[i]);
    }
  }
}
