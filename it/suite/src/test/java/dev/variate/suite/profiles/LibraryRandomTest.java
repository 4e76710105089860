package dev.variate.suite.profiles;

import static dev.variate.suite.profiles.Cases.REGISTRY;
import static dev.variate.suite.profiles.Cases.assertRefused;
import static dev.variate.suite.profiles.Cases.draw;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.distributions.profiles.NumpyGenerator;
import dev.variate.distributions.profiles.NumpyRandomState;
import dev.variate.distributions.profiles.PythonRandom;
import dev.variate.distributions.profiles.RRandom;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The objects for mixed calls. Each literal result is what the call in its comment printed. */
class LibraryRandomTest {
  private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e");
  private static final double[] WEIGHTS = {0.1, 0.2, 0.3, 0.15, 0.25};

  private static String text(List<String> letters) {
    return String.join("", letters);
  }

  @Test
  void numpyTakesItems() {
    // g = RandomState(7); x = list("abcde"); then the same calls
    NumpyRandomState np = new NumpyRandomState(7);
    assertEquals("e", np.choice(LETTERS));
    assertEquals("bdde", text(np.choice(LETTERS, 4)));
    assertEquals("dea", text(np.choice(LETTERS, 3, false)));
    assertEquals("abc", text(np.choice(LETTERS, 3, false, WEIGHTS)));
    assertEquals("bcdae", text(np.permutation(LETTERS)));
    assertEquals(75, np.randint(100));
    assertArrayEquals(new double[] {0.6743304229389547, 0.6723172732412332}, np.rand(2));
    assertEquals(-1.0420422248698706, np.randn(), 1e-15);
  }

  @Test
  void aListThatCannotBeShuffledDrawsNothing() {
    NumpyRandomState np = new NumpyRandomState(7);
    PythonRandom python = new PythonRandom(7);
    Rand rand = Rand.seeded(7);
    assertThrows(UnsupportedOperationException.class, () -> np.shuffle(LETTERS));
    assertThrows(UnsupportedOperationException.class, () -> python.shuffle(LETTERS));
    assertThrows(UnsupportedOperationException.class, () -> rand.shuffle(LETTERS));
    assertEquals(new NumpyRandomState(7).toJSON(), np.toJSON());
    assertEquals(new PythonRandom(7).toJSON(), python.toJSON());
    assertEquals(Rand.seeded(7).engine().nextLong(), rand.engine().nextLong());
  }

  @Test
  void pythonTakesItems() {
    // g = Random(7); x = list("abcde"); then the same calls
    PythonRandom random = new PythonRandom(7);
    assertEquals("bada", text(random.choices(LETTERS, 4)));
    assertEquals("ccac", text(random.choices(LETTERS, WEIGHTS, 4)));
    assertEquals("aeb", text(random.sample(LETTERS, 3)));
    assertEquals(-7934766882869128037L, random.randint(Long.MIN_VALUE, Long.MAX_VALUE));
    assertEquals(
        9223372036854775807L, random.randrange(Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE));
    BigInteger huge = BigInteger.TEN.pow(30);
    assertEquals(
        "-696573929752041228262518163362",
        random.randrange(huge, huge.negate(), BigInteger.valueOf(-7)).toString());
  }

  @Test
  void rTakesItems() {
    // set.seed(7); x <- letters[1:5]; then the same calls
    RRandom r = new RRandom(7);
    assertEquals("bcdea", text(r.sample(LETTERS)));
    assertEquals("bc", text(r.sample(LETTERS, 2)));
    assertEquals("bccbdc", text(r.sample(LETTERS, 6, true)));
    assertEquals("cad", text(r.sample(LETTERS, 3, false, WEIGHTS)));
    assertEquals(2.281451925989557, r.rnorm(1)[0], 1e-14);
    assertEquals(0.2540775169618428, r.rexp(1)[0], 1e-14);
  }

  @Test
  void rTakesInfiniteDegreesOfFreedom() {
    // set.seed(1) before each of rt(2, Inf), rf(2, 3, Inf) and rf(2, Inf, 3)
    double inf = Double.POSITIVE_INFINITY;
    assertArrayEquals(
        new double[] {-0.6264538107423324, 0.18364332422208224}, new RRandom(1).rt(2, inf), 1e-14);
    assertArrayEquals(
        new double[] {0.31443818900404336, 1.8479271885598714},
        new RRandom(1).rf(2, 3, inf),
        1e-14);
    assertArrayEquals(
        new double[] {3.180275281343581, 0.5411468623822354}, new RRandom(1).rf(2, inf, 3), 1e-14);
  }

  @Test
  void aStuckSourceEndsABatchedFill() {
    Generator gamma = REGISTRY.generator("gamma(0.5, 1)", Cases.under("r").prng(() -> 0.9999));
    assertRefused("the prng is constant", () -> gamma.fill(new double[9]));
  }

  @Test
  void arraysAreShuffledAsListsAre() {
    int[] ints = {0, 1, 2, 3, 4, 5, 6};
    long[] longs = Arrays.stream(ints).asLongStream().toArray();
    double[] doubles = Arrays.stream(ints).asDoubleStream().toArray();
    List<Integer> list = new ArrayList<>(Arrays.stream(ints).boxed().toList());
    new PythonRandom(3).shuffle(list);
    new PythonRandom(3).shuffle(ints);
    new PythonRandom(3).shuffle(longs);
    new PythonRandom(3).shuffle(doubles);
    NumpyGenerator.defaultRng(3).shuffle(list);
    NumpyGenerator.defaultRng(3).shuffle(ints);
    NumpyGenerator.defaultRng(3).shuffle(longs);
    NumpyGenerator.defaultRng(3).shuffle(doubles);
    assertArrayEquals(list.stream().mapToInt(i -> i).toArray(), ints);
    assertArrayEquals(list.stream().mapToLong(i -> i).toArray(), longs);
    assertArrayEquals(list.stream().mapToDouble(i -> i).toArray(), doubles);
  }

  @Test
  void pythonTakesDigitsInQuotesAsTextButTheProfileDoesNot() {
    // Random("42").random() and Random(42).random()
    assertEquals(0.473659421919327, new PythonRandom("42").random());
    assertEquals(
        0.6394267984578837, REGISTRY.generator("uniform", Cases.under("python").seed("42")).next());
    assertRefused("surrogate", () -> new PythonRandom("\ud800"));
  }

  @Test
  void seedingAgainDropsTheSpareNormal() {
    NumpyRandomState np = new NumpyRandomState(1);
    np.randn();
    np.seed(42);
    assertEquals(0.4967141530112327, np.randn());
    PythonRandom random = new PythonRandom(1);
    random.gauss(0, 1);
    random.seed(42);
    assertEquals(-0.14409032957792836, random.gauss(0, 1), 1e-15);
    random.seed("42");
    assertEquals(new PythonRandom("42").gauss(0, 1), random.gauss(0, 1));
    RRandom r = new RRandom(1);
    r.setSeed(42);
    assertEquals(1.3709584471466685, r.rnorm(1)[0], 1e-14);
  }

  @Test
  void snapshotsPassBetweenGeneratorsAndObjects() {
    Generator generator = REGISTRY.generator("normal", Cases.under("numpy-legacy"));
    generator.next();
    NumpyRandomState np = NumpyRandomState.fromJSON(generator.toJSON());
    assertEquals(Seed.of(4321), np.engine().seed());
    String throughUniforms = REGISTRY.fromJSON(np.toJSON()).toJSON();
    assertArrayEquals(draw(generator, 5), NumpyRandomState.fromJSON(throughUniforms).randn(5));

    RRandom r = new RRandom(5);
    assertArrayEquals(draw(REGISTRY.fromJSON(r.toJSON()), 3), r.runif(3));
    assertRefused("profile python", () -> PythonRandom.fromJSON(r.toJSON()));
    assertRefused("profile", () -> PythonRandom.fromJSON(REGISTRY.generator("normal").toJSON()));
    assertRefused("carry", () -> RRandom.fromJSON(np.toJSON().replace("numpy-legacy", "r")));
  }

  @Test
  void otherEnginesServeToo() {
    // RandomState(PCG64(7)).randn() and Generator(Philox(7)).integers(1000)
    Options seeded = Options.defaults().seed(7);
    assertEquals(
        0.8157230652573124, new NumpyRandomState(REGISTRY.engine("pcg64", seeded)).randn(), 1e-15);
    assertEquals(268, new NumpyGenerator(REGISTRY.engine("philox", seeded)).integers(1000));
    RRandom foreign = new RRandom(Engine.from(new SplittableRandom(1)));
    assertThrows(UnsupportedOperationException.class, foreign::toJSON);
  }

  @Test
  void badArgumentsAreNamedAndDrawNothing() {
    Engine engine = REGISTRY.engine("mt19937", Options.defaults().seed(1));
    int[] before = engine.state();
    NumpyRandomState np = new NumpyRandomState(engine);
    assertRefused("scale must be at least 0, but is -1", () -> np.normal(0, -1));
    assertRefused("size must be", () -> np.randn(-1));
    assertRefused("shape must be", () -> np.gamma(Double.NaN, 1, 0));
    assertRefused("high must be above low", () -> np.randint(3, 3));
    assertRefused("total of p", () -> np.choice(2, 1, true, new double[] {1, 2}));
    assertRefused("p must hold", () -> np.choice(3, 1, true, WEIGHTS));
    assertRefused("size must be from 0 to 1", () -> np.choice(2, 2, false, new double[] {0, 1}));
    assertRefused("size must be from 0 to 5", () -> np.choice(LETTERS, 6, false));
    assertRefused("number of items", () -> np.choice(List.of()));
    assertRefused("nsample", () -> np.hypergeometric(2, 2, 5));
    PythonRandom random = new PythonRandom(engine);
    assertRefused("range(3, 3, 1)", () -> random.randrange(3, 3));
    assertRefused("range(0, 3, 0)", () -> random.randrange(0, 3, 0));
    assertRefused("b must be at least a", () -> random.randint(3, 2));
    assertRefused("k must be", () -> random.sample(LETTERS, 6));
    assertRefused("k must be", () -> random.getrandbits(-1));
    assertRefused("empty", () -> random.choice(List.of()));
    assertRefused("weights must be", () -> random.choices(2, new double[] {0, 0}, 1));
    assertRefused("lambd", () -> random.expovariate(0));
    RRandom r = new RRandom(engine);
    assertRefused("n must be", () -> r.rnorm(-1));
    assertRefused("sd must be", () -> r.rnorm(1, 0, -1));
    assertRefused("sd must be finite", () -> r.rnorm(1, 0, Double.POSITIVE_INFINITY));
    assertRefused("meanlog must be finite", () -> r.rlnorm(1, Double.NaN, 1));
    assertRefused("location must be finite", () -> r.rcauchy(1, Double.NaN, 1));
    assertRefused("max must be finite", () -> r.runif(1, 0, Double.POSITIVE_INFINITY));
    assertRefused("prob must be", () -> r.rbinom(1, 5, 1.5));
    assertRefused("size must be", () -> r.sample(3, 4));
    assertRefused("4.5e15", () -> r.sample(1L << 52, 1, true));
    assertArrayEquals(before, engine.state());
    assertRefused("seed", () -> new RRandom(1L << 31));
    assertRefused("seed", () -> new NumpyRandomState(-1));
  }
}
