package dev.variate.junit;

import static dev.variate.junit.DistributionAssertions.assertFits;

import dev.variate.distributions.DiscreteUniform;
import dev.variate.distributions.Exponential;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The manual's example. */
@ExtendWith(VariateExtension.class)
class DiceTest {
  @Test
  void aDieIsFair(Rand rand) {
    assertFits(new DiscreteUniform(1, 6), () -> rand.integer(1, 6));
  }

  @Test
  void theFirstOfTwoArrivalsIsExponential(
      @From("exponential(1)") Generator bus, @From("exponential(2)") Generator tram) {
    assertFits(new Exponential(3), () -> Math.min(bus.next(), tram.next()));
  }
}
