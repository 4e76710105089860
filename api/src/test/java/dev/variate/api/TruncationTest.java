package dev.variate.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.ClosedForms.CdfOnly;
import dev.variate.api.ClosedForms.Decay;
import dev.variate.api.ClosedForms.Die;
import dev.variate.api.ClosedForms.Failures;
import dev.variate.api.ClosedForms.PlainDecay;
import dev.variate.api.ClosedForms.Power;
import dev.variate.api.truncation.QuantileTable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TruncationTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * Math.abs(expected));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 30, 700, 5000})
  void anExponentialTailIsAShiftedExponential(double from) {
    Distribution d = new Decay(1).truncate(from, INF);
    double tolerance = 1e-14 * (1 + from);
    assertClose(Math.exp(-2), d.pdf(from + 2), tolerance);
    assertClose(-2, d.logPdf(from + 2), tolerance);
    assertClose(-Math.expm1(-0x1p-30), d.cdf(from + 0x1p-30), tolerance);
    assertClose(Math.log1p(-Math.exp(-40)), d.logCdf(from + 40), 10 * tolerance);
    assertClose(Math.exp(-100), d.sf(from + 100), 10 * tolerance);
    assertClose(-10_000, d.logSf(from + 10_000), 1e-14);
    assertClose(from + Math.log(2), d.median(), 1e-14);
    assertClose(from + 300 * Math.log(10), d.isf(1e-300), 1e-14);
    assertClose(from + 1, d.mean(), 1e-14);
    assertClose(1, d.variance(), tolerance);
    assertClose(2, d.skewness(), tolerance);
    assertClose(6, d.kurtosis(), tolerance);
    assertClose(1, d.entropy(), tolerance);
    assertEquals(from, d.mode());
  }

  @Test
  void aNarrowWindowKeepsItsDigits() {
    double width = 0x1p-36;
    Distribution d = new Decay(1).truncate(3, 3 + width);
    assertClose(Math.expm1(-width / 4) / Math.expm1(-width), d.cdf(3 + width / 4), 1e-14);
    assertClose(-1 / Math.expm1(-width), d.pdf(3), 1e-14);
    assertClose(width * width / 12, d.variance(), 1e-13);
    assertClose(-1.2, d.kurtosis(), 1e-13);
    assertClose(Math.log(width), d.entropy(), 1e-14);
  }

  @Test
  void aDensityMendsAnUpperTailThatIsOneLessTheCdf() {
    Distribution d = new PlainDecay().truncate(50, INF);
    assertClose(Math.exp(-3), d.sf(53), 1e-13);
    assertClose(50 + Math.log(2), d.median(), 1e-14);
    assertClose(51, d.mean(), 1e-13);
  }

  @Test
  void momentsDivergeFromTheTailsIndexOn() {
    assertEquals(INF, new Power(1).truncate(2, INF).mean());
    assertEquals(INF, new Power(0.01).truncate(2, INF).variance());
    assertClose(2 * 1.001 / 0.001, new Power(1.001).truncate(2, INF).mean(), 1e-10);
    assertEquals(INF, new Power(2).truncate(2, INF).variance());
    assertEquals(Double.NaN, new Power(2).truncate(2, INF).skewness());
    assertClose(3, new Power(3).truncate(2, INF).variance(), 1e-13);
    assertEquals(INF, new Power(3).truncate(2, INF).skewness());
    assertEquals(INF, new Power(4).truncate(2, INF).kurtosis());
    assertClose(70.8, new Power(5).truncate(1e100, INF).kurtosis(), 1e-11);
    assertClose(300 * Math.log(10), new Power(1).truncate(1, 1e300).mean(), 1e-12);
  }

  @Test
  void aPoleAtTheEndKeepsItsMass() {
    // With y = x^shape exponential, the entropy is that of y plus the mean log of dx/dy.
    double shape = 0.05;
    Distribution d = new Decay(shape).truncate(-1, INF);
    assertClose(0.5772156649015329 * (1 - 1 / shape) - Math.log(shape) + 1, d.entropy(), 1e-13);
    // Here a thousandth of the mass lies below the least double, and six digits are all there is.
    assertEquals(Double.NaN, new Decay(0.01).truncate(-1, INF).entropy());
    assertEquals(0, d.mode());
    assertClose(24, new Decay(0.25).truncate(0, INF).mean(), 1e-13);
    assertClose(2, new Decay(0.5).truncate(0, INF).mean(), 1e-13);
  }

  @Test
  void theModeIsFoundInsideTheWindow() {
    assertClose(Math.sqrt(0.5), new Decay(2).truncate(0.1, 3).mode(), 1e-7);
    assertEquals(0.5, new Decay(2).truncate(0.1, 0.5).mode());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1e-3, 1e-6, 1e-12})
  void aGeometricTailIsAShiftedGeometric(double p) {
    double from = Math.ceil(1000 / p);
    Distribution d = new Failures(p).truncate(from - 0.5, INF);
    assertInstanceOf(Distribution.Discrete.class, d);
    assertEquals(new Support(from, INF), d.support());
    assertClose(p, d.pdf(from), 1e-12);
    assertClose(p, d.cdf(from + 0.5), 1e-12);
    assertEquals(0, d.pdf(from + 0.5));
    assertEquals(from, d.quantile(p / 2));
    assertClose(from + (1 - p) / p, d.mean(), 1e-14);
    assertClose((1 - p) / (p * p), d.variance(), 1e-11);
    assertClose(6 + p * p / (1 - p), d.kurtosis(), 1e-11);
    assertClose(-Math.log(p) - (1 - p) * Math.log1p(-p) / p, d.entropy(), 1e-11);
    assertEquals(from, d.mode());
  }

  @Test
  void bothLimitsOfADiscreteWindowAreIncluded() {
    Distribution d = new Die().truncate(2, 4);
    assertClose(1.0 / 3, d.pdf(2), 1e-15);
    assertClose(1.0 / 3, d.pdf(4), 1e-15);
    assertClose(2.0 / 3, d.variance(), 1e-14);
    assertEquals(2, d.mode());
    assertEquals(5, new Die().truncate(5, 5).sample(new SideStream(1)));
    assertEquals(0, new Die().truncate(5, 5).variance());
  }

  @Test
  void aCdfAloneGivesMoments() {
    Distribution d = new CdfOnly().truncate(0, INF);
    assertClose(2 * Math.log(2), d.mean(), 1e-10);
    assertClose(Math.PI * Math.PI / 3 - Math.pow(2 * Math.log(2), 2), d.variance(), 1e-9);
    assertClose(Math.log(3), d.median(), 1e-14);
    assertEquals(Double.NaN, d.pdf(1));
    assertEquals(Double.NaN, d.entropy());
  }

  static List<Distribution> windows() {
    return List.of(
        new Decay(1).truncate(0.1, 2),
        new Decay(1).truncate(1, INF),
        new Decay(1).truncate(900, INF),
        new Decay(1).truncate(3, 3.000001),
        new Decay(0.1).truncate(0, 1e-20),
        new Power(0.5).truncate(1e6, INF),
        new CdfOnly().truncate(-INF, -20),
        new Die().truncate(2, 5),
        new Failures(0.3).truncate(4000, 4010),
        new Failures(1e-3).truncate(5000, INF),
        new Failures(1e-9).truncate(5e9, 6e9));
  }

  @ParameterizedTest
  @MethodSource("windows")
  void valuesFitTheCdfAndBlocksMatchSingleDraws(Distribution d) {
    long[] words = new SplittableRandom(5).longs(Sampler.BLOCK * 8).toArray();
    words[0] = 0;
    words[1] = -1;
    double[] out = new double[words.length];
    Sampler blocks = d.truncate(-INF, INF).sampler();
    for (int at = 0; at < words.length; at += Sampler.BLOCK) {
      long[] block = Arrays.copyOfRange(words, at, at + Sampler.BLOCK);
      blocks.fill(block, out, at, block.length);
    }
    // Backwards, so that a table is built in another order.
    for (int i = words.length - 1; i >= 0; i--) {
      assertEquals(out[i], d.sampler().sample(words[i]));
      assertTrue(d.support().contains(out[i]) && Double.isFinite(out[i]), "value " + out[i]);
    }
    for (double p = 0.05; p < 0.9; p += 0.1) {
      double x = d.quantile(p);
      double share = Arrays.stream(out).filter(v -> v <= x).count() / (double) out.length;
      assertEquals(d.cdf(x), share, 3 / Math.sqrt(out.length));
    }
  }

  @ParameterizedTest
  @MethodSource("windows")
  void theTableAgreesWithTheQuantile(Distribution d) {
    Sampler table = new QuantileTable(((Truncation) d).window().plain());
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < 300; i++) {
      long word = random.nextLong() >> (i % 3 == 0 ? random.nextInt(30) : 0);
      double p = QuantileTable.probability(word);
      double exact = word < 0 ? d.isf(p) : d.quantile(p);
      double x = table.sample(word);
      assertTrue(
          Math.abs(x - exact) <= 16 * Math.ulp(exact) || Math.abs(d.cdf(x) - d.cdf(exact)) < 1e-12,
          x + " for " + exact);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e9, 1e100})
  void aVeryFarTailKeepsItsDigits(double from) {
    // Beyond a large a, exp(-x²) is an exponential tail of rate 2a, up to terms in 1 / a².
    Distribution d = new Decay(2).truncate(from, INF);
    assertClose(2 * from, d.pdf(from), 1e-13);
    assertClose(0.5 / from, d.standardDeviation(), 1e-12 + 1 / (from * from));
    assertClose(1 - Math.log(2 * from), d.entropy(), 1e-13 + 1 / (from * from));
  }

  @Test
  void whatHasLostItsDigitsIsNaN() {
    Distribution d = new CdfOnly().truncate(1, 1 + 1e-14);
    assertEquals(Double.NaN, d.cdf(1 + 5e-15));
    assertEquals(Double.NaN, d.variance());
    assertEquals(1, d.cdf(2));
  }

  @Test
  void aCopyOfTheFieldsAloneWorks() throws Exception {
    Distribution used = new Decay(1).truncate(3, 5);
    double value = used.sampler().sample(5);
    double mean = used.mean();
    for (Field field : Truncation.class.getDeclaredFields()) {
      if (Modifier.isTransient(field.getModifiers())) {
        field.setAccessible(true);
        field.set(used, null);
      }
    }
    assertEquals(value, used.sampler().sample(5));
    assertEquals(mean, used.mean());
  }

  @Test
  void aNarrowWindowNeedsFewDensities() {
    long[] calls = new long[1];
    ClosedForms.ByLogs counted =
        new ClosedForms.ByLogs() {
          @Override
          public double logPdf(double x) {
            calls[0]++;
            return new Decay(1).logPdf(x);
          }

          @Override
          public double logSf(double x) {
            return new Decay(1).logSf(x);
          }
        };
    new SplittableRandom(1).longs(1000).forEach(counted.truncate(2, 2.0001).sampler()::sample);
    assertTrue(calls[0] < 50_000, calls[0] + " densities");
  }

  @Test
  void truncatingAgainIntersects() {
    Truncated twice = new Decay(1).truncate(1, 5).truncate(2, 9);
    assertEquals(new Decay(1).truncate(2, 5), twice);
    assertEquals(new Decay(1).truncate(2, 5).hashCode(), twice.hashCode());
    assertEquals(new Decay(1), twice.base());
    assertNotEquals(new Decay(2).truncate(2, 5), twice);
    assertFalse(twice instanceof Distribution.Discrete);
  }

  @Test
  void badIntervalsAreRefused() {
    double[][] limits = {
      {2, 1}, {Double.NaN, 1}, {0, Double.NaN}, {-5, -1}, {1.5, 1.5}, {INF, INF}
    };
    for (Distribution d : List.of(new Decay(1), new Die(), new Decay(1).truncate(0, 3))) {
      for (double[] pair : limits) {
        var refusal =
            assertThrows(IllegalArgumentException.class, () -> d.truncate(pair[0], pair[1]));
        assertTrue(refusal.getMessage().startsWith("truncate "), refusal.getMessage());
      }
    }
    assertThrows(IllegalArgumentException.class, () -> new Die().truncate(2.1, 2.9));
    assertThrows(IllegalArgumentException.class, () -> new Die().truncate(1, 2).truncate(3, 4));
  }

  @Test
  void serializationChecksAgain() throws Exception {
    assertEquals(new Die().truncate(2, 4), travel(new Die().truncate(2, 4)));
    assertInstanceOf(Distribution.Discrete.class, travel(new Die().truncate(2, 4)));
    assertEquals(new Decay(1).truncate(2, INF), travel(new Decay(1).truncate(2, INF)));
    assertThrows(InvalidObjectException.class, () -> travel(new Truncation.Saved(new Die(), 8, 9)));
  }

  private static Object travel(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
