package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.RelativeError.assertRelative;

import org.junit.jupiter.api.Test;

/**
 * Expected values are from the alternating sum in exact fractions, or from the Edgeworth series.
 */
class UniformSumTest {
  @Test
  void bothMethodsMatchTheExactSum() {
    assertRelative(-1.7814961109858232, UniformSum.logPdf(64, 31.5), 4e-15);
    assertRelative(-1.8574755214875482, UniformSum.logPdf(65, 31.5), 4e-15);
    assertRelative(-56.31587234709011, UniformSum.logPdf(65, 10.25), 4e-15);
    assertRelative(-205.1681994826412, UniformSum.logPdf(65, 1), 4e-15);
    assertRelative(-3.4777612188708105, UniformSum.logPdf(2000, 999.5), 4e-15);
    assertRelative(-33.40784935207323, UniformSum.logPdf(2000, 900.25), 4e-15);
    assertRelative(-818.6877819159763, UniformSum.logPdf(2000, 500.5), 4e-15);
    assertRelative(-10694.650274032025, UniformSum.logPdf(2000, 3.5), 4e-15);
    assertRelative(-0.8807028912467324, UniformSum.logCdf(64, 31.5), 4e-15);
    assertRelative(-1.0964424741088412, UniformSum.logCdf(65, 31.5), 4e-15);
    assertRelative(-58.15367329721976, UniformSum.logCdf(65, 10.25), 4e-15);
    assertRelative(-209.34258675253685, UniformSum.logCdf(65, 1), 4e-15);
    assertRelative(-0.7245262930647557, UniformSum.logCdf(2000, 999.5), 4e-15);
    assertRelative(-32.916434804642755, UniformSum.logCdf(2000, 900.25), 4e-15);
    assertRelative(-819.9659062988795, UniformSum.logCdf(2000, 500.5), 4e-15);
    assertRelative(-10700.998413523072, UniformSum.logCdf(2000, 3.5), 4e-15);
  }

  @Test
  void hugeCountsMatchTheEdgeworthSeries() {
    assertRelative(0.24421115831403628, UniformSum.cdf(10000000000L, 4999980000.0), 1e-14);
    assertRelative(
        0.00013110782724035612, UniformSum.cdf(9007199254740992L, 4503599527370496.0), 1e-14);
  }

  @Test
  void entropy() {
    assertRelative(0.7192948527751925, UniformSum.entropy(3), 1e-14);
    assertRelative(0.8667351171254419, UniformSum.entropy(4), 1e-14);
    assertRelative(1.274666599003446, UniformSum.entropy(9), 1e-14);
    assertRelative(5.932947940792787, UniformSum.entropy(100000), 1e-13);
    assertRelative(5.9329529407677875, UniformSum.entropy(100001), 1e-13);
  }
}
