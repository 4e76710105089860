package dev.variate.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Engine;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.Random;
import org.apache.commons.rng.core.source32.XoRoShiRo64StarStar;
import org.junit.jupiter.api.Test;

/** The kit shows that a plugin is sound; these show that it is the one that its name promises. */
class ReferenceTest {
  private static final Registry REGISTRY = Registry.load();

  @Test
  void theEngineMatchesCommonsRng() {
    for (int[] state : new int[][] {{1, 2}, {0, 1}, {-1, -1}, {0x012de1ba, 0xa5a818b8}}) {
      Engine ours = REGISTRY.engine("xoroshiro64ss", Options.defaults().state(state));
      XoRoShiRo64StarStar theirs = new XoRoShiRo64StarStar(state);
      for (int i = 0; i < 1000; i++) {
        assertEquals(theirs.nextInt(), ours.nextInt());
      }
    }
  }

  /** From SciPy 1.10.1: {@code gompertz(0.5, scale=0.5)}. */
  @Test
  void theDistributionMatchesScipy() {
    Gompertz gompertz = new Gompertz(0.5, 2);
    assertClose(1.2079691967456225, gompertz.pdf(0.3));
    assertClose(0.33705244878284807, gompertz.cdf(0.3));
    assertClose(1e-20, gompertz.cdf(1e-20));
    assertClose(0.8618447096540728, gompertz.quantile(0.9));
  }

  /** The closed forms in mpmath, at 40 digits. The plugin inherits its isf. */
  @Test
  void theUpperTailMatchesMpmath() {
    Gompertz gompertz = new Gompertz(0.5, 2);
    assertClose(4.108637385275444e-88, gompertz.sf(3));
    assertClose(3.067259464983395, gompertz.isf(1e-100));
  }

  @Test
  void theProfileMatchesTheJdkAcrossSnapshots() {
    Random theirs = new Random(42);
    Generator ours =
        REGISTRY.generator("normal(10, 3)", Options.defaults().profile("classic").seed(42));
    for (int i = 0; i < 100; i++) {
      assertEquals(10 + 3 * theirs.nextGaussian(), ours.next());
      ours = REGISTRY.fromJSON(ours.toJSON());
    }
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, expected * 1e-13);
  }
}
