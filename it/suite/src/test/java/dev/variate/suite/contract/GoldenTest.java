package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import dev.variate.suite.contract.Streams.Keyed;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Streams never change, and stored snapshots keep opening. A row under {@code golden/} has a key, a
 * digest of the stream, and a snapshot taken a few values into it. These rows only detect change;
 * after a release, an update may add rows but must alter none.
 */
class GoldenTest {
  /** Enough to reach a ziggurat's tail, and other rare branches. */
  private static final int VALUES = 20_000;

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
  Stream<DynamicTest> truncations() throws Exception {
    return compare("truncations", Streams.truncations(), GoldenTest::digest);
  }

  @TestFactory
  Stream<DynamicTest> profiles() throws Exception {
    return compare("profiles", Streams.profiles(), GoldenTest::digest);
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

  private static Stream<DynamicTest> compare(
      String file, Stream<Keyed> all, Function<Generator, String> digest) throws Exception {
    List<Keyed> streams = all.toList();
    Path path = Path.of("src/test/resources/golden", file + ".tsv");
    Map<String, String[]> rows =
        Recorded.read(path, () -> rows(streams, digest))
            .lines()
            .map(line -> line.split("\t", -1))
            .collect(Collectors.toMap(row -> row[0], row -> row));
    Set<String> vanished = new HashSet<>(System.getenv("ONLY") == null ? rows.keySet() : Set.of());
    streams.forEach(stream -> vanished.remove(stream.key()));
    return Stream.concat(
        Stream.of(
            dynamicTest("every row still has its stream", () -> assertEquals(Set.of(), vanished))),
        streams.stream()
            .map(each -> dynamicTest(each.key(), () -> check(each, rows.get(each.key()), digest))));
  }

  private static String rows(List<Keyed> streams, Function<Generator, String> digest) {
    return streams.stream()
        .map(
            each ->
                String.join(
                    "\t",
                    each.key(),
                    digest.apply(each.open()),
                    Objects.requireNonNullElse(underWay(each).toJSON(), "") + "\n"))
        .distinct()
        .collect(Collectors.joining());
  }

  private static void check(Keyed stream, String[] row, Function<Generator, String> digest) {
    assertNotNull(row, stream.key() + " has no golden row; " + Recorded.HINT);
    assertEquals(row[1], digest.apply(stream.open()), "the stream of " + stream.key() + " changed");
    if (stream.open().hasState()) {
      assertArrayEquals(
          values(underWay(stream), 50),
          values(REGISTRY.fromJSON(row[2]), 50),
          "the stored snapshot of " + stream.key() + " continues otherwise");
    }
  }
}
