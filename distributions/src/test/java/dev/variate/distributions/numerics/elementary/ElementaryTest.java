package dev.variate.distributions.numerics.elementary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** The stated error bounds, against series summed in 106-bit arithmetic. */
class ElementaryTest {
  private static final int POINTS = Integer.getInteger("points", 20_000);
  private static final DD LN_2 =
      DD.from(new BigDecimal("0.693147180559945309417232121458176568075500134"));
  private static final double[] SPECIAL = {
    0,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    1e-300,
    0.5,
    1,
    2,
    3,
    709.78,
    709.79,
    745.1,
    745.2,
    0x1p53 - 1,
    0x1p53,
    1e300,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void logKeepsItsBound() {
    check(0.52, Elementary::log, ElementaryTest::log, this::anyPositive);
    check(0.52, Elementary::log, ElementaryTest::log, () -> random.nextDouble(0.4, 2.5));
    check(0.52, Elementary::log, ElementaryTest::log, () -> 1 + signed(-50, -4));
    check(0.52, Elementary::log, ElementaryTest::log, () -> Math.abs(signed(-1074, -1020)));
  }

  @Test
  void log1pKeepsItsBound() {
    Function<Double, DD> exact =
        x -> Math.abs(x) < 0.25 ? twiceAtanh(DD.of(x).divide(DD.ofSum(2, x))) : log(DD.ofSum(1, x));
    check(0.53, Elementary::log1p, exact, () -> signed(-12, 0));
    check(0.53, Elementary::log1p, exact, () -> signed(-900, 0));
    check(0.53, Elementary::log1p, exact, () -> Math.abs(signed(0, 60)));
    check(0.53, Elementary::log1p, exact, () -> Math.abs(signed(60, 1024)));
    check(0.53, Elementary::log1p, exact, () -> Math.abs(signed(-52, -1)) - 1);
  }

  @Test
  void expKeepsItsBound() {
    for (int i = 0; i < 2 * POINTS; i++) {
      double x = i % 2 == 0 ? random.nextDouble(-745, 709.78) : signed(-60, 4);
      checkExponential(0.52, Elementary.exp(x), DD.of(x), x, 0);
    }
  }

  @Test
  void expm1KeepsItsBound() {
    Function<Double, DD> exact =
        x -> Math.abs(x) < 0.5 ? expm1(DD.of(x)) : scaledExp(DD.of(x), 0).subtract(1);
    check(0.75, Elementary::expm1, exact, () -> signed(-6, 6));
    check(0.75, Elementary::expm1, exact, () -> signed(-900, 9));
    check(0.75, Elementary::expm1, exact, () -> random.nextDouble(30, 709));
  }

  @Test
  void powKeepsItsBound() {
    for (int i = 0; i < 3 * POINTS; i++) {
      double x = i % 3 == 0 ? anyPositive() : 1 + signed(i % 3 == 1 ? -50 : -12, 0);
      double y = (i % 2 == 0 ? random.nextDouble(-745, 709.7) : signed(-30, 5)) / Math.log(x);
      checkExponential(0.55, Elementary.pow(x, y), log(x).multiply(y), x, y);
    }
  }

  @Test
  void representablePowersAreExact() {
    for (int base = -20; base <= 20; base++) {
      double power = 1;
      for (int n = 0; n <= 12; n++, power *= base) {
        assertEquals(power, Elementary.pow(base, n));
      }
      assertEquals(Math.abs(base), Elementary.pow(base * base, 0.5));
    }
    for (int n = -1074; n <= 1023; n++) {
      assertEquals(Math.scalb(1.0, n), Elementary.pow(2, n));
    }
  }

  @Test
  void specialValuesAreThoseOfStrictMath() {
    for (int i = 0; i < 2 * SPECIAL.length; i++) {
      double x = special(i);
      agree(StrictMath.log(x), Elementary.log(x), "log " + x);
      agree(StrictMath.log1p(x), Elementary.log1p(x), "log1p " + x);
      agree(StrictMath.exp(x), Elementary.exp(x), "exp " + x);
      agree(StrictMath.expm1(x), Elementary.expm1(x), "expm1 " + x);
      for (int j = 0; j < 2 * SPECIAL.length; j++) {
        double y = special(j);
        agree(StrictMath.pow(x, y), Elementary.pow(x, y), x + " ^ " + y);
      }
    }
  }

  private static double special(int i) {
    return i % 2 == 0 ? SPECIAL[i / 2] : -SPECIAL[i / 2];
  }

  private static void agree(double expected, double actual, String call) {
    if (expected == 0 || Math.abs(expected) == 1 || !Double.isFinite(expected)) {
      assertEquals(expected, actual, call);
    } else {
      assertEquals(expected, actual, Math.ulp(expected), call);
    }
  }

  private double anyPositive() {
    return Double.longBitsToDouble(random.nextLong(1, 0x7ff0000000000000L));
  }

  private double signed(int leastExponent, int exponentBound) {
    double size = Math.scalb(random.nextDouble(1, 2), random.nextInt(leastExponent, exponentBound));
    return random.nextBoolean() ? size : -size;
  }

  private static void check(
      double bound, DoubleUnaryOperator f, Function<Double, DD> exact, DoubleSupplier points) {
    for (int i = 0; i < POINTS; i++) {
      double x = points.getAsDouble();
      DD expected = exact.apply(x);
      double error = expected.subtract(f.applyAsDouble(x)).hi() / Math.ulp(expected.hi());
      assertTrue(Math.abs(error) <= bound, () -> error + " ulp at " + x);
    }
  }

  /** Compares near 1, where the low half of the reference cannot underflow. */
  private static void checkExponential(double bound, double actual, DD log, double x, double y) {
    int shift = -Math.getExponent(actual);
    DD difference = scaledExp(log, shift).subtract(Math.scalb(actual, shift));
    double error = difference.hi() / Math.scalb(Math.ulp(actual), shift);
    assertTrue(
        Math.abs(error) <= (actual < Double.MIN_NORMAL ? 0.8 : bound),
        () -> error + " ulp at " + x + ", " + y);
  }

  private static DD log(double x) {
    return x < 1e-300 ? log(DD.of(x * 0x1p100)).subtract(LN_2.multiply(100)) : log(DD.of(x));
  }

  private static DD log(DD x) {
    int k = Math.getExponent(x.hi() * 0.7) + 1;
    DD z = x.scalb(-k);
    return twiceAtanh(z.subtract(1).divide(z.add(1))).add(LN_2.multiply(k));
  }

  private static DD twiceAtanh(DD t) {
    DD sum = DD.ZERO;
    DD power = t;
    for (int n = 1; Math.abs(power.hi()) > 1e-30 * Math.abs(t.hi()); n += 2) {
      sum = sum.add(power.divide(n));
      power = power.multiply(t.square());
    }
    return sum.multiply(2);
  }

  private static DD scaledExp(DD x, int shift) {
    int k = (int) Math.rint(x.hi() / LN_2.hi());
    return expm1(x.subtract(LN_2.multiply(k))).add(1).scalb(k + shift);
  }

  private static DD expm1(DD x) {
    DD sum = DD.ZERO;
    DD term = x;
    for (int n = 2; Math.abs(term.hi()) > 1e-30 * Math.abs(x.hi()); n++) {
      sum = sum.add(term);
      term = term.multiply(x).divide(n);
    }
    return sum;
  }
}
