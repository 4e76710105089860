package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Expected values are from mpmath at 60 digits or more. */
class ErrorFunctionTest {
  @Test
  void erfKeepsItsDigitsNearZero() {
    assertRelative(1.1283791670955126e-300, ErrorFunction.erf(1e-300), 2e-15);
    assertRelative(-0.3286267594591274, ErrorFunction.erf(-0.3), 2e-15);
    assertRelative(0.6778011938374184, ErrorFunction.erf(0.7), 2e-15);
    assertRelative(0.6846655502174442, ErrorFunction.erf(0.71), 2e-15);
    assertRelative(0.9999779095030014, ErrorFunction.erf(3), 2e-15);
  }

  @Test
  void erfcKeepsItsDigitsInTheTail() {
    assertRelative(1.9953222650189528, ErrorFunction.erfc(-2), 2e-15);
    assertRelative(0.4883317388114769, ErrorFunction.erfc(0.49), 2e-15);
    assertRelative(0.4795001221869535, ErrorFunction.erfc(0.5), 2e-15);
    assertRelative(1.1934717937220432e-09, ErrorFunction.erfc(4.3), 2e-15);
    assertRelative(3.081217493314593e-298, ErrorFunction.erfc(26.1), 2e-15);
    assertRelative(-1.1283791670955125e-20, ErrorFunction.logErfc(1e-20), 2e-15);
    assertRelative(-10105.432572168023, ErrorFunction.logErfc(100.5), 2e-15);
  }

  @Test
  void scaledComplementDoesNotUnderflow() {
    assertRelative(1.859700651326472e+179, ErrorFunction.erfcx(-20.3), 2e-15);
    assertRelative(1.0, ErrorFunction.erfcx(0), 2e-15);
    assertRelative(0.2916632970753435, ErrorFunction.erfcx(1.7), 2e-15);
    assertRelative(0.01879588886141675, ErrorFunction.erfcx(30), 2e-15);
    assertRelative(5.641895835477562e-09, ErrorFunction.erfcx(100000000.0), 2e-15);
    assertRelative(5.641895835477563e-11, ErrorFunction.erfcx(10000000000.0), 2e-15);
  }

  @Test
  void inverses() {
    assertRelative(8.86226925452758e-201, ErrorFunction.erfInverse(1e-200), 2e-15);
    assertRelative(-0.4769362762044699, ErrorFunction.erfInverse(-0.5), 2e-15);
    assertRelative(1.0435418436397588, ErrorFunction.erfInverse(0.86), 2e-15);
    assertRelative(5.675915739744713, ErrorFunction.erfInverse(0.999999999999999), 2e-15);
    assertRelative(0.7328690779592169, ErrorFunction.erfcInverse(0.3), 2e-15);
    assertRelative(4.572824967389486, ErrorFunction.erfcInverse(1e-10), 2e-15);
    assertRelative(21.37478304902626, ErrorFunction.erfcInverse(1e-200), 2e-15);
    assertRelative(27.21329321081295, ErrorFunction.erfcInverse(Double.MIN_VALUE), 2e-15);
  }

  @Test
  void limitsAndBadArguments() {
    assertEquals(0, ErrorFunction.erfc(Double.POSITIVE_INFINITY));
    assertEquals(2, ErrorFunction.erfc(Double.NEGATIVE_INFINITY));
    assertEquals(Double.POSITIVE_INFINITY, ErrorFunction.erfcx(-27));
    assertEquals(Double.POSITIVE_INFINITY, ErrorFunction.erfcInverse(0));
    assertEquals(Double.NEGATIVE_INFINITY, ErrorFunction.erfInverse(-1));
    assertEquals(Double.NaN, ErrorFunction.erfInverse(1.5));
    assertEquals(Double.NaN, ErrorFunction.erfcInverse(-0.1));
  }
}
