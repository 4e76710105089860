package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertChances;
import static dev.variate.suite.everyday.Frequencies.assertEven;
import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.distributions.everyday.Rand;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RandTest {
  private final Rand rand = Rand.seeded(1);

  @Test
  void integersIncludeBothEndsEvenly() {
    double third = 1.0 / 3;
    assertChances(Map.of(-1, third, 0, third, 1, third), () -> rand.integer(-1, 1));
    assertEven(2, () -> rand.integer(Long.MAX_VALUE - 1, Long.MAX_VALUE));
    assertEven(4, () -> rand.integer(Integer.MIN_VALUE, Integer.MAX_VALUE) >> 30);
    assertEven(4, () -> rand.integer(Long.MIN_VALUE, Long.MAX_VALUE) >> 62);
    assertEquals(7, rand.integer(7, 7));
    assertRefused("max must be at least min (2), but is 1", () -> rand.integer(2, 1));
  }

  @Test
  void wideRangesHaveNoBias() {
    // On 3 * 2^62 values, a remainder doubles the lowest third, and a product every third value.
    long max = (1L << 62) - 1;
    assertEven(3, () -> rand.integer(Long.MIN_VALUE, max) >> 62);
    assertEven(3, () -> Math.floorMod(rand.integer(Long.MIN_VALUE, max), 3));
  }

  @Test
  void floatsFillTheirRange() {
    assertEven(10, () -> Math.floor(10 * rand.uniform()));
    assertChances(Map.of(-1.0, 0.5, 0.0, 0.5), () -> Math.floor(rand.uniform(-1, 1)));
    assertEven(2, () -> Math.signum(rand.uniform(-Double.MAX_VALUE, Double.MAX_VALUE)));
    assertEquals(Math.nextDown(2.0), Rand.on(() -> -1L).uniform(1, 2));
    assertEquals(3, rand.uniform(3, 3));
    assertRefused("NaN", () -> rand.uniform(0, Double.NaN));
    assertRefused("Infinity", () -> rand.uniform(0, Double.POSITIVE_INFINITY));
    assertRefused("in order", () -> rand.uniform(1, 0));
  }

  @Test
  void booleansAndSigns() {
    assertEven(2, rand::bool);
    assertChances(Map.of(true, 0.1, false, 0.9), () -> rand.bool(0.1));
    assertChances(Map.of(-1, 0.5, 1, 0.5), rand::sign);
    assertFalse(Rand.on(() -> 0L).bool(0));
    assertTrue(Rand.on(() -> -1L).bool(1));
    assertRefused("p must", () -> rand.bool(Double.NaN));
  }

  @Test
  void transformsAUniformThatIsNeverZero() {
    assertEquals(0.125, Rand.on(Engine.fromDoubles(() -> 0.25)).transform(u -> u / 2));
    assertTrue(Double.isFinite(Rand.on(() -> 0L).transform(Math::log)));
    assertTrue(Rand.on(() -> -1L).transform(u -> u) < 1);
  }

  @Test
  void uuidsAreVersionFourAndRepeatWithTheSeed() {
    assertEquals("00000000-0000-4000-8000-000000000000", Rand.on(() -> 0L).uuid().toString());
    assertEquals("ffffffff-ffff-4fff-bfff-ffffffffffff", Rand.on(() -> -1L).uuid().toString());
    UUID first = rand.uuid();
    assertEquals(List.of(4, 2), List.of(first.version(), first.variant()));
    assertEquals(first, Rand.seeded(1).uuid());
    assertNotEquals(first, rand.uuid());
  }

  @Test
  void runsOnAnySource() {
    Rand zero = Rand.on(Engine.fromDoubles(() -> 0));
    assertFalse(zero.bool());
    assertEquals(0, zero.uniform());
    Rand coarse = Rand.on(Engine.fromDoubles(() -> (float) Math.min(rand.uniform(), 1 - 0x1p-24)));
    assertEven(6, () -> coarse.integer(1, 6));
  }
}
