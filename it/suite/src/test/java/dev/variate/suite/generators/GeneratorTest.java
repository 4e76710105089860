package dev.variate.suite.generators;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.Hyperexponential;
import dev.variate.distributions.Normal;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  private static final Options SEEDED = Options.defaults().seed(1234);

  private static double[] take(Generator generator, int count) {
    double[] values = new double[count];
    generator.fill(values);
    return values;
  }

  @Test
  void theFixedCallsWorkAsWritten() {
    Registry registry = Registry.load();
    Generator levy =
        registry.generator("levy(2, 5)", Options.defaults().prng("xoshiro128ss").seed("1234"));
    assertTrue(levy.next() > 2);
    levy.fill(new double[1_000_000]);
    levy.skip(1000L);
    Generator resumed = registry.fromJSON(levy.toJSON());
    assertEquals(levy.next(), resumed.next());
    Engine engine = registry.engine("sfc32", Options.defaults().seed(1234));
    assertEquals(
        registry.generator("sfc32", Options.defaults().seed("1234")).next(), engine.nextDouble());
    assertEquals(
        1 - Math.sqrt(0.2), registry.distribution("triangular", -1, 1, 0).quantile(0.9), 1e-15);
    assertEquals(0.44, registry.distribution("hyperexponential([0.3, 0.7], [1, 5])").mean(), 1e-15);
  }

  /** Each step is a kind of call and a length; the engine and the sampler alone give the truth. */
  @Property(seed = "1", tries = 150)
  void drawingAheadNeverShows(@ForAll @Size(max = 12) List<@IntRange(max = 9 * 700) Integer> steps)
      throws Exception {
    for (String prng : List.of("splittable", "mt19937")) {
      Generator generator = REGISTRY.generator("normal", SEEDED.prng(prng));
      Engine truth = REGISTRY.engine(prng, SEEDED);
      Distribution normal = new Normal(0, 1);
      for (int step : steps) {
        for (int i = 0; i < step / 9; i++) {
          assertEquals(normal.sample(truth), generator.next());
        }
        switch (step % 9) {
          case 0 -> assertArrayEquals(truth.state(), generator.state());
          case 1 -> generator = REGISTRY.fromJSON(generator.toJSON());
          case 2 -> generator = generator.copy();
          case 3 -> assertEquals(normal.sample(truth), take(generator, 1)[0]);
          case 4 -> assertEquals(truth.nextLong(), generator.engine().nextLong());
          case 5 -> assertEquals(new Normal(3, 2).sample(truth), generator.nextWith(3, 2));
          case 6 -> {
            truth.skip(77);
            generator.setState(truth.state());
          }
          case 7 -> generator = (Generator) read(write(generator));
          default -> {
            truth.skip(5);
            generator.skip(5);
          }
        }
      }
      assertEquals(normal.sample(truth), generator.next());
    }
  }

  @ParameterizedTest
  @CsvSource({"splittable,v1", "xoshiro256pp,v1", "sfc64,v1", "minstd,v1", "pcg64,numpy"})
  void parallelWorkGivesThePlainValuesAndState(String prng, String profile) {
    Generator start = REGISTRY.generator("gamma(2.5, 1)", SEEDED.prng(prng).profile(profile));
    Generator plain = start.copy();
    double[] expected = take(plain, 150_001);
    for (int threads : new int[] {1, 2, 7}) {
      Generator parallel = start.copy();
      double[] values = new double[expected.length];
      ForkJoinPool pool = new ForkJoinPool(threads);
      parallel.parallelFill(values, pool);
      pool.shutdown();
      assertArrayEquals(expected, values);
      assertEquals(plain.toJSON(), parallel.toJSON());
    }
    Generator streamed = start.copy();
    assertArrayEquals(expected, streamed.stream(expected.length).parallel().toArray());
    assertEquals(plain.toJSON(), streamed.toJSON());
    assertArrayEquals(
        Arrays.copyOf(expected, 9000), start.stream().parallel().limit(9000).toArray());
  }

  @Test
  void everyRouteOfASeedGivesOneStream() {
    double[] expected = take(REGISTRY.generator("normal", SEEDED), 5);
    for (String seed : List.of("1234", "\"1234\"", "1234.0", "1.234e3")) {
      assertArrayEquals(
          expected, take(REGISTRY.fromJSON("{\"name\":\"normal\",\"seed\":" + seed + "}"), 5));
    }
    assertArrayEquals(expected, take(REGISTRY.generator(new Normal(0, 1), SEEDED), 5));
    Generator unseeded = REGISTRY.generator("normal");
    assertEquals(
        REGISTRY.generator("normal", Options.defaults().seed(unseeded.seed())).next(),
        unseeded.next());
  }

  @Test
  void aChildsSnapshotKeepsItsPlaceInTheFamily() {
    Generator child =
        REGISTRY
            .generator("normal", Options.defaults().seed("\ud800é"))
            .child(3)
            .child("3")
            .child(Long.MAX_VALUE);
    Generator resumed = REGISTRY.fromJSON(child.toJSON());
    assertEquals(Seed.of("\ud800é").child(3).child("3").child(Long.MAX_VALUE), resumed.seed());
    assertEquals(child.child(0).next(), resumed.child(0).next());
  }

  @Test
  void anInstanceIsUsedAsItIs() {
    Generator foreign = REGISTRY.generator("normal", SEEDED.prng(new Random(5)));
    assertEquals(new Normal(0, 1).sample(new Random(5)), foreign.next());
    assertNull(foreign.seed());
    assertNull(foreign.seedLength());
    assertNull(foreign.state());
    assertNull(foreign.stateLength());
    assertNull(foreign.byteLength());
    assertNull(foreign.toJSON());
    assertRefused(
        () -> REGISTRY.generator("normal", SEEDED.prng(() -> 1.0)).next(), "[0, 1)", "1.0");
    Engine engine = REGISTRY.engine("pcg64", Options.defaults().seed(9));
    Engine twin = engine.copy();
    Generator own = REGISTRY.generator("normal", SEEDED.prng(engine));
    IntStream.range(0, 100).forEach(i -> own.next());
    twin.skip(100);
    assertArrayEquals(twin.state(), engine.state());
    assertEquals(Seed.of(9), own.seed());
  }

  @Test
  void aStateWinsOverTheSeedWhichStillGivesTheChildren() {
    Generator original = REGISTRY.generator("normal", SEEDED);
    original.skip(9);
    Generator resumed = REGISTRY.generator("normal", SEEDED.state(original.state()));
    assertEquals(original.next(), resumed.next());
    assertEquals(original.child(1).next(), resumed.child(1).next());
  }

  @Test
  void bytesAreTheWordsLowestByteFirst() {
    byte[] bytes = new byte[5003];
    REGISTRY.engine("splitmix64", SEEDED).nextBytes(bytes);
    byte[] expected = new byte[bytes.length];
    new SplittableRandom(1234).nextBytes(expected);
    assertArrayEquals(expected, bytes);
  }

  @Test
  void aFailedRestoreChangesNothing() {
    Generator generator = REGISTRY.generator("box-muller", SEEDED.profile("stdlib"));
    generator.next();
    String before = generator.toJSON();
    assertRefused(() -> generator.setState(new int[3]), "state");
    assertEquals(before, generator.toJSON());
  }

  @Test
  void aTypedDistributionHasASnapshotIfItHasAName() {
    Distribution mixture =
        new Hyperexponential(new double[] {1, 3}, new double[] {1e300, 2})
            .truncate(0.5, Double.POSITIVE_INFINITY);
    Generator typed = REGISTRY.generator(mixture, SEEDED);
    String json = typed.toJSON();
    assertTrue(json.contains("[\"1.0E300\",2]") && json.contains("[0.5,\"Infinity\"]"), json);
    assertArrayEquals(take(typed, 9), take(REGISTRY.fromJSON(json), 9));
    Generator nameless = REGISTRY.generator(random -> random.nextInt(6), SEEDED);
    assertThrows(IllegalStateException.class, nameless::toJSON);
  }

  @Test
  void invalidParametersGiveNanAndShiftNothing() {
    Generator unbound = REGISTRY.family("invgamma").generator(SEEDED);
    double[] expected = take(REGISTRY.generator("invgamma(2, 5)", SEEDED), 3);
    assertEquals(expected[0], unbound.nextWith(2, 5));
    assertEquals(Double.NaN, unbound.nextWith(2, -2));
    assertEquals(expected[2], REGISTRY.fromJSON(unbound.toJSON()).nextWith(2, 5));
    assertRefused(unbound::next, "alpha");
  }

  @Test
  void deserializationChecksAsFromJsonDoes() throws Exception {
    Generator generator = REGISTRY.generator("box-muller", SEEDED.profile("stdlib"));
    generator.next();
    assertArrayEquals(take(generator.copy(), 3), take((Generator) read(write(generator)), 3));
    String bytes =
        new String(write(REGISTRY.generator("normal(0, 77)", SEEDED)), StandardCharsets.ISO_8859_1);
    String tampered = bytes.replace("[0,77]", "[0,-7]");
    assertNotEquals(bytes, tampered);
    String message =
        assertThrows(
                InvalidObjectException.class,
                () -> read(tampered.getBytes(StandardCharsets.ISO_8859_1)))
            .getMessage();
    assertTrue(message.contains("sigma"), message);
  }

  @Test
  void oneRegistryServesManyThreads() {
    double[] expected = IntStream.range(0, 2000).mapToDouble(GeneratorTest::fortieth).toArray();
    ForkJoinPool pool = new ForkJoinPool(16);
    assertArrayEquals(
        expected,
        pool.submit(
                () ->
                    IntStream.range(0, 2000)
                        .parallel()
                        .mapToDouble(GeneratorTest::fortieth)
                        .toArray())
            .join());
    pool.shutdown();
  }

  private static double fortieth(int seed) {
    return take(
        REGISTRY.generator("poisson(" + (1 + seed % 7) + ")", Options.defaults().seed(seed)), 40)[
        39];
  }

  private static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
