package dev.variate.suite.configuration;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Seed;
import dev.variate.distributions.Hypergeometric;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static final String CLEAN =
      REGISTRY.generator("binomial(5, 0.25)", Options.defaults().prng("pcg64").seed("né")).toJSON();

  @TempDir Path folder;

  private static String opened(Configuration configuration) {
    return REGISTRY.generator(configuration).toJSON();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'NAME': 'Binomial', 'Params': ['5.0', ' 0.25 '], 'PRNG': 'PCG-64', 'Seed': 'né',}",
        "// note\r\n{\"name\": \"binomial( p = .25, N = 5e0, )\", # more\r\n /* ! */ \"prng\": \"pcg64\", \"seed\": \"né\"}",
        "{\"$schema\": \"s\", \"name\": \"binomial\", \"params\": {\"P\": 25e-2, \"n\": +5}, \"prng\": \"pcg64\", \"seed\": \"né\", \"state\": null}"
      })
  void filesAsPeopleSaveThem(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        Path file =
            Files.write(folder.resolve("c.json"), (mark + text).getBytes(Charset.forName(charset)));
        assertEquals(CLEAN, opened(Configuration.fromFile(file)), charset);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "sead": 1                           | unknown key "sead"; did you mean seed?
          "name": "normal"                    | the key "name" is repeated
          "Name": "normal"                    | the key "name" is repeated
          "params": ["0,5", 1]                | decimal point
          "params": {"mu": 0,5}               | decimal comma
          "params": {"sgima": 1}              | did you mean sigma?
          "params": [0, NaN]                  | sigma, the standard deviation, must be finite and above 0, but is NaN
          "params": [1e999999999]             | beyond the range of a double
          "params": [1, 2, 3]                 | too many parameters
          "seed": 1.5                         | not a whole number
          "seed": 1e30                        | write all its digits
          "seed": 1.00000000000000000001      | not an exact whole number
          "seed": true                        | seed must be
          "seed": abc                         | text needs quotes
          "state": [1, 2, 3, -2000000000]     | but is -2000000000
          "seed": "é"                         | not valid UTF-8
          "prng": "pgc64"                     | did you mean pcg64?
          "prng": "gamma"                     | a distribution, not an engine
          "profile": "nunpy"                  | did you mean numpy?
          "version": 2, "later": 1            | format version "2" is unknown
          "truncate": [2, 1]                  | truncate
          "state": [1, 2]                     | must have 4 words
          "state": [1, 2, 3, 4294967296]      | from 0 to 4294967295
          "state": [0, 0, 0, 0]               | state
          "stream": [1]                       | needs a seed
          "carry": [1]                        | carry
          "generators": {"a": "normal"}       | not to the set
          """)
  void whatIsAmbiguousIsRefusedWithFileLineAndCause(String member, String cause)
      throws IOException {
    Path file =
        Files.write(
            folder.resolve("c.json"),
            ("{\n\"name\": \"normal\",\n" + member + "\n}").getBytes(ISO_8859_1));
    String line = member.startsWith("\"generators") ? "line 2" : "line 3";
    assertRefused(() -> opened(Configuration.fromFile(file)), "c.json, " + line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(0, 1               | expected a comma or )
          normal(0 1)               | character 10
          normal(0,, 1)             | expected a number
          normal(0, 1) x            | text follows
          normal(mu=0,5)            | decimal point
          normal(0, mu=1)           | mu is given twice
          normal([[1]])             | but is a matrix
          normal([1])               | but is a list
          normal(0x10)              | is not a number
          normal(1d)                | is not a number
          gamma(2)                  | beta, the rate, is missing
          binomial(2.5)             | n, the number of trials, must be a whole number
          binomial(9007199254740993)| n, the number of trials, must be a whole number
          pcg64(1)                  | takes no parameters
          ()                        | expected a number
          box-muller                | under the profile stdlib
          java.lang.Runtime         | unknown name
          """)
  void badExpressions(String expression, String cause) {
    assertRefused(() -> REGISTRY.generator(expression), cause);
  }

  @Test
  void letterCaseCountsOnlyBetweenTwoParameters() {
    assertEquals(
        new Hypergeometric(30, 12, 5), REGISTRY.distribution("hyper_geometric(n=5, k=12, N=30)"));
  }

  @Test
  void aSeedKeepsAllItsDigits() {
    String digits = "9".repeat(400);
    assertEquals(
        Seed.of(new BigInteger(digits)),
        REGISTRY.fromJSON("{\"name\":\"normal\",\"seed\":" + digits + "}").seed());
    assertEquals(
        Seed.of("007"), REGISTRY.fromJSON("{\"name\":\"normal\",\"seed\":\"007\"}").seed());
  }

  @Test
  void mapsAndProperties() throws IOException {
    Map<String, Object> rest = Map.of("name", "binomial", "prng", "pcg64", "seed", "né");
    for (Map<String, ?> params :
        List.<Map<String, ?>>of(
            Map.of("params", List.of(5, 0.25f)),
            Map.of("params", "[5, 0.25]"),
            Map.of("params", new double[] {5, 0.25}),
            Map.of("params", Map.of("0", "5", "1", "0.25")),
            Map.of("params.n", 5L, "params.p", "0.25"))) {
      Map<String, Object> map = new HashMap<>(rest);
      map.putAll(params);
      assertEquals(CLEAN, opened(Configuration.fromMap(map)));
    }
    for (String params :
        List.of("params=[5,0.25]", "params = 5, 0.25 ", "params[0]=5\nparams[1]=0.25")) {
      assertEquals(CLEAN, opened(properties("name=binomial\nprng=pcg64\nseed=né\n" + params)));
    }
    assertEquals(
        Seed.ofList(1, 2, 3), REGISTRY.generator(properties("name=normal\nseed=1,2,3")).seed());
    assertEquals(Seed.ofList(7), REGISTRY.generator(properties("name=normal\nseed=[7]")).seed());
    assertRefused(() -> properties("name=poisson\nparams=0,5"), "key \"params\"", "decimal point");
    Properties boxed = new Properties();
    boxed.putAll(Map.of("name", "normal", "seed", Long.MAX_VALUE));
    assertEquals(
        Seed.of(Long.MAX_VALUE), REGISTRY.generator(Configuration.fromProperties(boxed)).seed());
    Map<String, Object> cyclic = new HashMap<>();
    cyclic.put("params", cyclic);
    assertRefused(() -> Configuration.fromMap(cyclic), "nests deeper");
  }

  @Test
  void aMapTakesTheWordsThatAGeneratorGives() {
    Generator source =
        REGISTRY.generator(
            "normal", Options.defaults().state(new int[] {-1, -2, -3, 0x55}).prng("xoshiro128ss"));
    Configuration map =
        Configuration.fromMap(
            Map.of("name", "normal", "prng", "xoshiro128ss", "state", source.state()));
    assertEquals(source.next(), REGISTRY.generator(map).next());
  }

  @Test
  void aSeedThatADoubleMayHaveRoundedIsRefused() {
    assertRefused(() -> Configuration.fromMap(Map.of("seed", 0x1p53)), "write all its digits");
  }

  @Test
  void aSnapshotThatLostItsNameSaysSo() {
    assertRefused(
        () -> REGISTRY.fromJSON(CLEAN.replace("\"name\":\"binomial\",", "")), "name is missing");
  }

  @Test
  void nullIsNoLimit() {
    assertEquals(
        REGISTRY.distribution("normal").truncate(1, Double.POSITIVE_INFINITY),
        REGISTRY.distribution(Configuration.fromJSON("{'name': 'normal', 'truncate': [1, null]}")));
  }

  @Test
  void propertiesWithAByteOrderMark() throws IOException {
    String text = "name=binomial(5, 0.25)\nprng=pcg64\nseed=né";
    for (String start : List.of("", "\n", "# note\n", "  ! note\n")) {
      assertEquals(CLEAN, opened(properties("\ufeff" + start + text)), start);
    }
    assertRefused(() -> properties("\u00ef\u00bb\u00bf" + text), "UTF-8 Reader");
  }

  private static Configuration properties(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    return Configuration.fromProperties(properties);
  }

  @Test
  void optionsOverrideTheDocument() {
    Configuration saved = Configuration.fromJSON(CLEAN);
    Options other = Options.defaults().seed(2).prng("sfc64");
    assertEquals(
        REGISTRY.generator("binomial(5, 0.25)", other).toJSON(), opened(saved.withOptions(other)));
    assertEquals(CLEAN, opened(saved.withExpression("Binomial")));
    // The two states have the same length, so only the engine's name can tell them apart.
    assertRefused(
        () -> opened(saved.withOptions(Options.defaults().prng("pcg64dxsm"))),
        "state is for pcg64");
  }
}
