package dev.variate.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
  private static final Registry REGISTRY = Registry.load();
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static double[] expected(String expression, int count) {
    return REGISTRY.generator(expression, Options.defaults().seed(7)).stream(count).toArray();
  }

  private static List<JsonNode> rows(String file, String field) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line :
        Files.readAllLines(Path.of("../it/suite/src/test/resources/vectors", file))) {
      rows.add(JSON.readTree(line));
    }
    rows.removeIf(row -> !row.has(field));
    assertTrue(rows.size() > 1);
    return rows;
  }

  private static double[] values(JsonNode row) {
    return row.get("values").valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal -2 1e-3                      | normal(-2, 0.001)
          Normal(-2, sigma=3)                 | normal(-2, 3)
          gamma beta=3 alpha=2                | gamma(2, 3)
          truncated-normal -inf -.5           | truncated-normal(-Infinity, -0.5)
          categorical [1, 2, 3]               | categorical([1, 2, 3])
          exponential 1/3                     | exponential(1/3)
          10 + 2 * beta(2, 5)                 | affine(beta(2, 5), 10, 2)
          normal * 2                          | affine(normal, 0, 2)
          -exponential(1)                     | affine(exponential(1), 0, -1)
          -exponential 2                      | affine(exponential(2), 0, -1)
          -normal(3, 1)                       | affine(normal(3, 1), 0, -1)
          -hypergeometric(9,4,3)              | affine(hypergeometric(9, 4, 3), 0, -1)
          -order-statistic(normal,1,2)        | affine(order-statistic(normal, 1, 2), 0, -1)
          -2*lognormal                        | affine(lognormal, 0, -2)
          mixture 1,2 [normal(0, 1), 0]       | mixture([1, 2], [normal(0, 1), constant(0)])
          clamp normal(0, 2) -1 1             | clamp(normal(0, 2), -1, 1)
          categorical 1 2 3                   | categorical([1, 2, 3])
          hyperexponential 0.3,0.7 rates=1,5  | hyperexponential([0.3, 0.7], [1, 5])
          """)
  void wordsGiveTheValuesOfJava(String words, String expression) {
    assertArrayEquals(
        expected(expression, 20), Run.of("sample " + words + " --seed 7 -n 2e1").numbers());
  }

  @Test
  void threadsAndSkipsKeepTheValues() {
    double[] all = expected("gamma(2, 5)", 120_000);
    assertArrayEquals(all, Run.of("sample gamma 2 5 --seed 7 -n 120_000 --threads 3").numbers());
    assertArrayEquals(
        Arrays.copyOfRange(all, 1000, 1003),
        Run.of("sample gamma 2 5 --seed 7 --skip 1000 -n 3").numbers());
    assertTrue(
        Arrays.stream(Run.of("sample normal --truncate -9,-8 -n 50").numbers())
            .allMatch(x -> x >= -9 && x <= -8));
  }

  @Test
  void aSnapshotAloneContinues() {
    Path file = folder.resolve("s.json");
    String first =
        Run.of("sample levy 2 5 --prng xoshiro128ss --seed 1234 -n 5 --snapshot", file).out();
    String second = Run.of("sample -n 5 --state", file, "--snapshot", file).out();
    Run third = Run.of("sample levy -n 5 --seed 9 --state", file);
    assertEquals(
        Run.of("sample levy 2 5 --prng xoshiro128ss --seed 1234 -n 15").out(),
        first + second + third.out());
    assertTrue(third.err().contains("--state wins over --seed"), third.err());
    Run.of("sample -n 1 --prng sfc32 --state", file).assertFailed(2, "state is for xoshiro128ss");
  }

  @Test
  void printsWhatStdlibPrints() throws IOException {
    for (JsonNode row : rows("js-others.jsonl", "stdout")) {
      Object[] arguments = row.get("args").valueStream().map(JsonNode::asText).toArray();
      assertEquals(
          row.get("stdout").asText(), Run.of("sample cauchy --profile stdlib", arguments).out());
    }
    assertEquals("\n", Run.of("sample cauchy --profile stdlib -n 0").out());
    assertEquals("", Run.of("sample cauchy -n 0").out());
  }

  @Test
  void continuesStdlibsRawFilesAndNumpysDocuments() throws IOException {
    Path file = folder.resolve("state");
    JsonNode cauchy =
        rows("js-snapshots.jsonl", "snapshot").stream()
            .filter(row -> row.at("/snapshot/name").asText().equals("cauchy"))
            .findFirst()
            .orElseThrow();
    JsonNode words = cauchy.at("/snapshot/state/data");
    ByteBuffer raw = ByteBuffer.allocate(4 * words.size()).order(ByteOrder.LITTLE_ENDIAN);
    words.forEach(word -> raw.putInt((int) word.asLong()));
    Files.write(file, raw.array());
    assertArrayEquals(
        values(cauchy),
        Run.of("sample cauchy 0 1 -n", values(cauchy).length, "--state", file).numbers(),
        1e-12);
    for (JsonNode row : rows("numpy-snapshots.jsonl", "snapshot")) {
      Files.writeString(file, row.get("snapshot").toString());
      assertArrayEquals(
          values(row), Run.of("sample uniform -n", values(row).length, "--state", file).numbers());
    }
  }

  @Test
  void textFormatsAndShapes() {
    String sample = "sample discrete-uniform 4 4 ";
    assertEquals("4; 4; 4\n", Run.of(sample + "-n 3 --sep", "; ").out());
    assertEquals("4 4 4\n4 4 4\n", Run.of(sample + "--shape 2,3").out());
    assertEquals("4,4\n4,4\n", Run.of(sample + "--shape 2x1x2 --format CSV").out());
    assertEquals("discrete-uniform\n4\n", Run.of(sample + "-n 1 --format csv").out());
    assertEquals("[4,4]\n", Run.of(sample + "--shape 1,2 --format jsonl").out());
    assertEquals("\"Infinity\"\n", Run.of("sample lognormal 1000 1 -n 1 --format jsonl").out());
  }

  @Test
  void binaryFormats() {
    double[] values = expected("poisson(9)", 6);
    ByteBuffer f64 =
        ByteBuffer.wrap(Run.of("sample poisson 9 --seed 7 -n 6 --format f64").bytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer f32 =
        ByteBuffer.wrap(Run.of("sample poisson 9 --seed 7 -n 6 --format f32").bytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    byte[] npy = Run.of("sample poisson 9 --seed 7 --shape 2,3 --format npy").bytes();
    // The header that numpy.save writes for this array.
    String header = "\u0093NUMPY\1\0v\0{'descr': '<i8', 'fortran_order': False, 'shape': (2, 3), }";
    assertEquals(
        header + " ".repeat(127 - header.length()) + "\n", new String(npy, 0, 128, ISO_8859_1));
    ByteBuffer i64 = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN).position(128);
    for (double value : values) {
      assertArrayEquals(
          new double[] {value, value, value},
          new double[] {f64.getDouble(), f32.getFloat(), (double) i64.getLong()});
    }
    assertEquals(0, f64.remaining() + f32.remaining() + i64.remaining());
  }

  @Test
  void aSetIsATableWhoseKeysStayText() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("set.json"),
            "{'seed': 1, 'generators': {'=1+1': 'normal', 'a,\"b\"': 'poisson(3)', 'é': 'uniform'}}");
    Path saved = folder.resolve("saved.json");
    GeneratorSet set =
        REGISTRY.generatorSet(
            Configuration.fromFile(config).withOptions(Options.defaults().seed(2)));
    assertEquals("'=1+1,\"a,\"\"b\"\"\",é\n", Run.of("sample -n 0 --config", config).out());
    List<String> lines =
        new ArrayList<>(
            Run.of("sample -n 3000 --seed 2 --format jsonl --config", config, "--snapshot", saved)
                .lines());
    lines.addAll(Run.of("sample -n 2 --format jsonl --state", saved).lines());
    assertEquals(3002, lines.size());
    for (String line : lines) {
      JsonNode row = JSON.readTree(line);
      set.keys().forEach(key -> assertEquals(set.get(key).next(), row.get(key).asDouble()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          levvy 2 5                         | did you mean levy?
          normal 0 -1                       | sigma, the standard deviation, must be
          normal 0,5 1                      | decimal point
          normal NaN 1                      | mu, the mean, must be finite
          normal -n 2.5                     | whole number
          normal -n -1                      | whole number
          normal --sed 1                    | did you mean --seed?
          normal --seed 1 --seed 2          | only once
          normal --format xml               | --format
          normal --format npy               | give -n or --shape
          normal --shape 1e10,1e10          | 2^63
          normal --shape 2,3 -n 5           | holds 6
          normal --truncate 1               | LO,HI
          uniform --truncate 2,3            | truncate
          normal --threads 0                | --threads
          normal -n x                       | -n: "x" is not a number
          normal --iter x                   | --iter: "x" is not a number
          normal --format json              | did you mean jsonl?
          normal 0 1 + 3                    | unclear what "+" applies to
          set.yaml                          | after --config
          uniform 1e39 2e39 --format f32    | do not fit the type float
          discrete-uniform 2e7 3e7 --format f32 | only up to 2^24
          set.json                          | after --config
          normal --prng secure --seed 1     | takes no seed
          zipf 5 1 --profile numpy          | lacks zipf
          -n 1                              | say what to draw
          """)
  void badUsage(String words, String cause) {
    Run.of("sample " + words).assertFailed(2, cause);
  }

  @ParameterizedTest
  @CsvSource({"npy", "csv", "jsonl", "f64", "f32"})
  void theFilesEndingChoosesTheFormatUnlessOneIsGiven(String format) throws IOException {
    Path file = folder.resolve("values." + format.toUpperCase(Locale.ROOT));
    String line = "sample normal --seed 1 --shape 2,3";
    Run.of(line + " -o", file).out();
    assertArrayEquals(Run.of(line + " --format", format).bytes(), Files.readAllBytes(file));
    Run.of(line + " --format text -o", file).out();
    assertEquals(Run.of(line).out(), Files.readString(file));
  }

  @Test
  void aSeedThatAnotherLibraryReadsAsAnIntegerGetsAWarning() {
    assertTrue(Run.of("sample normal -n 1 --profile stdlib --seed 007").err().contains("is text"));
    assertEquals("", Run.of("sample normal -n 1 --profile stdlib --seed 7").err());
    assertEquals("", Run.of("sample normal -n 1 --seed 007").err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "42.0", "1e3", "\"42\"", "42\r", "3294/age", "${SEED}", "null"})
  void aSeedThatLooksLikeASlipKeepsItsValuesAndGetsOneWarning(String seed) {
    Run run = Run.of("sample normal -n 1 --seed", seed);
    assertEquals(1, run.err().lines().filter(line -> line.contains("warning: the seed")).count());
    assertEquals(
        REGISTRY.generator("normal", Options.defaults().seed(seed)).next(), run.numbers()[0]);
    for (String command : List.of("uuid", "text", "shuffle a", "pick a", "bytes -n 1")) {
      assertEquals(run.err(), Run.of(command + " --seed", seed).err(), command);
    }
  }

  @Test
  void aChildStreamHasAFlagAndItsPrintedSeedReplays() {
    Generator child =
        REGISTRY
            .generator("normal", Options.defaults().seed(3294))
            .child("a b")
            .child(2)
            .child("3");
    String printed = child.toString().replaceFirst(".* seeded with ", "");
    double[] expected = child.stream(3).toArray();
    Run replayed = Run.of("sample normal -n 3 --seed", printed);
    assertArrayEquals(expected, replayed.numbers());
    assertEquals("", replayed.err());
    assertArrayEquals(
        expected,
        Run.of("sample normal -n 3 --seed 3294 --stream", "a b", "--stream=2", "--stream=\"3\"")
            .numbers());
  }

  @Test
  void aListSeedMayStandInBrackets() {
    double expected =
        REGISTRY.generator("normal", Options.defaults().seed(new long[] {1, 2})).next();
    for (String seed : List.of("1,2", "[1,2]", "[ 1, 2, ]")) {
      assertEquals(expected, Run.of("sample normal -n 1 --seed", seed).numbers()[0], seed);
    }
    assertEquals(
        REGISTRY.generator("normal", Options.defaults().seed("[a]")).next(),
        Run.of("sample normal -n 1 --seed [a]").numbers()[0]);
  }

  @Test
  void aFailureLeavesNoOutputAndOldFilesWhole() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    Run.of("sample -n 1 --state", folder.resolve("none")).assertFailed(1, "no such file");
    Run.of("sample normal -n 1 --snapshot", folder.resolve("none/s.json"))
        .assertFailed(1, "no such file");
    Run.of("sample normal -n 1 -o", folder).assertFailed(1, "cannot write");
    Run.of("sample normal -n 1 -o", old, "--snapshot", old).assertFailed(2, "same file");
    Run.of("sample normal -n 0 --prng secure --snapshot", old).assertFailed(2, "has none");
    Run.of("sample normal -n 1 --prng secure -o", old, "--snapshot", folder.resolve("s"))
        .assertFailed(2, "has none");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(old), files.toList());
    }
    assertEquals("old", Files.readString(old));
    Path link = Files.createSymbolicLink(folder.resolve("link"), old);
    Run.of("sample bernoulli 1 -n 1 -o", link).out();
    assertEquals("1\n", Files.readString(old));
  }
}
