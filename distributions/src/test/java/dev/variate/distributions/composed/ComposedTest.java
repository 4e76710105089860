package dev.variate.distributions.composed;

import static dev.variate.distributions.composed.Composed.affine;
import static dev.variate.distributions.composed.Composed.ceil;
import static dev.variate.distributions.composed.Composed.clamp;
import static dev.variate.distributions.composed.Composed.constant;
import static dev.variate.distributions.composed.Composed.empirical;
import static dev.variate.distributions.composed.Composed.floor;
import static dev.variate.distributions.composed.Composed.histogram;
import static dev.variate.distributions.composed.Composed.mixture;
import static dev.variate.distributions.composed.Composed.orderStatistic;
import static dev.variate.distributions.composed.Composed.piecewiseLinear;
import static dev.variate.distributions.composed.Composed.round;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.SideStream;
import dev.variate.api.Support;
import dev.variate.distributions.Cauchy;
import dev.variate.distributions.DiscreteUniform;
import dev.variate.distributions.Exponential;
import dev.variate.distributions.Normal;
import dev.variate.distributions.Pareto;
import dev.variate.distributions.Poisson;
import dev.variate.distributions.StudentT;
import dev.variate.distributions.Uniform;
import dev.variate.distributions.Zeta;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the reference rows and the conformance kit do not reach, against closed forms. */
class ComposedTest {
  private static final Distribution Z = new Normal(0, 1);
  private static final Distribution COUNT = new Poisson(3);

  private static double[] list(double... values) {
    return values;
  }

  private static double[] draw(Distribution d, int count) {
    return new SideStream(7).longs(count).mapToDouble(d.sampler()::sample).toArray();
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-11 * Math.abs(expected));
  }

  @Test
  void theTypeFollowsTheValues() {
    for (Distribution d :
        List.of(
            constant(3),
            empirical(list(1, 2.5, 4), list(1, 0, 1)),
            affine(COUNT, 1, -4, 2),
            clamp(COUNT, -0.5, 4),
            clamp(Z, 2, 2),
            orderStatistic(COUNT, 2, 40),
            mixture(list(1, 1, 0), constant(0), COUNT, Z))) {
      assertInstanceOf(Distribution.Discrete.class, d, d.toString());
    }
    for (Distribution d :
        List.of(
            constant(0.5),
            constant(1e300),
            affine(COUNT, 0, 1, 2),
            affine(COUNT, 0, 1e18),
            clamp(COUNT, 0.5, 4),
            mixture(list(1, 1), COUNT, Z))) {
      assertInstanceOf(MixedDistribution.class, d, d.toString());
    }
    assertFalse(clamp(new Exponential(1), 0, POSITIVE_INFINITY) instanceof MixedDistribution);
    assertEquals(constant(5), affine(new Cauchy(0, 1), 5, 0));
  }

  @Test
  void anAtomLiesWhereTheSamplerPutsIt() {
    for (double scale : list(0.1, -0.1, 1.0 / 3, -7.7e-5)) {
      MixedDistribution d = (MixedDistribution) affine(COUNT, 0.7, scale);
      for (int k = 0; k < 12; k++) {
        double x = 0.7 + scale * k;
        assertEquals(COUNT.pdf(k), d.mass(x));
        assertEquals(0, d.mass(Math.nextUp(x)));
        assertEquals(x, d.nextAtom(Math.nextDown(x)));
        assertEquals(scale > 0 ? COUNT.cdf(k) : COUNT.sf(k - 1), d.cdf(x));
        assertEquals(scale > 0 ? COUNT.cdf(k - 1) : COUNT.sf(k), d.cdf(Math.nextDown(x)));
        assertEquals(x, d.quantile(d.cdf(x)));
      }
    }
    assertEquals(0.1, affine(new DiscreteUniform(1, 10), 0, 1, 10).pdf(0.3));
  }

  @Test
  void atomsThatRoundToOneValueShareIt() {
    Distribution d = affine(empirical(1e-20, 2e-20, 0.5, 0.75), 1, 1);
    assertEquals(0.5, d.pdf(1));
    assertEquals(0.5, d.cdf(1));
    assertClose(1.5 * Math.log(2), d.entropy());
    // A continuous part beside the atom does not round onto it.
    assertEquals(0.5, affine(clamp(Z, 0, POSITIVE_INFINITY), 1e6, 1).cdf(1e6), 1e-16);
  }

  @Test
  void aQuantileIsTheLeastValueOfAFlatStretch() {
    Distribution gap = histogram(list(0, 1, 2, 3), list(7, 0, 3));
    assertEquals(1, gap.quantile(0.7));
    assertEquals(1, gap.isf(0.3));
    assertEquals(-2, affine(gap, 0, -1).quantile(0.3), 1e-15);
    assertEquals(1, mixture(list(7, 3), new Uniform(0, 1), new Uniform(2, 3)).quantile(0.7));
    assertEquals(-3, affine(new DiscreteUniform(1, 4), 0, -1).median());
    Distribution tenths = empirical(IntStream.range(0, 10).mapToDouble(i -> i + 0.5).toArray());
    for (int i = 1; i < 10; i++) {
      assertEquals(i - 0.5, tenths.quantile(i / 10.0));
      assertEquals(i - 9.5 - 1, affine(tenths, 0, -1).quantile(i / 10.0));
    }
  }

  @Test
  void theMedianOfTwoDistantPartsLiesHalfWay() {
    assertEquals(20, mixture(list(1, 1), Z, new Normal(40, 1)).median(), 1e-12);
  }

  @Test
  void aTinyWeightCounts() {
    Distribution d = mixture(list(1e-200, 1e200), new Exponential(1), new Uniform(0, 1));
    assertClose(-400 * Math.log(10) - 5, d.logSf(5));
    assertClose(-400 * Math.log(10) - 5, d.logPdf(5));
    assertClose(1e200, mixture(list(1, 1e-200), constant(0), constant(1)).kurtosis());
    assertEquals(POSITIVE_INFINITY, mixture(list(1e-200, 1e200), new Pareto(1, 1), Z).mean());
  }

  @Test
  void momentsDivergeWithTheTails() {
    Distribution heavy = mixture(list(1, 1), new StudentT(2.5), Z);
    assertClose(3, heavy.variance());
    assertEquals(NaN, heavy.skewness());
    assertEquals(POSITIVE_INFINITY, heavy.kurtosis());
    assertEquals(NaN, round(new Cauchy(0, 1)).mean());
    assertEquals(POSITIVE_INFINITY, floor(new Pareto(2, 1)).variance());
    assertClose(Math.PI * Math.PI / 6, floor(new Pareto(2, 1)).mean());
    // The least of 3 is pareto(3, 1); the greatest has the part's tail.
    assertClose(1.5, orderStatistic(new Pareto(1, 1), 1, 3).mean());
    assertEquals(POSITIVE_INFINITY, orderStatistic(new Pareto(1, 1), 3, 3).mean());
  }

  @Test
  void roundingIsExactAtAHalf() {
    assertEquals(0, draw(round(empirical(Math.nextDown(0.5), -0.5)), 1)[0]);
    assertEquals(new Support(-2, 3), round(empirical(-2.5, 2.5)).support());
    assertEquals(new Support(1, 6), ceil(new Uniform(0, 6)).support());
    assertEquals(new Support(0, 6), ceil(clamp(Z, 0, 6)).support());
  }

  @Test
  void orderStatisticsMatchTheirClosedForms() {
    Distribution least = orderStatistic(new Exponential(1), 1, 1L << 50);
    assertClose(Math.log(2) / 0x1p50, least.median());
    assertEquals(0, orderStatistic(new Cauchy(0, 1), 2, 3).mode());
    assertClose(-0x1p50 * 1000, least.logSf(1000));
    for (int sides : new int[] {6, 1_000_000}) {
      Distribution highest = orderStatistic(new DiscreteUniform(1, sides), 3, 3);
      for (double k : list(1, 2, sides / 2.0, sides)) {
        assertClose((3 * k * k - 3 * k + 1) / Math.pow(sides, 3), highest.pdf(k));
      }
    }
  }

  /** The parts hardly overlap, so the entropy is that of the choice plus the parts' mean. */
  @Test
  void quadraturePassesOverGapsAndEndlessLightAtoms() {
    for (List<Distribution> parts :
        List.<List<Distribution>>of(
            List.of(new Normal(0, 1e-6), new Normal(1e6, 1)),
            List.of(new Poisson(2), new Pareto(2.5, 1)),
            List.of(new Poisson(2), new Uniform(0, 1e9)),
            List.of(affine(new Poisson(2), 0, 0.25), Composed.constant(1e9)))) {
      Distribution a = parts.get(0);
      Distribution b = parts.get(1);
      Distribution whole = mixture(list(1, 1), a, b).truncate(-1, Double.POSITIVE_INFINITY);
      double half = (b.mean() - a.mean()) / 2;
      assertClose(a.mean() + half, whole.mean());
      assertClose((a.variance() + b.variance()) / 2 + half * half, whole.variance());
      assertClose(Math.log(2) + (a.entropy() + b.entropy()) / 2, whole.entropy());
    }
  }

  @Test
  void integersBeyondALongStayRightAsDoubles() {
    Zeta heavy = new Zeta(1.02);
    assertArrayEquals(
        Arrays.stream(draw(heavy, 50)).map(x -> Math.max(x, 2)).toArray(),
        draw(clamp(heavy, 2, Double.POSITIVE_INFINITY), 50));
    var far = (Distribution.Discrete) heavy.truncate(1e30, 1e40);
    assertThrows(ArithmeticException.class, () -> far.sampleLong(new SideStream(1)));
  }

  @Test
  void aMillionValuesWork() {
    int n = 1_000_000;
    double[] values = IntStream.range(0, n).mapToDouble(i -> i * 7919L % n + 0.25).toArray();
    Distribution data = empirical(values);
    assertEquals(299_999.25, data.quantile(0.3));
    assertClose(((double) n * n - 1) / 12, data.variance());
    assertClose((n - 1) / 2.0, floor(data).mean());
    assertClose(Math.log(2.0 * n), mixture(list(1, 1), data, affine(data, 0, -1)).entropy());
    Arrays.sort(values);
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    assertClose(Math.log(n - 1), histogram(values, Arrays.copyOf(ones, n - 1)).entropy());
    assertClose(-1.2, piecewiseLinear(values, ones).kurtosis());
  }

  private static final AtomicLong CALLS = new AtomicLong();

  private record Counted() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return Z.sample(random);
    }

    @Override
    public double cdf(double x) {
      CALLS.incrementAndGet();
      return Z.cdf(x);
    }
  }

  @Test
  void depthDoesNotMultiplyTheCallsOfAPart() {
    Distribution d = new Counted();
    for (int i = 0; i < 8; i++) {
      d = mixture(list(9, 1), orderStatistic(affine(clamp(d, -5 - i, 6), 0.1, -1), 2, 3), Z);
    }
    CALLS.set(0);
    assertTrue(d.cdf(0.1) > 0 && CALLS.get() == 1, CALLS + " calls");
  }

  @Test
  void aPluginWithOnlyASamplerCanBeComposed() {
    Distribution bare = RandomGenerator::nextDouble;
    Distribution highest = orderStatistic(bare, 99, 99);
    assertEquals(0.99, Arrays.stream(draw(highest, 2000)).average().orElseThrow(), 0.002);
    Distribution all = round(clamp(mixture(list(1, 1), affine(bare, 0, -10), highest), -3, 9));
    assertEquals(
        "[-3.0, -2.0, -1.0, 0.0, 1.0]",
        Arrays.toString(Arrays.stream(draw(all, 500)).distinct().sorted().toArray()));
    for (Distribution d : List.of(highest, all, affine(bare, 1, -1), clamp(bare, 0.25, 0.5))) {
      for (double x :
          list(d.cdf(0.3), d.logSf(0.3), d.pdf(0.3), d.median(), d.mean(), d.entropy(), d.mode())) {
        assertEquals(NaN, x, d.toString());
      }
    }
    assertRefused("n is too large", () -> orderStatistic(bare, 1, 1L << 40));
  }

  @Test
  void truncationsAroundATransformRetryIndependently() {
    Distribution d = affine(Z.truncate(0, POSITIVE_INFINITY), 0, 2).truncate(0, 1);
    long below = Arrays.stream(draw(d, 200_000)).filter(x -> x <= 0.5).count();
    assertEquals((Z.cdf(0.25) - 0.5) / (Z.cdf(0.5) - 0.5), below / 200_000.0, 0.006);
    assertNotEquals(2 * draw(Z.truncate(-9, 9), 1)[0], draw(affine(Z.truncate(-9, 9), 0, 2), 1)[0]);
  }

  @Test
  void badArgumentsAreRefusedByName() {
    assertRefused("weights must", () -> mixture(list(1), Z, Z));
    assertRefused("all 0", () -> mixture(list(0, 0), Z, Z));
    assertRefused("weights[1] is -1", () -> empirical(list(1, 2), list(1, -1)));
    assertRefused("index 2", () -> histogram(list(0, 1, 1), list(1, 1)));
    assertRefused("densities must", () -> piecewiseLinear(list(0, 1), list(1)));
    assertRefused("divisor must", () -> affine(Z, 0, 1, 0));
    assertRefused("max must", () -> clamp(Z, 1, 0));
    assertRefused("k must", () -> orderStatistic(Z, 4, 3));
    assertRefused("beyond 2^63", () -> round(new Normal(0, 1e30)));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void anObjectStreamMeetsTheSameChecks() throws Exception {
    Distribution d = clamp(mixture(list(0.375, 1), Z, empirical(1, 2)), 0, 5);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(d);
    }
    String saved = bytes.toString(ISO_8859_1);
    assertEquals(d, read(saved));
    assertEquals(d.hashCode(), read(saved).hashCode());
    assertThrows(InvalidObjectException.class, () -> read(saved.replace(bits(0.375), bits(-1))));
  }

  private static String bits(double x) {
    return new String(ByteBuffer.allocate(Double.BYTES).putDouble(x).array(), ISO_8859_1);
  }

  private static Object read(String bytes) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))) {
      return in.readObject();
    }
  }
}
