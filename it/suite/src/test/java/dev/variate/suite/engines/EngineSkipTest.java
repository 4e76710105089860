package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.variate.api.Engine;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EngineSkipTest {
  private static final String SKIPPABLE = "dev.variate.suite.engines.Engines#skippable";

  @ParameterizedTest
  @MethodSource(SKIPPABLE)
  void skipLeavesTheStateThatDrawingDoes(String name) {
    Engine drawn = Engines.seeded(name, 7);
    Engine skipped = drawn.copy();
    for (int distance : new int[] {0, 312, 1, 311, 2, 3, 4, 5, 624, 2047, 2048, 4096, 10_001}) {
      for (int i = 0; i < distance; i++) {
        drawn.nextLong();
      }
      skipped.skip(distance);
      assertArrayEquals(drawn.state(), skipped.state(), "words: " + distance);
      for (int i = 0; i < distance; i++) {
        drawn.nextDouble();
      }
      skipped.skipDoubles(distance);
      assertArrayEquals(drawn.state(), skipped.state(), "doubles: " + distance);
      if (distance % 3 == 2) {
        assertEquals(drawn.nextInt(), skipped.nextInt());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SKIPPABLE)
  void hugeSkipsAddUp(String name) {
    Engine whole = Engines.seeded(name, 8);
    whole.nextInt();
    Engine parts = whole.copy();
    whole.skip(Long.MAX_VALUE);
    parts.skip(Long.MAX_VALUE - 0x2345_6789_abcd_ef01L - 5);
    Engines.words(parts, 5);
    parts.skip(0x2345_6789_abcd_ef01L);
    assertArrayEquals(whole.state(), parts.state());
  }

  @Test
  void twistersPolynomialSkipAgreesWithTwisting() {
    Engine far = Engines.seeded("mt19937", 9);
    Engine near = far.copy();
    far.skip(45_000_000);
    for (int i = 0; i < 3; i++) {
      near.skip(15_000_000);
    }
    assertArrayEquals(near.state(), far.state());
  }

  @ParameterizedTest
  @CsvSource({"xoroshiro128pp, 4", "xoshiro128ss, 2"})
  void skipsReachThePublishedJump(String name, int quarters) {
    Engine jumped = Engines.seeded(name, 10);
    Engine skipped = jumped.copy();
    jumped.jump();
    for (int i = 0; i < quarters; i++) {
      skipped.skip(1L << 62);
    }
    assertArrayEquals(jumped.state(), skipped.state());
  }

  @ParameterizedTest
  @CsvSource({
    "minstd, 715827882",
    "park-miller, 715827882",
    "compute-lcg, 715827882",
    "mulberry32, 2147483648",
    "splitmix32, 2147483648",
    "java-random, 140737488355328"
  })
  void aWholePeriodLeadsBackToTheStart(String name, long period) {
    Engine engine = Engines.seeded(name, 11);
    int[] start = engine.state();
    engine.skip(period / 2);
    assertFalse(Arrays.equals(start, engine.state()));
    engine.skip(period / 2);
    assertArrayEquals(start, engine.state());
  }

  @Test
  void philoxCarriesThroughItsWholeCounter() {
    Engine drawn = Engines.seeded("philox", 12);
    int[] state = drawn.state();
    Arrays.fill(state, 0, 6, -1);
    state[1] = -2;
    drawn.setState(state);
    Engine skipped = drawn.copy();
    Engines.words(drawn, 9);
    skipped.skip(9);
    assertArrayEquals(new int[] {0, 1, 0, 0, 0, 0, 0, 1}, Arrays.copyOf(drawn.state(), 8));
    assertArrayEquals(drawn.state(), skipped.state());
  }

  @Test
  void onlyChaoticEnginesSkipByDrawing() {
    assertEquals(
        List.of("arc4", "minstd-shuffle", "sfc32", "sfc64"),
        Engines.seedable().filter(name -> !Engines.seeded(name, 1).skipsQuickly()).toList());
  }
}
