package dev.variate.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Observations;
import dev.variate.api.Seed;
import dev.variate.fit.FitResult;
import dev.variate.fit.Fitter;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VariateModule;
import dev.variate.registry.VectorGenerator;
import dev.variate.registry.streams.ValueStreams;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the plugins get without writing a line for it. */
class FeaturesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final Options OPTIONS = Options.defaults().prng("xoroshiro64ss").seed(7);
  private static final int COUNT = 100_000;
  private static final double[] VALUES =
      DoubleStream.generate(lifetimes()::next).limit(COUNT).toArray();

  private static Generator lifetimes() {
    return REGISTRY.generator("gompertz(0.5, 2)", OPTIONS);
  }

  /** The first has a direct provider, and the second none. */
  @Test
  void parametersMayComeInArrays() {
    for (String name : List.of("gompertz", "half-logistic")) {
      double[] parameters = Arrays.copyOf(VALUES, 1500);
      parameters[700] = -1;
      parameters[701] = Double.NaN;
      Engine engine = REGISTRY.engine("xoroshiro64ss", OPTIONS);
      Engine copy = engine.copy();
      double[] expected = new double[parameters.length];
      for (int i = 0; i < expected.length; i++) {
        long word = copy.nextLong();
        expected[i] =
            parameters[i] > 0
                ? REGISTRY.distribution(name, parameters[i]).sampler().sample(word)
                : Double.NaN;
      }
      double[] out = new double[expected.length];
      REGISTRY.family(name).fill(engine, out, parameters);
      assertArrayEquals(expected, out);
      REGISTRY.family(name).generator(OPTIONS).fillWith(out, parameters);
      assertArrayEquals(expected, out);
    }
  }

  /** The generator gives the stream's values from this position on. */
  private static void assertAt(int position, Generator generator) {
    assertArrayEquals(
        Arrays.copyOfRange(VALUES, position, position + 50), generator.stream(50).toArray());
  }

  private static void assertRefused(String mention, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(mention), message);
  }

  @Test
  void aPluginIsFittedByTheSearchOrByItsOwnEstimator() {
    double[] values = Arrays.copyOf(VALUES, 200);
    Fitter fitter = Fitter.of(REGISTRY, Observations.of(values));
    FitResult searched = fitter.fit("gompertz");
    assertEquals(2, searched.parameters().get("b"), 4 * searched.standardErrors().get("b"));
    assertEquals(searched.distribution(), REGISTRY.distribution(searched.expression()));

    // At Lindley's maximum the distribution's mean is that of the values.
    double theta = fitter.fit("lindley").parameters().get("theta");
    double mean = Arrays.stream(values).average().orElseThrow();
    assertEquals(mean, (theta + 2) / (theta * (theta + 1)), 1e-14);
  }

  @Test
  void theTutorialsExample() {
    Registry registry = Registry.load();
    Options options = Options.defaults().prng("xoroshiro64ss").seed(7);
    Generator lifetimes = registry.generator("half-logistic(s=2)", options);
    Generator resumed = registry.fromJSON(lifetimes.toJSON());
    double u = Engine.of(new Xoroshiro64ss.Provider(), Seed.of(7)).nextDouble();
    assertEquals(2 * StrictMath.log((1 + u) / (1 - u)), resumed.next(), 1e-13);
  }

  @Test
  void namesInAnySpellingWithDefaultsAndErrors() {
    assertEquals(List.of(), REGISTRY.problems());
    assertEquals("xoroshiro64ss", REGISTRY.engine("Xoroshiro_64-SS").name());
    assertEquals(new Gompertz(0.5, 2), REGISTRY.distribution("GOMPERTZ(b=2, eta=0.5)"));
    assertEquals(new Gompertz(3, 1), REGISTRY.distribution("gompertz", 3));
    assertRefused("eta", () -> REGISTRY.distribution("gompertz(-1)"));
    assertRefused("all zero", () -> REGISTRY.engine("xoroshiro64ss", OPTIONS.state(new int[2])));
    assertRefused("2 words", () -> REGISTRY.engine("xoroshiro64ss", OPTIONS.state(new int[3])));
  }

  @Test
  void thePluginKeepsItsNameAgainstTheNewerBuiltIn() {
    Generator builtIn = REGISTRY.generator("variate:gompertz(0.5, 2)", OPTIONS);
    assertEquals("dev.variate.distributions.Gompertz", builtIn.distribution().getClass().getName());
    assertEquals(builtIn.distribution(), REGISTRY.fromJSON(builtIn.toJSON()).distribution());
    assertEquals(new Gompertz(0.5, 2), REGISTRY.fromJSON(lifetimes().toJSON()).distribution());
  }

  @Test
  void seedsOfEveryKind() {
    List<Options> seeded =
        List.of(
            OPTIONS.seed(0),
            OPTIONS.seed(-1),
            OPTIONS.seed(1),
            OPTIONS.seed(BigInteger.ONE.shiftLeft(200)),
            OPTIONS.seed(new long[] {1, 2, 3}),
            OPTIONS.seed("Aa"),
            OPTIONS.seed("BB"));
    assertEquals(
        seeded.size(),
        seeded.stream()
            .map(o -> REGISTRY.engine("xoroshiro64ss", o).nextLong())
            .distinct()
            .count());
    assertAt(0, REGISTRY.generator("gompertz(0.5, 2)", OPTIONS.seed("7")));
    Engine unseeded = REGISTRY.engine("xoroshiro64ss");
    Seed drawn = unseeded.seed();
    assertEquals(
        unseeded.nextLong(), REGISTRY.engine("xoroshiro64ss", OPTIONS.seed(drawn)).nextLong());
  }

  @Test
  void snapshotsOfNamedConstructedAndTruncatedDistributions() {
    for (Generator generator :
        List.of(lifetimes(), REGISTRY.generator(new Gompertz(0.5, 2), OPTIONS))) {
      generator.skip(123);
      assertAt(123, Registry.load().fromJSON(generator.toJSON()));
    }
    Generator old = REGISTRY.generator(new Gompertz(0.5, 2).truncate(1, 1.5), OPTIONS);
    double[] resumed = REGISTRY.fromJSON(old.toJSON()).stream(1000).toArray();
    assertArrayEquals(old.stream(1000).toArray(), resumed);
    assertTrue(Arrays.stream(resumed).allMatch(x -> x >= 1 && x <= 1.5));
  }

  @Test
  void aCopulaTiesMarginsTogetherAndHasSnapshots() {
    VectorGenerator couples =
        REGISTRY.vectorGenerator(
            "joint(fgm-copula(0.9), [gompertz(0.5, 2), exponential(1)])", OPTIONS);
    double[] u = REGISTRY.vectorGenerator(new FgmCopula(0.9), OPTIONS).next();
    assertArrayEquals(
        new double[] {new Gompertz(0.5, 2).quantile(u[0]), -Math.log1p(-u[1])},
        couples.next(),
        1e-11);
    VectorGenerator resumed = REGISTRY.vectorGenerator(Configuration.fromJSON(couples.toJSON()));
    assertArrayEquals(couples.next(), resumed.next());
    assertTrue(REGISTRY.jsonSchema().contains("fgm-copula"));
  }

  @Test
  void childStreams() {
    Generator used = lifetimes();
    used.skip(10);
    assertEquals(lifetimes().child(3).next(), used.child(3).next());
    assertEquals(lifetimes().child("men").next(), used.child("men").next());
    assertNotEquals(used.child(3).next(), used.child(4).next());
  }

  @Test
  void fills() {
    double[] filled = new double[COUNT];
    lifetimes().fill(filled);
    assertArrayEquals(VALUES, filled);
    double[] parallel = new double[COUNT];
    lifetimes().parallelFill(parallel);
    assertArrayEquals(VALUES, parallel);
    // The true mean is exp(eta) E1(eta) / b, and the standard error is under 0.001.
    assertEquals(0.461455, Arrays.stream(filled).average().orElseThrow(), 0.005);
  }

  @Test
  void streams() throws IOException {
    assertArrayEquals(VALUES, lifetimes().stream(COUNT).parallel().toArray());
    try (BufferedReader text = new BufferedReader(ValueStreams.of(lifetimes()).limit(9).reader())) {
      assertArrayEquals(
          Arrays.copyOf(VALUES, 9), text.lines().mapToDouble(Double::parseDouble).toArray());
    }
  }

  @Test
  void configuration() throws IOException {
    String json =
        """
        {"name": "gompertz", "params": {"eta": 0.5, "b": 2}, "prng": "xoroshiro64ss", "seed": 7}
        """;
    Map<String, String> map =
        Map.of("name", "gompertz(0.5, 2)", "prng", "xoroshiro64ss", "seed", "7");
    Properties properties = new Properties();
    properties.putAll(map);
    Stream.of(
            Configuration.fromJSON(json),
            Configuration.fromMap(map),
            Configuration.fromProperties(properties))
        .forEach(configuration -> assertAt(0, REGISTRY.generator(configuration)));
    ObjectMapper mapper = new ObjectMapper().registerModule(new VariateModule(REGISTRY));
    assertAt(0, mapper.readValue(json, Generator.class));
    assertTrue(REGISTRY.jsonSchema().contains("gompertz"));
    assertTrue(REGISTRY.jsonSchema().contains("xoroshiro64ss"));
  }

  @Test
  void sets() {
    GeneratorSet set =
        REGISTRY.generatorSet(
            Configuration.fromJSON(
                """
                {"seed": 7, "prng": "xoroshiro64ss", "generators": {"life": "gompertz(0.5, 2)"}}
                """));
    assertEquals(lifetimes().child("life").next(), set.get("life").next());
  }

  @Test
  void javaSerialization() throws Exception {
    Generator generator = lifetimes();
    generator.skip(5);
    assertAt(5, (Generator) travelled(generator));
    Engine engine = REGISTRY.engine("xoroshiro64ss", OPTIONS);
    assertEquals(((Engine) travelled(engine)).nextLong(), engine.nextLong());
    Distribution distribution = new Gompertz(0.5, 2);
    assertEquals(distribution, travelled(distribution));
  }

  private static Object travelled(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
