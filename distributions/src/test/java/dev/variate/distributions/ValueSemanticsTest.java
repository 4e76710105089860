package dev.variate.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ValueSemanticsTest {
  @Test
  void printsAsARecordWould() {
    assertEquals("Gamma[alpha=2.0, beta=3.0]", new Gamma(2, 3).toString());
    assertEquals("Binomial[n=5, p=0.5]", new Binomial(5, 0.5).toString());
    assertEquals(
        "Categorical[weights=[1.0, 2.0]]", new Categorical(new double[] {1, 2}).toString());
  }
}
