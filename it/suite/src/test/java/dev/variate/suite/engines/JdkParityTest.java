package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Engine;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The running JDK is the reference for the engines that bear its names. */
class JdkParityTest {
  private static final long[] SEEDS = {
    0, 1, -1, 42, 1L << 40, Long.MIN_VALUE, Long.MAX_VALUE, 0x6a09e667f3bcc909L
  };

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L32X64MixRandom",
        "L64X128MixRandom",
        "L64X128StarStarRandom",
        "L64X256MixRandom",
        "L64X1024MixRandom",
        "L128X128MixRandom",
        "L128X256MixRandom",
        "L128X1024MixRandom",
        "Xoroshiro128PlusPlus",
        "Xoshiro256PlusPlus"
      })
  void namedAlgorithmsGiveTheJdksDraws(String name) {
    for (long seed : SEEDS) {
      RandomGenerator jdk = RandomGeneratorFactory.of(name).create(seed);
      Engine ours = Engines.seeded(name, seed);
      for (int i = 0; i < 100; i++) {
        assertEquals(jdk.nextLong(), ours.nextLong());
        assertEquals(jdk.nextInt(), ours.nextInt());
        assertEquals(jdk.nextDouble(), ours.nextDouble());
        assertEquals(jdk.nextFloat(), ours.nextFloat());
        assertEquals(jdk.nextBoolean(), ours.nextBoolean());
      }
      if (jdk instanceof RandomGenerator.JumpableGenerator jumpable) {
        jumpable.jump();
        ours.jump();
        assertEquals(jdk.nextLong(), ours.nextLong());
      }
    }
  }

  @Test
  void splitmix64GivesSplittableRandomsWords() {
    for (long seed : SEEDS) {
      assertArrayEquals(
          Engines.words(new SplittableRandom(seed), 20),
          Engines.words(Engines.seeded("splitmix64", seed), 20));
    }
  }

  @Test
  void javaRandomIsJavaUtilRandom() {
    for (long seed : SEEDS) {
      Random jdk = new Random(seed);
      Random ours = Engines.seeded("java-random", seed).asRandom();
      for (int i = 0; i < 200; i++) {
        assertEquals(jdk.nextLong(), ours.nextLong());
        assertEquals(jdk.nextInt(), ours.nextInt());
        assertEquals(jdk.nextDouble(), ours.nextDouble());
        assertEquals(jdk.nextFloat(), ours.nextFloat());
        assertEquals(jdk.nextBoolean(), ours.nextBoolean());
        assertEquals(jdk.nextGaussian(), ours.nextGaussian());
        for (int bound : new int[] {1, 6, 64, 1 << 30, (1 << 30) + 1, Integer.MAX_VALUE}) {
          assertEquals(jdk.nextInt(bound), ours.nextInt(bound));
        }
        byte[] expected = new byte[i % 11];
        byte[] actual = new byte[i % 11];
        jdk.nextBytes(expected);
        ours.nextBytes(actual);
        assertArrayEquals(expected, actual);
      }
    }
  }
}
