package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EngineStateTest {
  private static final String SEEDABLE = "dev.variate.suite.engines.Engines#seedable";

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void everyFormOfSavingContinuesAfterAnyMixOfCalls(String name) throws Exception {
    Engine engine = Engines.seeded(name, Seed.of("mix").child(3));
    for (int script = 0; script < 8; script++) {
      List<Engine> saved =
          List.of(
              engine.copy(),
              Engine.restore(Engines.provider(name), engine.state(), null),
              Engine.sharing(Engines.provider(name), engine.state()),
              (Engine) roundTrip(engine));
      long expected = Engines.mixedCalls(engine, script, 15);
      for (Engine other : saved) {
        assertEquals(expected, Engines.mixedCalls(other, script, 15));
      }
    }
    assertEquals(engine.child(1).nextLong(), ((Engine) roundTrip(engine)).child(1).nextLong());
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void fillEqualsSingleDraws(String name) {
    Engine filled = Engines.seeded(name, 3);
    Engine drawn = filled.copy();
    for (int count : new int[] {0, 1, 4, 3, 8, 312, 9, 700}) {
      long[] words = new long[count + 1];
      filled.fill(words, count);
      assertArrayEquals(Arrays.copyOf(Engines.words(drawn, count), count + 1), words);
      assertArrayEquals(drawn.state(), filled.state());
      assertEquals(drawn.nextInt(), filled.nextInt());
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void enginesOnOneArrayAdvanceOneStream(String name) {
    Engine alone = Engines.seeded(name, 4);
    int[] shared = alone.state();
    List<Engine> pair =
        List.of(
            Engine.sharing(Engines.provider(name), shared),
            Engine.sharing(Engines.provider(name), shared));
    for (int script = 0; script < 6; script++) {
      assertEquals(
          Engines.mixedCalls(alone, script, 5),
          Engines.mixedCalls(pair.get(script % 2), script, 5));
    }
    assertArrayEquals(alone.state(), shared);
    pair.get(0).setState(Engines.seeded(name, 5).state());
    assertEquals(Engines.seeded(name, 5).nextLong(), pair.get(1).nextLong());
  }

  @Test
  void aStateOfAnotherLengthEndsTheSharing() {
    int[] shared = Engines.seeded("mt19937", 4).state();
    Engine leaving = Engine.sharing(Engines.provider("mt19937"), shared);
    Engine staying = Engine.sharing(Engines.provider("mt19937"), shared);
    Engine other = Engines.seeded("mt19937", Seed.ofList(1, 2, 3));
    leaving.setState(other.state());
    assertEquals(other.nextLong(), leaving.nextLong());
    assertEquals(Engines.seeded("mt19937", 4).nextLong(), staying.nextLong());
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void aStateOfZerosIsRefusedOrRecovers(String name) {
    Engine engine = Engines.seeded(name, 1);
    int[] zeros = new int[engine.state().length];
    if (Set.of("mulberry32", "splitmix32", "splitmix64", "sfc32", "sfc64", "philox", "java-random")
        .contains(name)) {
      engine.setState(zeros);
      engine.skip(20);
      assertEquals(8, engine.longs(8).distinct().count());
    } else {
      Engines.assertRefused("state", () -> engine.setState(zeros));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mt19937, 0, 2, schema version",
    "mt19937, 1, 2, number of sections",
    "mt19937, 2, 623, section length",
    "mt19937, 628, 625, index",
    "mt19937, 628, -1, index",
    "mt19937, 629, 2, seed length",
    "minstd, 3, 0, recurrence",
    "minstd, 3, 2147483647, recurrence",
    "minstd-shuffle, 10, -5, word 10",
    "minstd-shuffle, 37, 0, word 37",
    "pcg64, 7, 2, inc",
    "pcg64dxsm, 8, 2, has_uint32",
    "philox, 20, 5, buffer_pos",
    "java-random, 0, 65536, 48 bits",
    "java-random, 2, 2146959360, spare",
    "java-random, 4, 2, flag",
    "alea, 3, 2091639, carry",
    "arc4, 0, 256, table",
    "arc4, 256, 256, index i",
    "L64X128MixRandom, 1, 4, increment",
    "L128X256MixRandom, 3, 4, increment",
    "L32X64MixRandom, 0, 4, increment"
  })
  void aWrongFieldIsNamedAndNothingChanges(String name, int index, int value, String mention) {
    Engine engine = Engines.seeded(name, 1);
    int[] state = engine.state();
    state[index] = value;
    Engines.assertRefused(mention, () -> engine.setState(state));
    assertArrayEquals(Engines.seeded(name, 1).state(), engine.state());
  }

  @Test
  void statesThatStickWithoutBeingAllZeroAreRefused() {
    int[] twister = Engines.seeded("mt19937", 1).state();
    Arrays.fill(twister, 4, 627, 0);
    int[] lxm = Engines.seeded("L64X128MixRandom", 1).state();
    Arrays.fill(lxm, 4, 8, 0);
    int[] finney = IntStream.range(0, 258).map(i -> i % 256).toArray();
    Map.of(
            "mt19937",
            twister,
            "L64X128MixRandom",
            lxm,
            "arc4",
            finney,
            "alea",
            new int[] {-1, -1, -1, 2091638})
        .forEach(
            (name, state) ->
                Engines.assertRefused("stuck", () -> Engines.seeded(name, 1).setState(state)));
  }

  @Test
  void aSpareNormalOfZeroIsStillASpare() {
    Engine engine =
        Engine.restore(Engines.provider("java-random"), new int[] {1, 2, 0, 0, 1}, null);
    assertEquals(0.0, engine.copy().nextGaussian());
  }

  @Test
  void aSecureEngineIsNotSerialized() {
    assertThrows(
        NotSerializableException.class, () -> roundTrip(Engine.of(Engines.provider("secure"))));
  }

  private static Object roundTrip(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return in.readObject();
    }
  }
}
