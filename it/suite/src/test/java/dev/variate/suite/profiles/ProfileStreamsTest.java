package dev.variate.suite.profiles;

import static dev.variate.suite.profiles.Cases.REGISTRY;
import static dev.variate.suite.profiles.Cases.draw;
import static dev.variate.suite.profiles.Cases.under;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileStreamsTest {
  static Stream<Arguments> profilesAndEngines() {
    return Cases.ENGINES.entrySet().stream()
        .flatMap(each -> each.getValue().stream().map(prng -> Arguments.of(each.getKey(), prng)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stdlib", "numpy", "numpy-legacy", "python", "r", "compute-io"})
  void theCasesCoverTheProfile(String name) {
    Profile profile =
        REGISTRY.profiles().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertEquals(
        Set.copyOf(profile.distributions()),
        Cases.EXPRESSIONS.get(name).stream()
            .map(expression -> expression.replaceAll("\\(.*", ""))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("profilesAndEngines")
  void fillsSkipsAndSnapshotsKeepToOneStream(String profile, String prng) {
    Options options = under(profile).prng(prng);
    for (String expression : Cases.EXPRESSIONS.get(profile)) {
      double[] expected = draw(REGISTRY.generator(expression, options), 60);
      // Snapshots at 0, 7 and 21: the odd ones hold a spare normal or half a word.
      Generator generator = REGISTRY.fromJSON(REGISTRY.generator(expression, options).toJSON());
      double[] filled = new double[7];
      generator.fill(filled);
      assertArrayEquals(Arrays.copyOf(expected, 7), filled, expression);
      generator = REGISTRY.fromJSON(generator.toJSON());
      assertEquals(expected[7], generator.next(), expression);
      generator.skip(13);
      Generator resumed = REGISTRY.fromJSON(generator.toJSON());
      assertArrayEquals(Arrays.copyOfRange(expected, 21, 60), draw(resumed, 39), expression);
      assertArrayEquals(
          Arrays.copyOfRange(expected, 21, 60),
          generator.stream(39).parallel().toArray(),
          expression);
    }
  }

  @ParameterizedTest
  @MethodSource("profilesAndEngines")
  void aSeedFromTheSystemReplays(String profile, String prng) {
    Options options = Options.defaults().profile(profile).prng(prng);
    Generator unseeded = REGISTRY.generator("normal", options);
    assertArrayEquals(
        draw(unseeded, 5), draw(REGISTRY.generator("normal", options.seed(unseeded.seed())), 5));
  }

  @ParameterizedTest
  @MethodSource("profilesAndEngines")
  void longFillsInOddPiecesEndWhereSingleDrawsDo(String profile, String prng) {
    Options options = under(profile).prng(prng);
    for (String expression :
        profile.equals("compute-io")
            ? List.of("normal")
            : List.of(
                "uniform(-1, 3)",
                "normal(2, 3)",
                "exponential(2)",
                "gamma(2.5, 3)",
                "gamma(0.4, 3)")) {
      Generator single = REGISTRY.generator(expression, options);
      Generator bulk = REGISTRY.generator(expression, options);
      for (int length : new int[] {0, 1, 2, 3, 1025, 9001, 2048, 5}) {
        double[] filled = new double[length + 2];
        bulk.fill(filled, 1, length + 1);
        double[] expected = new double[length + 2];
        System.arraycopy(draw(single, length), 0, expected, 1, length);
        assertArrayEquals(expected, filled, expression);
        assertEquals(single.toJSON(), bulk.toJSON(), expression);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"numpy-legacy", "python"})
  void otherParametersAtEachCallKeepTheSpareNormal(String profile) {
    Generator varied = REGISTRY.generator("normal", under(profile));
    for (double z : draw(REGISTRY.generator("normal", under(profile)), 5)) {
      assertEquals(3 + 2 * z, varied.nextWith(3, 2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"numpy-legacy", "python", "r"})
  void theSeedIsTheOneGivenAndChildrenDiffer(String profile) {
    Generator generator = REGISTRY.generator("uniform", under(profile));
    assertEquals(Seed.of(4321), REGISTRY.fromJSON(generator.toJSON()).seed());
    assertNotEquals(generator.child(0).next(), generator.child(1).next());
  }

  @ParameterizedTest
  @ValueSource(strings = {"numpy-legacy", "python", "r"})
  void javaSerializationContinuesTheStream(String profile) throws Exception {
    for (String expression : Cases.EXPRESSIONS.get(profile)) {
      Generator generator = REGISTRY.generator(expression, under(profile));
      generator.next();
      var bytes = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject(generator);
      }
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        assertArrayEquals(draw(generator, 5), draw((Generator) in.readObject(), 5), expression);
      }
    }
  }

  /** The means are closed forms; the tolerance is over five standard errors. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          numpy  | lomax(9, 8)                | 1
          numpy  | logarithmic(0.5)           | 1.4427
          r      | noncentral-chisquare(1, 1) | 2
          numpy  | von-mises(4, 50)           | -2.2832
          python | von-mises(4, 50)           | 4
          """)
  void aProfilesOwnDistributionSamplesOutsideItsGenerator(
      String profile, String expression, double mean) {
    Distribution distribution = REGISTRY.generator(expression, under(profile)).distribution();
    Engine engine = REGISTRY.engine("pcg64", Options.defaults().seed(1));
    double[] values =
        DoubleStream.generate(() -> distribution.sample(engine)).limit(20_000).toArray();
    assertEquals(mean, Arrays.stream(values).average().orElseThrow(), 0.1);
    assertTrue(Arrays.stream(values).allMatch(distribution.support()::contains));
  }

  @Test
  void otherParametersAtEachCallKeepTheInnerEngines() {
    Options options = under("stdlib").prng("minstd");
    Generator varied = REGISTRY.generator("normal", options);
    for (double z : draw(REGISTRY.generator("normal", options), 20)) {
      assertEquals(3 + 2 * z, varied.nextWith(3, 2));
    }
  }

  @Test
  void settingTheStateDropsTheSpareNormal() {
    Generator generator = REGISTRY.generator("box-muller", under("stdlib"));
    int[] start = generator.state();
    double[] expected = draw(generator, 3);
    generator.setState(start);
    assertArrayEquals(expected, draw(generator, 3));
  }

  @Test
  void snapshotsHaveWhatStdlibsReviverReads() {
    JsonNode pareto = snapshot("pareto(2, 5)");
    assertEquals("PRNG", pareto.get("type").asText());
    assertEquals("pareto-type1", pareto.get("name").asText());
    assertEquals("[2,5]", pareto.get("params").toString());
    assertEquals("Uint32Array", pareto.at("/state/type").asText());
    assertEquals(631, pareto.at("/state/data").size());
    assertEquals("Int32Array", snapshot("minstd").at("/state/type").asText());
    assertEquals("box-muller", snapshot("boxMuller").get("name").asText());
  }

  private static JsonNode snapshot(String expression) {
    return Vectors.json(REGISTRY.generator(expression, under("stdlib")).toJSON());
  }

  @Test
  void stdlibReadsAListOfOneAsItsInteger() {
    String config = "{\"name\": \"uniform\", \"profile\": \"stdlib\", \"seed\": [5]}";
    // @stdlib/random 0.4.1: uniform.factory(0, 1, {seed: [5]})
    assertEquals(0.22199317108973948, REGISTRY.fromJSON(config).next());
  }

  @Test
  void stdlibTakesWholeNumbersFromMinstdsRawOutputs() {
    // @stdlib/random 0.4.1: discreteUniform.factory(1, 6, {prng: minstd.factory({seed: 5})})
    Generator die =
        REGISTRY.generator("discrete-uniform(1, 6)", under("stdlib").prng("minstd").seed(5));
    assertArrayEquals(new double[] {1, 4, 5}, draw(die, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stdlib     | box-muller               | 0
          stdlib     | poisson(4)               | 0.9999999999999999
          stdlib     | discrete-uniform(1, 6)   | 0.9999999999999999
          numpy      | laplace(0, 1)            | 0
          numpy      | discrete-uniform(1, 6)   | 0
          numpy      | hypergeometric(40, 15, 7) | 0.9999999999999999
          numpy-legacy | normal                 | 0
          python     | discrete-uniform(1, 6)   | 0.9999999999999999
          r          | discrete-uniform(1, 6)   | 0.9999999999999999
          compute-io | normal                   | 0.9999999999999999
          """)
  void aConstantSourceGivesAnErrorWhereTheLibraryHangs(
      String profile, String expression, double constant) {
    Generator generator = REGISTRY.generator(expression, under(profile).prng(() -> constant));
    Cases.assertRefused("the prng is constant", generator::next);
  }
}
