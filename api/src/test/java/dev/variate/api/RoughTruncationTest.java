package dev.variate.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.ClosedForms.Decay;
import dev.variate.api.RoughLaws.Capped;
import dev.variate.api.RoughLaws.Flat;
import dev.variate.api.RoughLaws.Halves;
import dev.variate.api.RoughLaws.PlainBlend;
import dev.variate.api.RoughLaws.Spikes;
import dev.variate.api.RoughLaws.WordBlend;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Truncation of laws with atoms, jumps, gaps and truncated parts. */
class RoughTruncationTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {2, 900})
  void anAtomOnTheUpperLimitIsKept(double cap) {
    var d = assertInstanceOf(MixedDistribution.class, new Capped(cap).truncate(cap - 1, cap));
    assertEquals(1 / Math.E, d.mass(cap), 1e-13);
    assertEquals(0, d.mass(cap - 0.5));
    assertEquals(cap, d.nextAtom(-INF));
    assertEquals(INF, d.nextAtom(cap));
    assertEquals(cap, d.quantile(0.7));
    assertEquals(cap - 1 / Math.E, d.mean(), 1e-12);
    assertEquals(1 - 2 / Math.E - Math.exp(-2), d.variance(), 1e-12);
    assertEquals(1 - 1 / Math.E, d.entropy(), 1e-12);
    assertEquals(cap, d.mode());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 900})
  void aWindowMayHoldOnlyOneAtom(double cap) {
    Distribution d = new Capped(cap).truncate(cap, cap + 3);
    assertEquals(new Support(cap, cap), d.support());
    assertEquals(1, d.pdf(cap));
    assertEquals(1, d.cdf(cap));
    assertEquals(cap, d.median());
    assertEquals(cap, d.mean());
    assertEquals(0, d.variance());
    assertEquals(cap, d.sampler().sample(7));
  }

  @Test
  void aMillionAtomsAreSummed() {
    Distribution d = new Halves(1_000_000).truncate(100_000.5, 900_000);
    double n = 800_000;
    assertEquals(new Support(100_000.5, 899_999.5), d.support());
    assertEquals(1 / n, d.cdf(100_000.5), 1e-12 / n);
    assertEquals(500_000, d.mean(), 1e-6);
    assertEquals((n * n - 1) / 12, d.variance(), 1e-12 * n * n);
    assertEquals(Math.log(n), d.entropy(), 1e-10);
    assertEquals(100_000.5, d.mode());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 10, 40, 1000})
  void quantilesStopAtExactSteps(int n) {
    Distribution d = new Halves(1_000_000).truncate(400_003, 400_003 + n);
    for (int k = 1; k < n; k++) {
      assertEquals(400_002.5 + k, d.quantile(k / (double) n));
      assertEquals(400_002.5 + k, d.isf((n - k) / (double) n));
      assertEquals(400_003.5 + k, d.quantile(k / (double) n + 1e-9));
    }
  }

  @Test
  void limitsInGapsMoveToTheMass() {
    Distribution d = blend(new Flat(0, 1), new Flat(3, 4), new Flat(6, 8), new Flat(10, 11));
    assertEquals(3, d.truncate(2, 9).quantile(0), 1e-15);
    assertEquals(8, d.truncate(2, 9).quantile(1), 1e-15);
    assertEquals(new Support(5, 9), new Spikes(5, 9, 20).truncate(-100, 19).support());
  }

  @Test
  void jumpsAndFarSpikesKeepTheirMoments() {
    Distribution d = blend(new Flat(0, 1), new Flat(0.3, 0.4), new Flat(777, 777.001));
    d = d.truncate(0.1, 1000);
    double mean = (0.9 * 0.55 + 0.35 + 777.0005) / 2.9;
    double square = (0.333 + 0.37 / 3 + 777.0005 * 777.0005 + 1e-6 / 12) / 2.9;
    assertEquals(mean, d.mean(), 1e-10 * mean);
    assertEquals(square - mean * mean, d.variance(), 1e-10 * square);
    Distribution spikes = new Spikes(-3, 0, 70_001, 1_000_000_007).truncate(0, INF);
    assertEquals(1_000_070_008 / 3.0, spikes.mean(), 1e-5);
    assertEquals(Math.log(3), spikes.entropy(), 1e-14);
  }

  private static Distribution blend(Distribution... parts) {
    return new PlainBlend(List.of(parts));
  }

  static List<Distribution> laws() {
    List<Distribution> parts = List.of(new Decay(1).truncate(1, 9), new Decay(1).truncate(0, 2));
    Distribution careless = new WordBlend(parts, false).truncate(0.7, 1.9);
    List<Distribution> deeper = List.of(careless, new Decay(1).truncate(0, 1.5));
    return List.of(
        new Capped(3).truncate(2, 3),
        new Capped(1).truncate(0.5, 1),
        new Halves(50).truncate(3.5, 9.5),
        new Halves(1_000_000).truncate(5, 100_000),
        new Spikes(1, 2, 3, 4, 5, 6, 7, 8, 9, 5000, 90_000_000).truncate(9, INF),
        blend(new Flat(0, 1), new Flat(3, 4), new Flat(3.1, 3.2)).truncate(0.7, 3.12),
        new PlainBlend(parts).truncate(0.7, 1.9),
        new WordBlend(parts, true).truncate(0.7, 1.9),
        careless,
        new WordBlend(deeper, false).truncate(1, 2));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void valuesFitTheCdfAndBlocksMatchSingleDraws(Distribution d) {
    long[] words = new SplittableRandom(9).longs(Sampler.BLOCK * 100).toArray();
    double[] out = new double[words.length];
    for (int at = 0; at < words.length; at += Sampler.BLOCK) {
      d.sampler().fill(Arrays.copyOfRange(words, at, at + Sampler.BLOCK), out, at, Sampler.BLOCK);
    }
    assertArrayEquals(Arrays.stream(words).mapToDouble(d.sampler()::sample).toArray(), out);
    assertTrue(Arrays.stream(out).limit(5000).allMatch(x -> d.pdf(x) > 0));
    for (double p = 0.05; p < 1; p += 0.1) {
      double x = d.quantile(p);
      double share = Arrays.stream(out).filter(v -> v <= x).count() / (double) out.length;
      assertEquals(d.cdf(x), share, 2.2 / Math.sqrt(out.length));
    }
  }
}
