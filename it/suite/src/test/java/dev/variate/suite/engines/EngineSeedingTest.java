package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineSeedingTest {
  private static final String SEEDABLE = "dev.variate.suite.engines.Engines#seedable";

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void everyKindOfSeedGivesItsOwnStream(String name) {
    BigInteger huge = BigInteger.ONE.shiftLeft(200);
    Seed five = Seed.of(5);
    List<Seed> seeds =
        List.of(
            Seed.of(1),
            Seed.of(2),
            five,
            Seed.of(-1),
            Seed.of(-5),
            Seed.of(huge),
            Seed.of(huge.add(BigInteger.ONE)),
            Seed.of(huge.shiftLeft(1)),
            Seed.of(huge.negate()),
            Seed.of(BigInteger.ONE.shiftLeft(64).add(BigInteger.ONE)),
            Seed.of(""),
            Seed.of("Aa"),
            Seed.of("BB"),
            Seed.of("05"),
            Seed.of("ab"),
            Seed.of("abab!"),
            Seed.ofList(3, 4),
            Seed.ofList(4, 3),
            Seed.ofList(3, -4),
            Seed.ofList(List.of(huge, huge)),
            five.child(0),
            five.child(1),
            five.child("1"),
            five.child(""),
            five.child(1).child(0),
            five.child("1").child(0),
            five.child(Long.MAX_VALUE),
            Seed.of(6).child(0),
            Seed.of("ab").child(0));
    Map<Long, Seed> firstWords = new HashMap<>();
    for (Seed seed : seeds) {
      long word = Engines.seeded(name, seed).nextLong();
      assertEquals(word, Engines.seeded(name, seed).nextLong());
      assertNull(firstWords.put(word, seed), "same stream as " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void nearbySeedsAreUnrelatedUnlessTheProviderSaysOtherwise(String name) {
    int count = 1000;
    double[] first =
        LongStream.rangeClosed(1, count)
            .mapToDouble(seed -> Engines.seeded(name, seed).nextDouble())
            .toArray();
    // Differences modulo 1 are uniform for unrelated draws, and bunch up for linear seeding.
    int[] bins = new int[20];
    for (int i = 1; i < count; i++) {
      bins[(int) ((first[i] - first[i - 1] + 1) % 1 * bins.length)]++;
    }
    double expected = (count - 1.0) / bins.length;
    double chiSquare =
        Arrays.stream(bins).mapToDouble(n -> (n - expected) * (n - expected) / expected).sum();
    // 64 is exceeded with probability 1e-6 at 19 degrees of freedom.
    assertTrue(
        chiSquare < 64 || Engines.provider(name).weaknesses().contains("Seeds 1, 2, 3"),
        "chi-square " + chiSquare);
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void theSystemsSeedCanBeReadBack(String name) {
    Engine engine = Engine.of(Engines.provider(name));
    assertArrayEquals(
        Engines.words(Engines.seeded(name, engine.seed()), 3), Engines.words(engine, 3));
    assertNotEquals(engine.seed(), Engine.of(Engines.provider(name)).seed());
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void zeroIsASeedOrIsRefused(String name) {
    if (Set.of("minstd", "minstd-shuffle", "park-miller").contains(name)) {
      Engines.assertRefused("seed 0", () -> Engines.seeded(name, 0));
    } else {
      long[] words = Engines.words(Engines.seeded(name, 0), 8);
      assertEquals(8, Arrays.stream(words).distinct().count());
      assertNotEquals(words[0], Engines.seeded(name, 1).nextLong());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "minstd, 2147483647",
    "minstd-shuffle, 2147483647",
    "park-miller, 4294967294",
    "compute-lcg, 123459876",
    "compute-lcg, 2024023771"
  })
  void aSeedThatSticksIsRefused(String name, long seed) {
    Engines.assertRefused("seed " + seed, () -> Engines.seeded(name, seed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mt19937", "minstd", "minstd-shuffle"})
  void theSeedInAStdlibStateRestartsTheStream(String name) {
    for (Seed seed :
        List.of(
            Seed.of(77),
            Seed.ofList(77),
            Seed.ofList(7, 8, 9),
            Seed.of("text"),
            Seed.of(-1),
            Seed.of(1).child(2))) {
      Engine engine = Engines.seeded(name, seed);
      Seed recorded = Engine.restore(Engines.provider(name), engine.state(), null).seed();
      assertArrayEquals(engine.state(), Engines.seeded(name, recorded).state(), seed.toString());
    }
  }

  @Test
  void aTwisterFromNumpyHasASeedSectionButNoSeed() {
    EngineProvider twister = Engines.provider("mt19937");
    List<BigInteger> key = LongStream.range(0, 624).mapToObj(BigInteger::valueOf).toList();
    int[] state = twister.stateFromNumpy(Map.of("key", key, "pos", List.of(BigInteger.TEN)));
    assertTrue(state[629] > 0, "stdlib refuses an empty seed section");
    assertNull(Engine.restore(twister, state, null).seed());
  }

  @Test
  void secureHasNoSeedOrState() {
    Engine secure = Engine.of(Engines.provider("secure"));
    assertNull(secure.seed());
    assertNull(secure.state());
    Engines.assertRefused("seed", () -> Engines.seeded("secure", 1));
    assertThrows(UnsupportedOperationException.class, secure::copy);
    long[] words = new long[1200];
    secure.fill(words, words.length - 1);
    words[words.length - 1] = secure.nextLong();
    assertEquals(words.length, Arrays.stream(words).filter(word -> word != 0).distinct().count());
  }
}
