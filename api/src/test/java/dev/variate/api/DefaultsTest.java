package dev.variate.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.ClosedForms.CdfOnly;
import dev.variate.api.ClosedForms.Die;
import dev.variate.api.ClosedForms.SamplerOnly;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What a plugin gets for writing only a sampler, or only a sampler and a cdf. */
class DefaultsTest {
  @Test
  void aSamplerAloneRunsOnEachWordsSideStream() {
    Distribution d = new SamplerOnly();
    long[] words = new SplittableRandom(1).longs(100).toArray();
    double[] out = new double[103];
    d.sampler().fill(words, out, 3, 100);
    for (int i = 0; i < words.length; i++) {
      assertEquals(d.sample(new SideStream(words[i])), out[3 + i]);
      assertEquals(d.sampler().sample(words[i]), out[3 + i]);
    }
  }

  @Test
  void whatASamplerAloneDoesNotDefineIsNaN() {
    Distribution d = new SamplerOnly();
    double[] all = {
      d.pdf(1), d.logPdf(1), d.cdf(1), d.logCdf(1), d.sf(1), d.logSf(1), d.quantile(0),
      d.quantile(0.5), d.isf(0.5), d.isf(1), d.median(), d.mean(), d.standardDeviation(), d.mode()
    };
    for (double value : all) {
      assertEquals(Double.NaN, value);
    }
    var refusal = assertThrows(IllegalArgumentException.class, () -> d.truncate(0, 1));
    assertTrue(refusal.getMessage().startsWith("truncate needs a cdf"), refusal.getMessage());
  }

  @Test
  void aCdfGivesTailsAndQuantiles() {
    Distribution d = new CdfOnly();
    for (double p : new double[] {1e-300, 1e-9, 0.1, 0.7, 0.999}) {
      double x = CdfOnly.logit(p);
      assertEquals(x, d.quantile(p), 1e-13 * Math.abs(x));
      assertEquals(Math.log(p), d.logCdf(x), 1e-12);
      assertEquals(1 - p, d.sf(x), 1e-15);
    }
    assertEquals(CdfOnly.logit(0.75), d.isf(0.25), 1e-15);
    assertEquals(0, d.median(), 1e-15);
    assertEquals(Double.NEGATIVE_INFINITY, d.quantile(0));
    assertEquals(Double.POSITIVE_INFINITY, d.quantile(1));
    assertEquals(Double.POSITIVE_INFINITY, d.isf(0));
    assertEquals(Double.NEGATIVE_INFINITY, d.isf(1));
    for (double bad : new double[] {-0.1, 1.1, Double.NaN}) {
      assertEquals(Double.NaN, d.quantile(bad));
      assertEquals(Double.NaN, d.isf(bad));
    }
  }

  @Test
  void aDiscreteCdfGivesProbabilitiesAndWholeQuantiles() {
    Die d = new Die();
    assertEquals(1.0 / 6, d.pdf(4), 1e-15);
    assertEquals(0, d.pdf(4.5));
    assertEquals(0, d.pdf(7));
    assertEquals(Double.NaN, d.pdf(Double.NaN));
    assertEquals(3, d.quantile(0.5));
    assertEquals(4, d.quantile(Math.nextUp(0.5)));
    assertEquals(3, d.isf(0.5));
    assertEquals(1, d.quantile(0));
    assertEquals(6, d.quantile(1));
    assertEquals(d.sample(new SideStream(7)), (double) d.sampleLong(new SideStream(7)));
  }
}
