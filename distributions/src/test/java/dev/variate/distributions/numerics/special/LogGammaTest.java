package dev.variate.distributions.numerics.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.distributions.numerics.elementary.MathConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are mpmath's, at 400 digits. */
class LogGammaTest {
  @ParameterizedTest
  @CsvSource({
    "1e-300, 690.7755278982137, 344.4688254159022, 1.0",
    "0.1, 2.252712651734206, 0.512740081331915, 0.8121169847417031",
    "0.5, 0.5723649429247001, 0.15342640972002736, 0.6351814227307391",
    "0.9999999, 5.772157468444193e-08, 0.08106147451689447, 0.5772156716733736",
    "1.4, -0.1196129141723713, 0.05862353966386433, 0.5569994936888607",
    "2.0000001, 4.227843666532498e-08, 0.04134069391912485, 0.5407256889724276",
    "3, 0.6931471805599453, 0.02767792568499834, 0.5274838607089276",
    "7.7, 7.926541356269005, 0.010816455274936897, 0.5108044013883298",
    "10, 12.801827480081469, 0.00833056343336287, 0.5083250392732458",
    "499, 2598.9032442659823, 0.000167000645646607, 0.5001670006009346",
    "501, 2611.330458460156, 0.0001663339765799327, 0.5001663339324012",
    "1e15, 3.3538776394910668e+16, 8.333333333333333e-17, 0.5000000000000001"
  })
  void logGammaAndItsRemainders(double x, double logGamma, double error, double gap) {
    assertClose(logGamma, LogGamma.logGamma(x));
    assertEquals(error, Stirling.error(x), 1e-15 * Math.max(error, x < 2.5 ? 0.5 : 0));
    assertClose(gap, Stirling.digammaGap(x));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-300, 1e300, 690.7755278982137",
    "0.5, 0.5, 1.1447298858494002",
    "2, 5, -3.4011973816621555",
    "3.3, 1e15, -112.99086352531053",
    "1e12, 2e12, -1909542504897.1323"
  })
  void logBeta(double a, double b, double expected) {
    assertClose(expected, LogBeta.logBeta(a, b));
    assertClose(expected, LogBeta.logBeta(b, a));
  }

  @ParameterizedTest
  @CsvSource({
    "3000000050000000, 3e15, 0.41666666435185185",
    "10, 13.9, 0.6069625285739962",
    "10, 14.1, 0.6641029560992308",
    "1e-300, 1e100, 1e+100",
    "1e100, 1e-300, 9.200340371976183e+102"
  })
  void deviance(double x, double mean, double expected) {
    assertClose(expected, Deviance.of(x, mean));
  }

  @Test
  void logGammaOfOnePlusATinyNumberFollowsItsTangent() {
    assertClose(-MathConstants.EULER * 1e-200, LogGamma.logGamma1p(1e-200));
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-15 * Math.abs(expected));
  }
}
