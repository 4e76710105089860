package dev.variate.distributions.numerics.incomplete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables hold the logarithms of both tails, from mpmath at 60 digits or more. */
class TailIntegralTest {
  private static final double[] SHAPES = {
    1e-300, 1e-20, 0.01, 0.5, 1, 3.3, 20, 2500, 1e9, 1e16, 1e300
  };
  private static final double[] PROBABILITIES = {1e-300, 1e-40, 1e-5, 0.1, 0.5, 0.8, 0.999};

  @ParameterizedTest
  @CsvSource({
    "1e-300, 0.5, -5.597735947761608e-301, -691.3557507702585",
    "1e-10, 3, -1.3048381096680125e-12, -27.36494213674411",
    "0.3, 1e-200, -138.04693077013488, -1.1142425085473075e-60",
    "0.3, 1.2, -0.06549334437677451, -2.7583747085586756",
    "0.5, 2, -0.046567912292390164, -3.0900371531220867",
    "3, 2.5, -0.7848527198374081, -0.6091496281277141",
    "7.5, 40, -6.98465541690636e-11, -23.384720363344737",
    "7.3, 6, -1.0520733997329694, -0.42957278697079065",
    "19.9, 21, -0.4712076505190361, -0.978825766780414",
    "20, 12.1, -3.774826683065347, -0.023208307748040218",
    "20, 27.9, -0.050890177466939954, -3.003422533427461",
    "500, 100, -408.52284439130426, -3.8087542289264636e-178",
    "500, 5000, -0.0, -3354.9313341454836",
    "1e6, 1000500, -0.36881913593320625, -1.1761970657867402",
    "1e16, 9.9999999e15, -1.841021645009264, -0.1727537790234498"
  })
  void incompleteGamma(double a, double x, double logLower, double logUpper) {
    assertTail(logLower, IncompleteGamma.lower(a, x), IncompleteGamma.logLower(a, x), 1e-14);
    assertTail(logUpper, IncompleteGamma.upper(a, x), IncompleteGamma.logUpper(a, x), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-300, 3e-300, 0.25, -0.2876820724517809, -1.3862943611198906",
    "1e-12, 5, 0.125, -4.5177633985725747e-13, -28.425589160868793",
    "0.5, 0.5, 0.75, -0.4054651081081644, -1.0986122886681098",
    "2, 5, 0.25, -0.763431342993596, -0.6274801460425758",
    "2.5, 3.7, 0.875, -0.0032267411907738624, -5.737895507082242",
    "0.001, 1e9, 1e-9, -0.00021963247503172615, -8.423664790831909",
    "1e9, 2.5, 0.99999999, -6.684827393589943, -0.0012505120109909359",
    "900, 1100, 0.4375, -2.036498993862975, -0.13981939503449387",
    "2000, 2500, 0.40625, -16.08133764234629, -1.0374419922591629e-07",
    "2000, 2500, 0.001, -10731.695802280514, -0.0",
    "30, 40, 1e-200, -13770.61000625002, -0.0",
    "1e15, 3e15, 0.25000001, -0.07479199515546951, -2.630207348035757"
  })
  void incompleteBeta(double a, double b, double x, double logLower, double logUpper) {
    // The effect of rounding x grows with the root of the shapes.
    double tolerance = 1e-14 + 4e-16 * Math.sqrt(Math.min(a, b));
    double y = 1 - x;
    assertTail(
        logLower, IncompleteBeta.lower(a, b, x, y), IncompleteBeta.logLower(a, b, x, y), tolerance);
    assertTail(
        logUpper, IncompleteBeta.upper(a, b, x, y), IncompleteBeta.logUpper(a, b, x, y), tolerance);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inversesLandOnTheirProbability(boolean upper) {
    for (double p : PROBABILITIES) {
      for (double a : SHAPES) {
        assertInverts(new IncompleteGamma(a), p, upper, "gamma " + a);
        for (double b : SHAPES) {
          assertInverts(new IncompleteBeta(a, b), p, upper, "beta " + a + ", " + b);
        }
      }
    }
  }

  @Test
  void argumentsBeyondTheDoublesKeepTheirDigits() {
    // P(1/2, x²) = erf x, which is 2x / √π near 0.
    IncompleteGamma half = new IncompleteGamma(0.5);
    double erf = 2e-250 / Math.sqrt(Math.PI);
    assertEquals(erf, half.tail(ExtendedDouble.of(1e-250).square(), false), 1e-15 * erf);
    assertEquals(1e-250, half.inverse(erf, false).sqrt(), 1e-265);
  }

  @Test
  void theEndsHoldAllOrNothing() {
    for (double a : SHAPES) {
      assertEquals(0, IncompleteGamma.lower(a, 0));
      assertEquals(1, IncompleteGamma.upper(a, 0));
      assertEquals(1, IncompleteGamma.lower(a, Double.POSITIVE_INFINITY));
      assertEquals(Double.NEGATIVE_INFINITY, IncompleteGamma.logUpper(a, Double.POSITIVE_INFINITY));
      for (double b : SHAPES) {
        assertEquals(1, IncompleteBeta.upper(a, b, 0, 1));
        assertEquals(1, IncompleteBeta.lower(a, b, 1, 0));
        assertEquals(Double.NEGATIVE_INFINITY, IncompleteBeta.logLower(a, b, 0, 1));
      }
    }
  }

  private static void assertTail(double expectedLog, double tail, double log, double tolerance) {
    double expected = Math.exp(expectedLog);
    assertEquals(expected, tail, expected * (tolerance + 4e-16 * -expectedLog));
    assertEquals(expectedLog, log, -expectedLog * tolerance * 4);
  }

  /** The tail crosses p within a few rounding errors of the point, unless that is an end. */
  private static <P> void assertInverts(TailIntegral<P> law, double p, boolean upper, String name) {
    P point = law.inverse(p, upper);
    if (law.deviance(point) == Double.POSITIVE_INFINITY) {
      return;
    }
    double step = upper ? -2e-15 : 2e-15;
    double less = law.tail(law.shift(point, -step), upper);
    double more = law.tail(law.shift(point, step), upper);
    assertTrue(
        less <= p * (1 + 1e-12) && more >= p * (1 - 1e-12),
        name + ": " + p + " is not from " + less + " to " + more);
  }
}
