package dev.variate.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SplittableTest {
  private final EngineProvider provider = new Splittable.Provider();

  @Test
  void withTheGoldenGammaItIsTheJdksGenerator() {
    Algorithm ours = provider.restore(new int[] {1, -2, 0x9e3779b9, 0x7f4a7c15});
    SplittableRandom theirs = new SplittableRandom(0x1_ffff_fffeL);
    for (int i = 0; i < 100; i++) {
      assertEquals(theirs.nextLong(), ours.nextLong());
    }
  }

  @Test
  void fillsOfAnyLengthGiveTheSingleWords() {
    Algorithm single = provider.create(Seed.of(1));
    Algorithm block = provider.create(Seed.of(1));
    for (int count : new int[] {0, 63, 64, 100, 1024, 65, 1025, 2048, 5000, 1}) {
      long[] words = new long[count + 1];
      block.fill(words, count);
      for (int i = 0; i < count; i++) {
        assertEquals(single.nextLong(), words[i]);
      }
      assertEquals(0, words[count]);
    }
  }

  @Test
  void neighbouringSeedsGetIrregularGammasOfTheirOwn() {
    Set<Long> gammas = new HashSet<>();
    for (int seed = 0; seed < 1000; seed++) {
      int[] state = provider.create(Seed.of(seed)).state();
      long gamma = (long) state[2] << 32 | Integer.toUnsignedLong(state[3]);
      assertTrue(gamma % 2 != 0 && Splittable.isIrregular(gamma) && gammas.add(gamma));
    }
  }

  @Test
  void patternedGammasAreRegular() {
    long[] patterned = {1, -1, 0x5555555555555555L, 0x3333333333333333L, 0x6db6db6db6db6db7L};
    for (long gamma : patterned) {
      assertFalse(Splittable.isIrregular(gamma), Long.toHexString(gamma));
    }
  }

  @Test
  void anEvenGammaIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> provider.restore(new int[] {1, 2, 3, 4}));
    assertTrue(refusal.getMessage().contains("odd"), refusal.getMessage());
  }
}
