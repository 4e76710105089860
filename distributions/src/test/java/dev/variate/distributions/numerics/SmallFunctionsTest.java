package dev.variate.distributions.numerics;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;

import dev.variate.distributions.numerics.elementary.Circular;
import dev.variate.distributions.numerics.elementary.Scaled;
import dev.variate.distributions.numerics.special.ExponentialIntegral;
import dev.variate.distributions.numerics.special.Harmonic;
import org.junit.jupiter.api.Test;

/** Expected values are from mpmath at 60 digits or more. */
class SmallFunctionsTest {
  @Test
  void circular() {
    assertRelative(3.1415926535897936e-300, Circular.sinPi(1e-300), 2e-15);
    assertRelative(0.7071067811865476, Circular.sinPi(0.25), 2e-15);
    assertRelative(-0.7289686274214116, Circular.sinPi(-0.26), 2e-15);
    assertRelative(1.0, Circular.sinPi(0.5), 2e-15);
    assertRelative(-0.32491969623290634, Circular.tanPi(-0.1), 2e-15);
    assertRelative(1.0, Circular.tanPi(0.25), 2e-15);
    assertRelative(1.6666666666666669e-28, Circular.xMinusSin(1e-09), 2e-15);
    assertRelative(0.1585290151921035, Circular.xMinusSin(1), 2e-15);
    assertRelative(3.1384073470835134, Circular.xMinusSin(3.14), 2e-15);
  }

  @Test
  void harmonicNumbers() {
    assertRelative(1.6449340668470244e-12, Harmonic.number(1e-12), 2e-15);
    assertRelative(0.6137056388801094, Harmonic.number(0.5), 2e-15);
    assertRelative(1.8333333333333333, Harmonic.number(3), 2e-15);
    assertRelative(35.11599205981222, Harmonic.number(1000000000000000.0), 2e-15);
  }

  @Test
  void exponentialIntegral() {
    assertRelative(20.146050193190927, ExponentialIntegral.scaled(1e-09), 2e-15);
    assertRelative(0.60041394194164, ExponentialIntegral.scaled(0.99), 2e-15);
    assertRelative(0.5963473623231941, ExponentialIntegral.scaled(1), 2e-15);
    assertRelative(0.0012484413916743504, ExponentialIntegral.scaled(800), 2e-15);
  }

  @Test
  void productsWhosePartsLeaveTheRange() {
    assertRelative(2.6132052725318356e+35, Scaled.timesExp(1e+300, -1300, 1e-300), 2e-15);
    assertRelative(4.6046064047829896e-301, Scaled.timesExp(1e-300, 690, 1e+300), 2e-15);
    assertRelative(9.357727146707001e+306, Scaled.timesExp(1, -30, 1e-320), 2e-15);
    assertRelative(1e+200, Scaled.timesPow(1e-300, 10, 500), 2e-15);
    assertRelative(3.3333336090790145e-11, Scaled.logRatio(3.0000000001, 3), 2e-15);
    assertRelative(1381.5510557964274, Scaled.logRatio(1e+300, 1e-300), 2e-15);
  }
}
