package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;

import org.junit.jupiter.api.Test;

/** Expected values are from mpmath at 60 digits or more. */
class GaussianTest {
  @Test
  void tails() {
    assertRelative(0.9986501019683699, Gaussian.sf(-3), 2e-15);
    assertRelative(0.1588973456413183, Gaussian.sf(0.999), 2e-15);
    assertRelative(0.15865525393145705, Gaussian.sf(1), 2e-15);
    assertRelative(5.205569744890254e-17, Gaussian.sf(8.3), 2e-15);
    assertRelative(1.4047119663106221e-301, Gaussian.sf(37.1), 2e-15);
    assertRelative(-5000000012.431864, Gaussian.logCdf(-100000.0), 2e-15);
    assertRelative(-1017.2260942419524, Gaussian.logCdf(-45), 2e-15);
    assertRelative(-0.5460043537227741, Gaussian.logCdf(0.2), 2e-15);
    assertRelative(-1.1285884059538405e-19, Gaussian.logCdf(9), 2e-15);
  }

  @Test
  void densityOverATinyScale() {
    assertRelative(6.705523746335486e-294, Gaussian.pdf(36.7, 2), 2e-15);
    assertRelative(7.546527148975969e-141, Gaussian.pdf(45, 1e-300), 2e-15);
  }

  @Test
  void quantiles() {
    assertRelative(-0.5244005127080408, Gaussian.quantile(0.3), 2e-15);
    assertRelative(-1.4757910281791706, Gaussian.quantile(0.07), 2e-15);
    assertRelative(-7.034483825301132, Gaussian.quantile(1e-12), 2e-15);
    assertRelative(-37.0470962993612, Gaussian.quantile(1e-300), 2e-15);
    assertRelative(-1.1015196284987503, Gaussian.quantileOfLog(-2), 2e-15);
    assertRelative(-37.295079632647415, Gaussian.quantileOfLog(-700), 2e-15);
    assertRelative(-39.88469483825668, Gaussian.quantileOfLog(-800), 2e-15);
    assertRelative(-1414.2077829910174, Gaussian.quantileOfLog(-1000000.0), 2e-15);
  }

  @Test
  void millsRatio() {
    assertRelative(672621.6367228793, Gaussian.millsRatio(-5), 2e-15);
    assertRelative(1.2533141373155003, Gaussian.millsRatio(0), 2e-15);
    assertRelative(0.35426511132979366, Gaussian.millsRatio(2.5), 2e-15);
    assertRelative(9.999999900000004e-05, Gaussian.millsRatio(10000.0), 2e-15);
  }

  @Test
  void differencesOfMillsRatiosDoNotCancel() {
    assertRelative(7.978845608023653e-13, MillsRatio.relativeDrop(0, 1e-12), 2e-15);
    assertRelative(0.2051311688311855, MillsRatio.relativeDrop(3, 0.9), 2e-15);
    assertRelative(0.24020418952996153, MillsRatio.relativeDrop(3, 1.1), 2e-15);
    assertRelative(9.999999898000002e-09, MillsRatio.relativeDrop(100000.0, 0.001), 2e-15);
    assertRelative(1e-09, MillsRatio.window(0, 1e-09), 2e-15);
    assertRelative(9.999955000133333e-07, MillsRatio.window(9, 1e-06), 2e-15);
    assertRelative(0.2227413714397181, MillsRatio.window(2, 0.3), 2e-15);
    assertRelative(0.016662040889713754, MillsRatio.window(60, 1), 2e-15);
  }
}
