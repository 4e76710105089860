package dev.variate.distributions.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.api.words.Ziggurat;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;

/**
 * The overhangs are too rare for a plain fit test, so these draw from them alone and compare with
 * what the rectangles leave of the true distribution.
 */
class ZigguratTest {
  private static final int DRAWS = 1 << 20;

  @Test
  void normalOverhangsCompleteTheRectangles() {
    check(NormalZiggurat.LAYERS, 3, x -> Erfc.value(x / Math.sqrt(2)), 5.5);
  }

  @Test
  void exponentialOverhangsCompleteTheRectangles() {
    check(ExponentialZiggurat.LAYERS, 4, x -> Math.exp(-x), 16);
  }

  private static void check(Ziggurat layers, int overhangs, DoubleUnaryOperator sf, double end) {
    double[] widths =
        IntStream.range(overhangs, 2048)
            .mapToDouble(layer -> -layers.sample((long) layer << 53 | 1L << 52))
            .toArray();
    SplittableRandom random = new SplittableRandom(1);
    double[] values =
        random.longs(DRAWS, 0, (long) overhangs << 53).mapToDouble(layers::sample).toArray();
    assertShare(0.5, Arrays.stream(values).filter(x -> x < 0).count(), 0);
    double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
    assertTrue(sizes[0] > 0);
    for (int step = 1; step <= 400; step++) {
      double x = end * step * step / (400 * 400);
      double covered = Arrays.stream(widths).map(width -> Math.max(0, 1 - x / width)).sum();
      double share = (2048 * sf.applyAsDouble(x) - covered) / overhangs;
      assertShare(share, DRAWS + 1L + Arrays.binarySearch(sizes, x), x);
    }
  }

  private static void assertShare(double share, long count, double x) {
    double tolerance = 5 * Math.sqrt(DRAWS * share * (1 - share));
    assertEquals(DRAWS * share, (double) count, tolerance, "at " + x);
  }
}
