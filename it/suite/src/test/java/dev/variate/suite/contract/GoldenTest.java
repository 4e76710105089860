package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static dev.variate.suite.contract.Streams.SEEDED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Configuration;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import dev.variate.suite.contract.Streams.Keyed;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * Streams never change, and stored snapshots keep opening. A row under {@code golden/} has a key, a
 * digest of the stream and, in some files, a snapshot taken a few values into it. These rows only
 * detect change. An update adds the missing rows and alters none.
 */
class GoldenTest {
  /** Enough to reach a ziggurat's tail, and other rare branches. */
  private static final int VALUES = 20_000;

  /** Each early value builds a piece of a table from eleven quantiles, so a few show a change. */
  private static final int WINDOW_VALUES = 32;

  private static final int BEFORE_SNAPSHOT = 7;

  @TestFactory
  Stream<DynamicTest> engines() throws Exception {
    return compare("engines", Streams.engines(), GoldenTest::engineDigest);
  }

  @TestFactory
  Stream<DynamicTest> distributions() throws Exception {
    return compare("distributions", Streams.distributions(), GoldenTest::digest);
  }

  @TestFactory
  Stream<DynamicTest> spellings() throws Exception {
    return compare("spellings", Streams.spellings(), GoldenTest::digest);
  }

  @TestFactory
  Stream<DynamicTest> truncations() throws Exception {
    return compare("truncations", Streams.truncations(), GoldenTest::digest);
  }

  @TestFactory
  Stream<DynamicTest> profiles() throws Exception {
    return compare("profiles", Streams.profiles(), GoldenTest::digest);
  }

  @TestFactory
  Stream<DynamicTest> windowsOfEveryFamily() throws IOException {
    GoldenFile file = GoldenFile.named("windows");
    Map<String, Executable> checks = new LinkedHashMap<>();
    Cases.distributions()
        .flatMap(family -> Windows.keys(family, file.keys()))
        .forEach(key -> checks.put(key, () -> checkWindow(file, key)));
    return tests(file, checks);
  }

  /** A row gives its number of values after the digest, unless that is 500. */
  private static void checkWindow(GoldenFile file, String key) throws IOException {
    IntFunction<String> digest =
        count -> Digest.of(values(REGISTRY.generator(Windows.distribution(key), SEEDED), count));
    List<String> row =
        file.row(key, () -> List.of(digest.apply(WINDOW_VALUES), String.valueOf(WINDOW_VALUES)));
    int count = row.size() > 1 ? Integer.parseInt(row.get(1)) : 500;
    assertEquals(row.get(0), digest.apply(count), "the stream of " + key + " changed");
  }

  @TestFactory
  Stream<DynamicTest> rand() throws IOException {
    Map<String, Function<Rand, Object>> calls = RandCalls.all();
    return compare(
        GoldenFile.named("rand"),
        calls.keySet().stream().filter(key -> Vectors.selected("rand")),
        key -> {
          Rand rand = Rand.seeded(20261221);
          String text = Stream.generate(() -> calls.get(key).apply(rand)).limit(50).toList() + "";
          return Digest.of(text.chars().asLongStream().toArray()) + rand.uuid();
        });
  }

  @Test
  void everyDrawingMethodOfRandHasARow() {
    Set<String> missing = new TreeSet<>();
    for (Method method : Rand.class.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers())) {
        missing.add(method.getName());
      }
    }
    missing.removeAll(Set.of("engine", "seed", "toString", "useAsShared"));
    RandCalls.all().keySet().forEach(key -> missing.remove(key.split(" ", -1)[0]));
    assertEquals(Set.of(), missing);
  }

  @TestFactory
  Stream<DynamicTest> children() throws IOException {
    return compare(
        GoldenFile.named("children"), Streams.engines().map(Keyed::key), GoldenTest::childDigest);
  }

  @TestFactory
  Stream<DynamicTest> parametersAtEachCall() throws IOException {
    Map<String, Keyed> streams = new LinkedHashMap<>();
    Stream.concat(Streams.distributions(), Streams.profiles())
        .filter(stream -> numbers(stream.open()).isPresent())
        .forEach(stream -> streams.put(stream.key(), stream));
    return compare(
        GoldenFile.named("calls"),
        streams.keySet().stream(),
        key -> callDigest(streams.get(key).open()));
  }

  /** Children, their children and the members of a set, under each kind of seed. */
  private static String childDigest(String engine) {
    Configuration set =
        Configuration.fromMap(Map.of("generators", Map.of("a", "normal", "b", "poisson(4)")));
    List<Generator> children = new ArrayList<>();
    for (Seed seed : List.of(Seed.of(42), Seed.of("text"), Seed.ofList(11, 22))) {
      Options options = Options.defaults().prng(engine).seed(seed);
      Generator parent = REGISTRY.generator("exponential(2)", options);
      GeneratorSet members = REGISTRY.generatorSet(set.withOptions(options));
      Collections.addAll(
          children,
          parent.child(0),
          parent.child(1L << 60),
          parent.child(""),
          parent.child("7"),
          parent.child("größe"),
          parent.child(2).child("key").child(5),
          members.get("a"),
          members.get("b").child(1));
    }
    return Digest.of(children.stream().flatMapToDouble(child -> child.stream(8)).toArray());
  }

  /** Calls that bring their parameters, between plain ones. */
  private static String callDigest(Generator generator) {
    double[] parameters = numbers(generator).orElseThrow();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < 25; i++) {
      values.add(generator.nextWith(parameters)).add(generator.next());
    }
    if (generator.profile().equals("v1")) {
      Family family = REGISTRY.family(generator.name());
      Generator unbound = family.generator(SEEDED);
      Engine engine = REGISTRY.engine("sfc64", SEEDED);
      for (int i = 0; i < 25; i++) {
        values.add(unbound.nextWith(parameters)).add(family.sample(engine, parameters));
      }
    }
    return Digest.of(values.build().toArray());
  }

  /** The parameters as one call takes them, if they are numbers or one list of numbers. */
  private static Optional<double[]> numbers(Generator generator) {
    JsonNode snapshot = Vectors.json(generator.toJSON());
    JsonNode params = snapshot.path("params");
    List<JsonNode> items = new ArrayList<>();
    (params.size() == 1 && params.path(0).isArray() ? params.get(0) : params).forEach(items::add);
    boolean plain =
        items.stream().allMatch(item -> item.isNumber() || item.asText().endsWith("Infinity"));
    return plain && !snapshot.has("truncate")
        ? Optional.of(items.stream().mapToDouble(JsonNode::asDouble).toArray())
        : Optional.empty();
  }

  private static String digest(Generator generator) {
    return Digest.of(values(generator, VALUES));
  }

  /** Its doubles; and its derived draws under each kind of seed, children included. */
  private static String engineDigest(Generator generator) {
    Engine engine = generator.engine();
    Stream<Engine> relatives =
        Stream.of(
            engine.reseeded(Seed.of("text")),
            engine.reseeded(Seed.ofList(11, 22)),
            engine.reseeded(Seed.of(1)),
            engine.child(3),
            engine.child("key"));
    return digest(generator) + Digest.of(relatives.flatMapToLong(GoldenTest::draws).toArray());
  }

  private static LongStream draws(Engine engine) {
    byte[] bytes = new byte[3];
    engine.nextBytes(bytes);
    return LongStream.of(
        bytes[2],
        engine.nextLong(),
        engine.nextInt(),
        engine.nextInt(1000),
        engine.nextLong(-5, 1L << 40),
        engine.nextBoolean() ? 1 : 0,
        Float.floatToIntBits(engine.nextFloat()),
        Double.doubleToLongBits(engine.nextGaussian()),
        Double.doubleToLongBits(engine.nextExponential()));
  }

  private static double[] values(Generator generator, int count) {
    double[] values = new double[count];
    generator.fill(values);
    return values;
  }

  private static Generator underWay(Keyed stream) {
    Generator generator = stream.open();
    values(generator, BEFORE_SNAPSHOT);
    return generator;
  }

  /** Streams with a digest and a snapshot. */
  private static Stream<DynamicTest> compare(
      String name, Stream<Keyed> all, Function<Generator, String> digest) throws IOException {
    GoldenFile file = GoldenFile.named(name);
    Map<String, Executable> checks = new LinkedHashMap<>();
    all.forEach(stream -> checks.put(stream.key(), () -> check(file, stream, digest)));
    return tests(file, checks);
  }

  private static void check(GoldenFile file, Keyed stream, Function<Generator, String> digest)
      throws IOException {
    String key = stream.key();
    String fresh = digest.apply(stream.open());
    List<String> row =
        file.row(
            key, () -> List.of(fresh, Objects.requireNonNullElse(underWay(stream).toJSON(), "")));
    assertEquals(row.get(0), fresh, "the stream of " + key + " changed");
    if (stream.open().hasState()) {
      assertArrayEquals(
          values(underWay(stream), 50),
          values(REGISTRY.fromJSON(row.get(1)), 50),
          "the stored snapshot of " + key + " continues otherwise");
    }
  }

  /** Streams with a digest alone. */
  private static Stream<DynamicTest> compare(
      GoldenFile file, Stream<String> keys, UnaryOperator<String> digest) {
    Map<String, Executable> checks = new LinkedHashMap<>();
    keys.forEach(key -> checks.put(key, () -> check(file, key, digest.apply(key))));
    return tests(file, checks);
  }

  private static void check(GoldenFile file, String key, String digest) throws IOException {
    String stored = file.row(key, () -> List.of(digest)).get(0);
    assertEquals(stored, digest, "the stream of " + key + " changed");
  }

  private static Stream<DynamicTest> tests(GoldenFile file, Map<String, Executable> checks) {
    List<String> vanished =
        file.keys().stream()
            .filter(key -> System.getenv("ONLY") == null && !checks.containsKey(key))
            .toList();
    return Stream.concat(
        Stream.of(
            dynamicTest("every row still has its stream", () -> assertEquals(List.of(), vanished))),
        checks.entrySet().stream().map(each -> dynamicTest(each.getKey(), each.getValue())));
  }
}
