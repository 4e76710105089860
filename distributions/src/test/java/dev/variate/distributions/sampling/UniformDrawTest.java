package dev.variate.distributions.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Sampler;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UniformDrawTest {
  private static long[] words() {
    long[] words = new SplittableRandom(1).longs(Sampler.BLOCK).toArray();
    long[] edges = {0, -1, 1L << 11, Long.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE + (1L << 11)};
    System.arraycopy(edges, 0, words, 0, edges.length);
    return words;
  }

  @Test
  void thePathsOfOldAndNewJdksGiveTheSameBits() {
    long[] words = words();
    for (double[] limits : new double[][] {{0, 1}, {2, 5}, {-1e300, 3}, {0, 1e-310}}) {
      UniformDraw draw = (UniformDraw) Draw.uniform(limits[0], limits[1]);
      double[] byBits = new double[3 + words.length];
      double[] byConversion = new double[3 + words.length];
      draw.fillByBits(words, byBits, 3, words.length);
      draw.fillByConversion(words, byConversion, 3, words.length);
      assertArrayEquals(byConversion, byBits);
      assertArrayEquals(
          Arrays.stream(words).mapToDouble(draw::sample).toArray(),
          Arrays.copyOfRange(byBits, 3, byBits.length));
    }
  }

  @Test
  void theStandardUniformKeepsFiftyThreeBits() {
    for (long word : words()) {
      assertEquals(word >>> 11, (long) (Draw.uniform(0, 1).sample(word) * 0x1p53));
    }
  }
}
