package dev.variate.suite.configuration;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.registry.Configuration;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML and properties mean what the same JSON means. In the tables, ¶ is a line break. */
class FileFormatsTest {
  private static final String SET =
      """
      {"seed": "né 🎲", "generators": {
        "wait": "gamma(2, beta=5)",
        "no": {"name": "normal", "params": [1, 2], "truncate": [0, null]},
        "007": "categorical([1, 2])"}}""";

  @RegisterExtension final Warned warned = new Warned();
  @TempDir Path folder;

  private static String opened(Configuration configuration) {
    return configuration.isSet()
        ? REGISTRY.generatorSet(configuration).toJSON()
        : REGISTRY.generator(configuration).toJSON();
  }

  private String opened(String name, String text) throws IOException {
    return opened(
        Configuration.fromFile(Files.writeString(folder.resolve(name), text.replace('¶', '\n'))));
  }

  private static String json(String text) {
    return opened(Configuration.fromJSON(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        # A model.
        seed: né 🎲
        generators:
          wait: gamma(2, beta=5)  # minutes
          no:
            name: normal
            params:
              - 1
              - 2
            truncate: [0, .inf]
          007: categorical([1, 2])
        """,
        """
        %YAML 1.2
        ---
        x-shared: &base {name: normal, params: [9, 9], truncate: [0, ~]}
        SEED:\t!!str "né 🎲"\t
        Generators:
          wait: >
            gamma(2,
            beta=5)
          no:
            params: {mu: 0x1, sigma: '2.0'}
            <<: *base
          "007": 'categorical([1, 2])'
        ...
        ---
        """,
        """
        # A model.
        seed = né 🎲\s
        ! Another comment \\
        generators.wait=gamma(2, \\
            beta=5)
        generators.no.name: "normal"
        generators.no.params=1, 2
        generators.no.truncate=[0, null]
        generators[007]=categorical([1, 2])
        """,
        "// JSON\n" + SET
      })
  void everyFormatInEveryEncodingUnderAnyName(String text) throws IOException {
    String expected = json(SET);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + text.replace("\n", ending)).getBytes(Charset.forName(charset));
          for (String name : List.of("m", "m.json", "m.YML", "m.properties", "m.txt")) {
            Path file = Files.write(folder.resolve(name), bytes);
            assertEquals(expected, opened(Configuration.fromFile(file)), charset + " " + name);
          }
        }
      }
    }
    warned.of();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yaml       | 42                              | 42                              |
          yaml       | "42"                            | 42                              |
          yaml       | 42.0                            | 42                              |
          yaml       | 1e3                             | 1000                            |
          yaml       | -123456789012345678901234567890 | -123456789012345678901234567890 |
          yaml       | [1, 2]                          | [1, 2]                          |
          yaml       | '007'                           | "007"                           |
          yaml       | !!str 1e3                       | "1e3"                           |
          yaml       | 2024-01-05                      | "2024-01-05"                    |
          yaml       | 12:30                           | "12:30"                         |
          yaml       | 010                             | 10                              | not octal
          yaml       | 0x1F                            | 31                              | integer in YAML
          yaml       | 1_000                           | "1_000"                         | not a number
          yaml       | 1,2,3                           | "1,2,3"                         | not a list
          yaml       | no                              | "no"                            | is text
          yaml       | None                            | "None"                          | a fixed seed
          properties | 42                              | 42                              |
          properties | 1,2,3                           | [1, 2, 3]                       |
          properties | run 7                           | "run 7"                         |
          properties | variate:7/a/1                   | 7, "stream": ["a", 1]           |
          properties | "42"                            | '"42"'                          | quotes
          properties | 42.0                            | "42.0"                          | not a number
          properties | 007                             | "007"                           | not a number
          properties | 1,000                           | "1,000"                         | plain digits
          properties | [1 2 3]                         | "[1 2 3]"                       | as [1, 2, 3]
          properties | (1, 2)                          | "(1, 2)"                        | as [1, 2, 3]
          properties | 42 # answer                     | "42 # answer"                   | follows
          """)
  void aSeedMeansWhatItDoesInJsonOrIsWarnedOf(
      String format, String written, String inJson, String warning) throws IOException {
    String file = opened("c." + format, "name: normal¶seed: " + written);
    warned.of(warning == null ? new String[0] : new String[] {"line 2", warning});
    assertEquals(json("{'name': 'normal', 'seed': " + inJson + "}"), file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yaml       | name: gamma                   | 2 | the key "name" is repeated
          yaml       | Name: gamma                   | 2 | the key "name" is repeated
          yaml       | sead:¶  - 1                   | 2 | did you mean seed?
          yaml       | seed: 1e30                    | 2 | write all its digits
          yaml       | seed: 1.5                     | 2 | not a whole number
          yaml       | seed: true                    | 2 | seed must be
          yaml       | seed: .inf                    | 2 | not a whole number
          yaml       | seed: !!int abc               | 2 | does not fit its tag
          yaml       | seed: {{ seed }}              | 2 | a key must be text
          yaml       | seed: "abc¶prng: pcg64        | 2 | not valid YAML
          yaml       | seed: "\\UFFFFFFFF"           | 2 | not valid YAML
          yaml       | seed: a\1b                    | 2 | U+0001
          yaml       | seed: !!java.net.URL [a]      | 2 | "!!java.net.URL" is not supported
          yaml       | seed: !env SEED               | 2 | "!env" is not supported
          yaml       | params: {mu: 0,5}             | 2 | decimal comma
          yaml       | params: 0,5                   | 2 | decimal point
          yaml       | params: [1_000]               | 2 | not a number
          yaml       | params: &a [*a]               | 2 | no complete anchor
          yaml       | params:¶\tmu: 1               | 3 | a tab
          yaml       | params:¶    mu: 1¶  sigma: 1  | 4 | indented wrongly
          yaml       | params: {<<: 1}               | 2 | must be an object
          yaml       | prng: normal(mu: 1)           | 2 | a colon
          yaml       | x-a: {a: gamma(2, 5)}         | 2 | put the expression in quotes
          yaml       | ---¶name: gamma               | 2 | a second document
          yaml       | seed: é                       | 2 | not valid UTF-8
          properties | #¶name=gamma                  | 3 | the key "name" is repeated
          properties | params=[0, \\¶ 1]¶sead=1      | 4 | did you mean seed?
          properties | params=[0, 1                  | 2 | cut off
          properties | params.mu=0,5                 | 2 | decimal point
          properties | params=[0, -1]                | 2 | sigma, the standard deviation, must be
          properties | seed=C:\\users                | 2 | four hexadecimal digits
          properties | seed=é                        | 2 | not valid UTF-8
          """)
  void aRefusalNamesTheFileTheLineAndTheCause(String format, String rest, int line, String cause)
      throws IOException {
    byte[] bytes = ("name: normal¶" + rest).replace('¶', '\n').getBytes(ISO_8859_1);
    Path file = Files.write(folder.resolve("c." + format), bytes);
    assertRefused(
        () -> opened(Configuration.fromFile(file)), "c." + format + ", line " + line + ":", cause);
  }

  @Test
  void whatWasPastedFromAWebPageIsRefusedWithItsCause() {
    assertRefused(() -> opened("c.yaml", "```yaml¶name: normal¶```"), "Markdown");
    assertRefused(() -> opened("c.yaml", "seed:\u00a01¶name: normal"), "line 1", "no-break");
    assertRefused(
        () -> opened("c.yaml", "generators:¶  a:¶    name: t(3)¶\u00a0 \u00a0 seed: 1"),
        "line 4",
        "no-break");
    assertRefused(() -> opened("c.yaml", "name: t¶params: [N/A]"), "line 2", "not a number");
  }

  @Test
  void expressionsNeedNoQuotes() throws IOException {
    for (String expression :
        List.of(
            "10 + 2 * beta(2, 5)",
            "mixture([1, 2], [normal(0, 1), constant(0)])",
            "-exponential(1)",
            "variate:normal(mu=1/3, sigma=2)",
            "-5")) {
      String expected = json("{'seed': 1, 'generators': {'a': '" + expression + "'}}");
      assertEquals(expected, opened("c.yaml", "seed: 1¶generators:¶  a: " + expression));
      assertEquals(expected, opened("c.properties", "seed=1¶generators.a=" + expression));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"name\": normal(-0.25, 2)¶\"seed\": 1",
        "{¶  name: normal,¶  params: [-1/4, (1 + 1)],¶  seed: 1¶}",
        "!!map¶name: normal¶params: [0.75 - 1, 2]¶seed: 1",
        "name:normal(-0.25, 2)¶seed:1",
        "params.mu: -1/4¶params.sigma: 2¶name: normal¶seed: 1",
        "name=normal¶params=[-1/4, 2 * (3 - 2)]¶seed=1"
      })
  void otherSpellingsNeedNoExtension(String text) throws IOException {
    assertEquals(json("{'name': 'normal(-0.25, 2)', 'seed': 1}"), opened("c", text));
  }

  @Test
  void aListInPropertiesNeedsNoQuotes() throws IOException {
    assertEquals(
        json(
            "{'name': 'mixture([1, 2], [normal(0, 1), empirical([3, 4])])', 'truncate': [0, null], 'seed': 1, 'stream': ['age', 2]}"),
        opened(
            "c.properties",
            "name=mixture¶params=[[1, 2], [normal(0, 1), empirical([3, 4])]]¶truncate=[0, inf]¶seed=1¶stream=[age, 2]"));
  }

  @Test
  void whatWouldFillTheMemoryIsRefused() {
    String limit = "limit of 1000000 keys and values";
    assertRefused(
        () -> opened("c.yaml", "name: t¶params: [" + "{a},".repeat(340_000) + "]"),
        "line 2",
        limit);
    assertRefused(
        () -> opened("c.yaml", "name: t¶seed: " + "a".repeat(2_000_001)), "line 2", "a word");
    assertRefused(() -> opened("c.properties", "params=[" + "[],".repeat(1_000_000) + "]"), limit);
    String deep =
        IntStream.range(0, 5100)
            .mapToObj(i -> "k" + i + ".a".repeat(100) + "=1¶")
            .collect(Collectors.joining());
    assertRefused(() -> opened("c.properties", deep), limit);
  }

  @Test
  void truncationsWhoseCostsMultiplyAreRefused() {
    String scaled = "truncate(1.1 * ".repeat(9) + "normal" + ", -1, 1)".repeat(9);
    assertRefused(() -> REGISTRY.generator(scaled), "truncations nest deeper than the limit of 8");
    String direct = "truncate(".repeat(30) + "normal" + ", -1, 1)".repeat(30);
    assertEquals(0.5, REGISTRY.distribution(direct).cdf(0), 1e-15);
  }

  @Test
  void manyLargeGroupsOfCorrelationsAreRefused() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      text.append(
          "generators.g%s=normal¶correlation[%s]=g%s, g%s, 0.1¶"
              .formatted(i, i, i, (i + 2) % 3000));
    }
    assertRefused(() -> opened("c.properties", text.toString()), "may add up to 4000000");
  }

  @Test
  void anEmptyFileIsRefused() {
    for (String name : List.of("c.yaml", "c.properties", "c")) {
      assertRefused(() -> opened(name, "# nothing¶"), "empty");
    }
  }

  @Test
  void anEmptySeedInYamlIsWarnedOf() throws IOException {
    opened("c.yaml", "name: normal¶seed: ~");
    warned.of();
    opened("c.yaml", "name: normal¶seed:");
    warned.of("line 2", "drawn from the system");
  }

  @Test
  void digitsAsAStepInPropertiesAreAKeyAndWarnedOf() throws IOException {
    assertEquals(
        json("{'name': 'normal', 'seed': 1, 'stream': ['3']}"),
        opened("c.properties", "name=normal¶seed=1¶stream[0]=3"));
    warned.of("line 3", "stream=[3]");
  }

  @Test
  void aliasesCountTowardsTheLimits() {
    String nested = "[".repeat(100) + "%s" + "]".repeat(100);
    assertRefused(
        () ->
            opened("c.yaml", "x-a: &a " + nested.formatted(1) + "¶x-b: " + nested.formatted("*a")),
        "line 2",
        "nests deeper");
    assertRefused(
        () ->
            opened("c.yaml", "x-a: &a " + "a".repeat(50_000) + "¶x-b: [" + "*a, ".repeat(99) + "]"),
        "aliases expand beyond");
  }

  @Test
  void aLargeYamlFileIsRead() throws IOException {
    String weights = "[" + "0.123456789, ".repeat(300_000) + "1]";
    String seed = "a" + "🎲".repeat(40_000);
    assertEquals(
        json("{'name': 'categorical', 'params': [%s], 'seed': '%s'}".formatted(weights, seed)),
        opened("c.yaml", "name: categorical¶params:¶  weights: " + weights + "¶seed: " + seed));
  }
}
