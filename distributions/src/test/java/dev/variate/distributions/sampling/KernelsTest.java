package dev.variate.distributions.sampling;

import static java.math.BigDecimal.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The kernels' stated bounds, against Taylor series in 40 digits. */
class KernelsTest {
  private static final MathContext DIGITS = new MathContext(40);
  private static final BigDecimal HALF_PI =
      new BigDecimal("1.5707963267948966192313216916397514420986");

  private final SplittableRandom random = new SplittableRandom(1);
  private final Scratch scratch = Scratch.take();

  @Test
  void expIsWithinTwoUlpsFromTheSubnormalsToOverflow() {
    for (double[] range : new double[][] {{-746, -707}, {-707, 709.78}, {-2, 2}}) {
      double[] xs = points(() -> random.nextDouble(range[0], range[1]));
      for (double x : xs) {
        assertWithin(2, exp(x), VectorExp.exp(x, 1), x);
      }
      assertSameBits(xs, x -> VectorExp.exp(x, 1), (v, n) -> VectorExp.exp(v, n, 1, scratch));
    }
  }

  @Test
  void aFactorBringsExpBackIntoRange() {
    for (double x : points(() -> random.nextDouble(-1400, 1400))) {
      double factor = x < 0 ? 1e300 : 1e-301;
      assertWithin(3, exp(x).multiply(new BigDecimal(factor)), VectorExp.exp(x, factor), x);
    }
  }

  @Test
  void expHasItsLimits() {
    assertEquals(1, VectorExp.exp(0, 1));
    assertEquals(1, VectorExp.exp(Double.MIN_VALUE, 1));
    for (double x : new double[] {1419.6, 1e5, 1e300, Double.POSITIVE_INFINITY}) {
      assertEquals(Double.POSITIVE_INFINITY, VectorExp.exp(x, Double.MIN_VALUE));
      assertEquals(0, VectorExp.exp(-x, Double.MAX_VALUE));
    }
    assertEquals(Double.POSITIVE_INFINITY, VectorExp.exp(709.79, 1));
  }

  @Test
  void saturationIsWithinTwoUlps() {
    for (double least : new double[] {-1074, -5}) {
      double[] xs = points(() -> StrictMath.pow(2, random.nextDouble(least, 10.4)));
      for (double x : xs) {
        BigDecimal expected = x < 1 ? expm1(new BigDecimal(-x)).negate() : ONE.subtract(exp(-x));
        assertWithin(2, expected, VectorExp.oneMinusExp(x), x);
      }
      assertSameBits(xs, VectorExp::oneMinusExp, (v, n) -> VectorExp.oneMinusExp(v, n, scratch));
    }
  }

  @Test
  void expm1AndSinhKeepTheirDigitsNearZero() {
    for (double least : new double[] {-1000, -3}) {
      double[] xs =
          points(
              () ->
                  (random.nextBoolean() ? 1 : -1)
                      * StrictMath.pow(2, random.nextDouble(least, 9.4)));
      for (double x : xs) {
        BigDecimal up = Math.abs(x) < 1 ? expm1(new BigDecimal(x)) : exp(x).subtract(ONE);
        BigDecimal down = Math.abs(x) < 1 ? expm1(new BigDecimal(-x)) : exp(-x).subtract(ONE);
        assertWithin(3, up, VectorExp.expm1(x), x);
        assertWithin(4, up.subtract(down).multiply(new BigDecimal("0.5")), VectorExp.sinh(x), x);
      }
      assertSameBits(xs, VectorExp::expm1, (v, n) -> VectorExp.expm1(v, n, 1, scratch));
      assertSameBits(xs, VectorExp::sinh, (v, n) -> VectorExp.sinh(v, n, 1, scratch));
    }
  }

  @Test
  void log1pIsWithinThreeUlps() {
    Log1pDraw draw = new Log1pDraw(Draw.unit());
    double[] xs = points(() -> StrictMath.pow(2, random.nextDouble(-60, 60)));
    for (double x : xs) {
      BigDecimal first = new BigDecimal(StrictMath.log1p(x));
      BigDecimal step = new BigDecimal(x).add(ONE).divide(exp(first), DIGITS).subtract(ONE);
      assertWithin(
          3,
          x < 1e-12 ? new BigDecimal(x).subtract(new BigDecimal(x * x / 2)) : first.add(step),
          draw.apply(x),
          x);
    }
    assertSameBits(xs, draw::apply, (v, n) -> draw.apply(v, n, scratch));
  }

  @Test
  void logIsWithinTwoUlpsOfEveryKindOfDouble() {
    DoubleSupplier[] kinds = {
      () -> Double.longBitsToDouble(random.nextLong(1L << 52, 0x7ffL << 52)),
      () -> Double.longBitsToDouble(1 + (random.nextLong() >>> random.nextInt(11, 64))),
      () -> random.nextDouble(0.3, 3),
      () -> 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(1, 53))
    };
    for (DoubleSupplier kind : kinds) {
      double[] xs = points(kind);
      for (double x : xs) {
        assertWithin(2, log(x), VectorLog.log(x), x);
      }
      assertSameBits(xs, VectorLog::log, (v, n) -> VectorLog.log(v, n, scratch));
    }
  }

  @Test
  void logHasItsLimits() {
    double[] xs = {1, 0, -0.0, -1, Double.POSITIVE_INFINITY, Double.NaN, Double.MAX_VALUE};
    assertSameBits(xs, StrictMath::log, (v, n) -> VectorLog.log(v, n, scratch));
  }

  @Test
  void sineIsWithinFourUlpsAndNeverAboveOne() {
    DoubleSupplier[] kinds = {
      () -> random.nextDouble(-1, 1),
      () -> Math.scalb(random.nextDouble(), -random.nextInt(1070)),
      () -> 1 - Math.scalb(random.nextDouble(), -random.nextInt(53))
    };
    for (DoubleSupplier kind : kinds) {
      double[] xs = points(kind);
      for (double x : xs) {
        assertWithin(4, sin(new BigDecimal(x).multiply(HALF_PI, DIGITS)), VectorSine.sine(x), x);
        assertTrue(VectorSine.sine(x) <= 1, () -> "at " + x);
      }
      assertSameBits(xs, VectorSine::sine, VectorSine::sine);
    }
  }

  @Test
  void aPowersErrorGrowsOnlyWithItsLogarithm() {
    for (double power : new double[] {0.3, -1.7, 15}) {
      Draw draw = Draw.exponential().pow(power);
      for (long word : random.longs(300).toArray()) {
        double x = Draw.exponential().sample(word);
        BigDecimal exponent = log(x).multiply(new BigDecimal(power), DIGITS);
        assertWithin(2 + 5 * Math.abs(exponent.doubleValue()), exp(exponent), draw.sample(word), x);
      }
    }
  }

  private static double[] points(DoubleSupplier source) {
    return DoubleStream.generate(source).limit(Sampler.BLOCK).toArray();
  }

  private static void assertWithin(double ulps, BigDecimal expected, double actual, double x) {
    BigDecimal ulp = new BigDecimal(Math.ulp(expected.round(DIGITS).doubleValue()));
    double error = new BigDecimal(actual).subtract(expected).divide(ulp, DIGITS).doubleValue();
    assertTrue(Math.abs(error) <= ulps, () -> error + " ulps at " + x);
  }

  private static void assertSameBits(
      double[] xs, DoubleUnaryOperator single, ObjIntConsumer<double[]> block) {
    double[] values = xs.clone();
    block.accept(values, values.length);
    assertArrayEquals(Arrays.stream(xs).map(single).toArray(), values);
  }

  /** One step of Newton's method doubles the digits of any good first value. */
  private static BigDecimal log(double x) {
    double first = StrictMath.log(x);
    return new BigDecimal(x).divide(exp(first), DIGITS).subtract(ONE).add(new BigDecimal(first));
  }

  private static BigDecimal exp(double x) {
    return exp(new BigDecimal(x));
  }

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal part = x.divide(BigDecimal.valueOf(4096), DIGITS);
    return expm1(part).add(ONE, DIGITS).pow(4096, DIGITS);
  }

  private static BigDecimal expm1(BigDecimal x) {
    BigDecimal rounded = x.round(DIGITS);
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 30; k > 0; k--) {
      sum = sum.add(ONE, DIGITS).multiply(rounded).divide(BigDecimal.valueOf(k), DIGITS);
    }
    return sum;
  }

  private static BigDecimal sin(BigDecimal x) {
    BigDecimal square = x.multiply(x, DIGITS);
    BigDecimal sum = ONE;
    for (long k = 30; k > 0; k -= 2) {
      sum =
          ONE.subtract(
              sum.multiply(square).divide(BigDecimal.valueOf(k * (k + 1)), DIGITS), DIGITS);
    }
    return sum.multiply(x, DIGITS);
  }
}
