package dev.variate.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortableRandomTest {
  private static final int DRAWS = 60_000;

  private static Engine engine() {
    return Engine.from(new SplittableRandom(1));
  }

  /** Methods that Java 17's interface lacks cannot be overridden from Java 17 source. */
  private static Stream<Method> drawsOfJava17() {
    return Arrays.stream(RandomGenerator.class.getMethods())
        .filter(Method::isDefault)
        .filter(method -> method.getName().matches("next.*|ints|longs|doubles"));
  }

  @Test
  void noDrawIsInheritedFromTheJdk() throws Exception {
    assertEquals(28, drawsOfJava17().count());
    for (Method method : drawsOfJava17().toList()) {
      for (Class<?> type : List.of(PortableRandom.class, RandomView.class)) {
        assertEquals(
            type,
            type.getMethod(method.getName(), method.getParameterTypes()).getDeclaringClass(),
            method.toString());
      }
    }
  }

  @Test
  void theViewAsRandomGivesTheEnginesDraws() throws Exception {
    Engine engine = engine();
    Random view = engine().asRandom();
    for (Method method : drawsOfJava17().toList()) {
      assertEquals(call(method, engine), call(method, view), method.toString());
    }
    assertEquals(engine.nextLong(), view.nextLong());
    assertThrows(UnsupportedOperationException.class, () -> view.setSeed(1));
  }

  private static Object call(Method method, RandomGenerator target) throws Exception {
    if (method.getName().equals("nextBytes")) {
      byte[] bytes = new byte[11];
      target.nextBytes(bytes);
      return Arrays.toString(bytes);
    }
    Object[] arguments =
        IntStream.range(0, method.getParameterCount()).mapToObj(i -> 5 + 100 * i).toArray();
    Object result = method.invoke(target, arguments);
    if (result instanceof BaseStream<?, ?> stream) {
      Iterator<?> values = stream.iterator();
      return List.of(values.next(), values.next());
    }
    return result;
  }

  @Test
  void boundedDrawsAreUnbiasedWhereModuloOrScalingIsNot() {
    Engine engine = engine();
    // Modulo gives the lowest third of these ranges too much; scaling favours multiples of 3.
    int small = 3 << 29;
    long large = 3L << 61;
    assertShare(1 / 3.0, () -> engine.nextInt(small) < small / 3);
    assertShare(1 / 3.0, () -> engine.nextInt(small) % 3 == 2);
    assertShare(1 / 3.0, () -> engine.nextLong(large) < large / 3);
    assertShare(1 / 3.0, () -> engine.nextLong(large) % 3 == 2);
    assertShare(1 / 3.0, () -> engine.nextInt(Integer.MIN_VALUE, 1 << 30) >= 0);
    assertShare(1 / 3.0, () -> engine.nextLong(Long.MIN_VALUE, 1L << 62) >= 0);
    assertShare(1 / 7.0, () -> engine.nextInt(-3, 4) == 3);
    assertShare(0.5, () -> engine.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE) < 0);
    assertShare(0.25, () -> engine.nextFloat(-1, 3) < 0);
    assertShare(0.5, engine::nextBoolean);
    assertShare(0.8413447460685429, () -> engine.nextGaussian(2, 3) < 5);
    assertShare(0.6321205588285577, () -> engine.nextExponential() < 1);
  }

  private static void assertShare(double p, BooleanSupplier event) {
    long hits = IntStream.range(0, DRAWS).filter(i -> event.getAsBoolean()).count();
    assertEquals(p, hits / (double) DRAWS, 5 * Math.sqrt(p * (1 - p) / DRAWS));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE})
  void aConstantSourceStaysInRange(long word) {
    Engine engine = Engine.from(() -> word);
    assertWithin(0, 3, engine.nextInt(3));
    assertWithin(-5, 7, engine.nextInt(-5, 7));
    assertWithin(-5, 7, (double) engine.nextLong(-5, 7));
    assertWithin(0, 1, engine.nextFloat());
    assertWithin(1, Math.nextUp(1f), engine.nextFloat(1, Math.nextUp(1f)));
    assertWithin(1, Math.nextUp(1.0), engine.nextDouble(1, Math.nextUp(1.0)));
    assertWithin(0, Double.MIN_VALUE, engine.nextDouble(Double.MIN_VALUE));
    assertWithin(-40, 40, engine.nextGaussian());
    assertWithin(0, 800, engine.nextExponential());
  }

  private static void assertWithin(double origin, double bound, double value) {
    assertTrue(value >= origin && value < bound, value + " is outside " + origin + ".." + bound);
  }

  @Test
  void emptyRangesAndNegativeSizesAreRefused() {
    Engine engine = engine();
    for (Runnable call :
        List.<Runnable>of(
            () -> engine.nextInt(0),
            () -> engine.nextInt(2, 2),
            () -> engine.nextLong(-1),
            () -> engine.nextDouble(Double.NaN),
            () -> engine.nextDouble(0, Double.POSITIVE_INFINITY),
            () -> engine.nextFloat(0),
            () -> engine.nextGaussian(0, -1),
            () -> engine.ints(-1).close(),
            () -> engine.longs(3, 3).close(),
            () -> engine.doubles(1, 2, 1).close(),
            () -> engine.skip(-1))) {
      assertThrows(IllegalArgumentException.class, call::run);
    }
    assertEquals(engine().nextLong(), engine.nextLong());
  }

  @Test
  void streamsKeepTheirOrderInParallel() {
    Engine single = engine();
    long[] expected = LongStream.range(0, 5000).map(i -> single.nextLong()).toArray();
    assertArrayEquals(expected, engine().longs(expected.length).parallel().toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -0.1, Double.NaN})
  void aSupplierOutsideTheUnitIntervalIsRefused(double value) {
    Engine engine = Engine.fromDoubles(() -> value);
    assertTrue(
        assertThrows(IllegalArgumentException.class, engine::nextLong)
            .getMessage()
            .contains("[0, 1)"));
  }
}
