package dev.variate.distributions;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Branches that the accuracy rows do not reach. The expected values are mpmath's. */
class ExtremeShapesTest {
  @Test
  void momentsOfHighPowers() {
    assertRelative(2.23004841626512e+47, new Weibull(0.011, 1).skewness(), 2e-13);
    assertRelative(1.2211269047593472e+108, new Weibull(0.011, 1).kurtosis(), 2e-13);
    assertRelative(1.8426620884274558e+43, new Kumaraswamy(0.012, 50000.0).skewness(), 2e-13);
    assertRelative(5.533955668745043e+98, new Kumaraswamy(0.012, 50000.0).kurtosis(), 2e-13);
    assertEquals(
        0.002339123172695183, new Kumaraswamy(0.15, 0.3).skewness(), 1e-15); // Near a zero.
    assertRelative(-1.6930353604200465, new Kumaraswamy(0.15, 0.3).kurtosis(), 1e-13);
    assertRelative(-3.8035316928622846e+148, new Kumaraswamy(1e-300, 1e-300).skewness(), 1e-13);
    assertRelative(1.446932001728342e+297, new Kumaraswamy(1e-300, 1e-300).kurtosis(), 1e-13);
  }

  @Test
  void cauchyDensityWithSubnormalScale() {
    assertRelative(3.1830634249797757e-301, new Cauchy(0, 1e-320).pdf(1e-10), 1e-15);
    assertRelative(3.1830634249797757e+279, new Cauchy(0, 1e-320).pdf(1e-300), 1e-15);
  }

  @Test
  void subnormalBetaShapesShareTheEndsByTheirRatio() {
    assertRelative(0.75, new Beta(0x1p-1060, 0x3p-1060).cdf(0.3), 1e-14);
    assertRelative(0x1p-70, new Beta(0x1p-1070, 0x1p-1000).sf(0.3), 1e-14);
  }

  @Test
  void logNormalDensityAtASubnormalPoint() {
    assertRelative(8.813964407275548e300, new LogNormal(0, 113).pdf(6.5378840367e-313), 2e-14);
  }

  @Test
  void nearlyNormalT() {
    assertRelative(4.9067144250564e-198, new StudentT(2e12).sf(30), 2e-13);
    assertRelative(30.0, new StudentT(2e12).isf(4.9067144250564e-198), 1e-15);
  }

  @Test
  void betaQuantilesOfWholeShapes() {
    assertRelative(0.3632574910905676, new Beta(2, 2).quantile(0.3), 2e-15);
    assertRelative(0.0004970644059705683, new Beta(2, 40).quantile(0.0002), 2e-15);
    assertRelative(0.9554949768280941, new Beta(40, 2).quantile(0.45), 2e-15);
    assertRelative(0.9466517585417189, new Beta(7, 3).quantile(0.99), 2e-15);
  }
}
