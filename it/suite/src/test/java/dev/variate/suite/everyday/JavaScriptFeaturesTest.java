package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.ElementType;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.ShapedArray;
import dev.variate.registry.Target;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What the JavaScript packages do with generators and arrays, done with ours. */
class JavaScriptFeaturesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final Options STDLIB = Options.defaults().profile("stdlib");

  /** The first doubles of mt19937 with seed 1234, from stdlib's strided randu 0.4.1. */
  private static final double A = 0.1915194503788923;

  private static final double B = 0.6221087710398319;
  private static final double C = 0.4377277390071145;

  private static Generator invgamma(Options options) {
    return REGISTRY.generator("invgamma(2, 5)", options);
  }

  private static Generator randu() {
    return REGISTRY.generator("mt19937", Options.defaults().seed(1234));
  }

  private static Generator computeIo(String expression, long seed) {
    return REGISTRY.generator(expression, Options.defaults().profile("compute-io").seed(seed));
  }

  @Test
  void parkMillerGivesWhatAimlessDocuments() {
    Rand rand = Rand.named("park-miller", Seed.of(1));
    assertArrayEquals(
        new double[] {0.000007825903601782307, 0.13153778773875702, 0.7556053220812281},
        DoubleStream.generate(rand::uniform).limit(3).toArray());
  }

  @Test
  void parametersMayComeWithEachCall() {
    Family family = REGISTRY.family("invgamma");
    assertEquals(
        invgamma(STDLIB.seed(12345)).next(), family.generator(STDLIB.seed(12345)).nextWith(2, 5));
    Engine engine = Rand.seeded(1).engine();
    assertEquals(invgamma(Options.defaults().seed(1)).next(), family.sample(engine, 2, 5));
    assertEquals(Double.NaN, family.sample(engine, 2, -2));
    assertEquals(Double.NaN, family.generator(STDLIB).nextWith(Double.NaN, 5));
    assertRefused("beta", () -> REGISTRY.generator("invgamma(2, -2)"));
  }

  @Test
  void aGeneratorDescribesItself() {
    Generator generator = invgamma(STDLIB.seed(1234));
    assertEquals("invgamma", generator.name());
    assertEquals("mt19937", generator.engine().name());
    assertEquals(Seed.of(1234), generator.seed());
    assertEquals(1, generator.seedLength());
    assertEquals(631, generator.stateLength());
    assertEquals(2524, generator.byteLength());
  }

  @Test
  void aSeedAStateOrJsonReplaysTheValues() {
    Generator generator = invgamma(STDLIB);
    assertEquals(generator.next(), invgamma(STDLIB.seed(generator.seed())).next());
    int[] state = generator.state();
    String json = generator.toJSON();
    double next = generator.next();
    assertEquals(next, invgamma(STDLIB.seed(1).state(state)).next());
    assertEquals(next, REGISTRY.fromJSON(json).next());
    generator.setState(state);
    assertEquals(next, generator.next());
  }

  @Test
  void anUncopiedStateIsShared() {
    Generator original = invgamma(STDLIB.seed(1));
    int[] start = original.state();
    Options shared = STDLIB.state(original.state()).copy(false);
    Generator one = invgamma(shared);
    Generator other = invgamma(shared);
    double first = original.next();
    assertEquals(first, one.next());
    assertEquals(original.next(), other.next());
    one.setState(start);
    assertEquals(first, other.next());
  }

  @Test
  void aForeignSourceHasNoSeedOrState() {
    Generator generator = REGISTRY.generator("exponential(1)", STDLIB.seed(1).prng(randu()));
    assertEquals(-Math.log(1 - A), generator.next(), 1e-15);
    assertNull(generator.seed());
    assertNull(generator.seedLength());
    assertNull(generator.state());
    assertNull(generator.stateLength());
    assertNull(generator.byteLength());
    assertNull(generator.toJSON());
  }

  @Test
  void fillsWithAStrideAndAnOffset() {
    double[] forward = new double[5];
    double[] backward = new double[5];
    double[] shifted = new double[5];
    randu().fillStrided(Target.of(forward), 3, 2);
    randu().fillStrided(Target.of(backward), 3, -2);
    randu().fillStrided(Target.of(shifted), 2, 2, 1);
    randu().fillStrided(Target.of(shifted), -1, 1);
    assertArrayEquals(new double[] {A, 0, B, 0, C}, forward);
    assertArrayEquals(new double[] {C, 0, B, 0, A}, backward);
    assertArrayEquals(new double[] {0, A, 0, B, 0}, shifted);
  }

  @Test
  void fillsThroughASetter() {
    Double[] boxes = new Double[3];
    randu().fillStrided(Target.of(3, (index, value) -> boxes[index] = value), 2, 2);
    assertEquals(Arrays.asList(A, null, B), Arrays.asList(boxes));
  }

  @Test
  void normalArraysAreWhatComputeIoDocuments() {
    Generator normal = computeIo("normal", 2);
    double[] flat = new double[5];
    normal.fill(flat);
    assertArrayEquals(new double[] {-0.832, 0.735, -1.432, 0.057, -0.13}, flat, 5e-4);
    double[][][] nested = new double[2][1][2];
    normal.fillRows(nested);
    assertArrayEquals(new double[] {0.969, -0.394}, nested[0][0], 5e-4);
    assertArrayEquals(new double[] {0.599, -1.511}, nested[1][0], 5e-4);
    assertEquals(20 + 4 * -0.832, computeIo("normal(mu=20, sigma=4)", 2).next(), 2e-3);
  }

  @Test
  void anArrayOfAnyRankHasItsElementType() {
    ShapedArray array = computeIo("normal", 22).array(ElementType.FLOAT32, 3, 1, 1);
    assertArrayEquals(new float[] {-0.643f, 0.937f, 0.049f}, array.flat(float[].class), 5e-4f);
    assertEquals(0.937, array.get(1, 0, 0), 5e-4);
  }
}
