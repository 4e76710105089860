package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.suite.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Engines as users reach them: by name, through options and in JSON. */
class EngineOptionsTest {
  private static final Registry REGISTRY = Vectors.REGISTRY;
  private static final String SEEDABLE = "dev.variate.suite.engines.Engines#seedable";

  @ParameterizedTest
  @CsvSource({
    "xoshiro128**, xoshiro128ss",
    "Xoshiro256++, xoshiro256pp",
    "xoshiro256**, xoshiro256ss",
    "PCG64_DXSM, pcg64dxsm",
    "minstdShuffle, minstd-shuffle",
    "l64x128mixrandom, L64X128MixRandom",
    "Random, java-random",
    "SplittableRandom, splitmix64",
    "SecureRandom, secure"
  })
  void otherSpellingsFindTheEngine(String spelling, String name) {
    assertEquals(name, REGISTRY.engine(spelling).name());
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void jsonContinuesAfterAnyMixOfCalls(String name) {
    Generator generator =
        REGISTRY.generator(name, Options.defaults().seed(Seed.of("json").child(2)));
    for (int script = 0; script < 4; script++) {
      Generator resumed = REGISTRY.fromJSON(generator.toJSON());
      assertEquals(generator.next(), resumed.next());
      assertEquals(
          Engines.mixedCalls(generator.engine(), script, 15),
          Engines.mixedCalls(resumed.engine(), script, 15));
      assertEquals(generator.child("key").next(), resumed.child("key").next());
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDABLE)
  void generatorsShareAStateOnlyWhenCopyIsFalse(String name) {
    Generator alone = REGISTRY.generator("normal(0, 1)", Options.defaults().prng(name).seed(6));
    int[] start = alone.state();
    Options options = Options.defaults().prng(name).state(alone.state());
    Generator copying = REGISTRY.generator("normal(0, 1)", options);
    Generator first = REGISTRY.generator("normal(0, 1)", options.copy(false));
    Generator second = REGISTRY.generator("normal(0, 1)", options.copy(false));
    double[] expected = alone.stream(3).toArray();
    assertArrayEquals(expected, new double[] {first.next(), second.next(), first.next()});
    assertEquals(expected[0], copying.next());
    first.setState(start);
    assertEquals(expected[0], second.next());
  }
}
