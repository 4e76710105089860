package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.EngineProvider;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Registry;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CommandsTest {
  @Test
  void everyCommandHasHelpWithExamplesAndCompletion() {
    String overview = Run.of("--help").out();
    String completion = Run.of("completion").out();
    for (String name : Commands.NAMES) {
      assertTrue(
          overview.contains("  " + name + " ") && completion.contains("_picocli_variate_" + name),
          name);
      assertTrue(
          Run.of(name + " --help").out().matches("(?s).*Examples:\n.*variate " + name + ".*"),
          name);
    }
    assertTrue(completion.contains("xoshiro128ss") && completion.contains("kumaraswamy"));
    for (String word : List.of("jsonl", "engines", "logsf", "standard-deviation", "pregenerated")) {
      assertTrue(completion.contains('"' + word + '"'), word);
    }
    Run.of("smaple normal").assertFailed(2, "did you mean sample?");
  }

  @Test
  void evalTakesArgumentsOrStandardInput() {
    double[] expected = {-0.5, -1, -2};
    assertArrayEquals(expected, Run.of("eval logSf exponential(2) 0.25 0.5 1").numbers());
    assertArrayEquals(
        expected,
        Run.withInput("0.25 .5\r\n\r\n1".getBytes(UTF_16), "eval logsf exponential(2)").numbers());
    assertEquals("NaN\n-Infinity\n", Run.of("eval quantile normal -1 0").out());
    assertEquals(9, Run.of("eval mean exponential --truncate 8,").numbers()[0], 1e-12);
    Run.withInput("1\n0,5\n".getBytes(UTF_8), "eval cdf normal").assertFailed(2, "line 2");
    Run.of("eval cdf normal 1 x").assertFailed(2, "not a number");
    Run.of("eval quantil normal 1").assertFailed(2, "did you mean quantile?");
  }

  @Test
  void listAndDescribeCoverTheRegistry() {
    Registry registry = Registry.load();
    String list = Run.of("list").out();
    registry
        .engines()
        .forEach(
            engine ->
                assertTrue(list.contains(engine.name()) && list.contains(engine.weaknesses())));
    registry.families().forEach(family -> assertTrue(list.contains(family.toString())));
    assertFalse(list.contains("Problems"));
    assertLinesMatch(
        List.of(
            "gamma\\(alpha, beta\\): .*",
            " +alpha +the shape; finite and above 0; also shape, k, a",
            ">>>>",
            " +or give +mean, sd",
            ">>>>",
            " +mean +0.4",
            ">>>>"),
        Run.of("describe gamma 2 5").lines());
    assertTrue(Run.of("describe gamma").out().contains("Give the parameters"));
    assertLinesMatch(
        List.of("1 - beta(2, 2)", " +support +from 0 to 1", ">>>>"),
        Run.of("describe 1-beta(2,2)").lines());
    assertTrue(Run.of("completion").out().contains("gamma) names='alpha= beta= scale= mean= sd="));
    assertTrue(Run.of("describe PCG-64").out().contains("skip jump children"));
  }

  @Test
  void bytesAreTheEnginesRawOutput() {
    byte[] expected = new byte[70_001];
    new Random(5).nextBytes(expected);
    assertArrayEquals(expected, Run.of("bytes --prng java-random --seed 5 -n 70001").bytes());
    assertTrue(Run.of("bytes num -n 30").out().matches("\\d{30}"));
    Run.of("bytes --rate 0").assertFailed(2, "rate");
  }

  @Test
  void everydayCommands() {
    List<String> items = List.of("a b", "é", "-c", "d");
    byte[] input = ("\ufeff" + String.join("\r\n", items)).getBytes(UTF_8);
    assertEquals(Rand.seeded(3).shuffled(items), Run.withInput(input, "shuffle --seed 3").lines());
    assertEquals(
        Rand.seeded(3).shuffled(items), Run.of("shuffle --seed 3 --", items.toArray()).lines());
    assertEquals(Set.copyOf(items), Set.copyOf(Run.withInput(input, "pick -n 4").lines()));
    assertEquals("y\ny\ny\n", Run.of("pick x y --weights 0,1 --replace -n 3").out());
    Run.of("pick x y -n 3").assertFailed(2, "3");
    assertEquals(Rand.seeded(3).uuid() + "\n", Run.of("uuid --seed 3").out());
    assertTrue(
        Run.of("text -n 9 --length 3-5 --range a-c --range U+30-U+31 --match ^a")
            .out()
            .matches("(a[a-c01]{2,4}\n){9}"));
    assertEquals(
        Set.of("x", "y"),
        Set.copyOf(Run.of("text -n 2 --length 1 --alphabet xy --unique").lines()));
    Run.of("text -n 3 --length 1 --alphabet xy --unique").assertFailed(1, "--unique");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 1 sample normal      | the command comes before "--seed"
          --verison                   | did you mean --version?
          sample normal -output x     | did you mean --output?
          sample normal -f csv        | unknown option "-f"
          sample -seed 1 normal       | did you mean --seed?
          uuid 3                      | unexpected argument "3"
          list engine                 | did you mean engines?
          shuffle a b --info          | unknown option "--info"
          eval men normal             | did you mean mean?
          eval cdf gamma 2 5 0.5      | as in "gamma(alpha, beta)"
          eval mean gamma(2,5) 1      | takes no argument
          describe pcg65              | did you mean pcg64?
          describe box-muller         | under the profile stdlib
          describe pcg64 1            | takes no parameters
          plot normal -o normal.png   | not png
          pick a b -n 3               | without --replace, -n must be at most
          text --length 5-3           | --length must
          text --range z-a            | --range must
          text --match (              | --match is not a regular expression
          """)
  void aRefusalSpeaksOfWhatWasTyped(String line, String cause) {
    Run.of(line).assertFailed(2, cause);
  }

  @Test
  void anAtomIsPlottedApartFromTheBars() {
    String clamped = "plot clamp(uniform(0,4),1,3) --seed 1 --bins 3";
    assertLinesMatch(
        List.of(
            ">> title >>",
            "= 1 │█+.? 2[45]\\.\\d+%",
            "  1 │█+.? 2[45]\\.\\d+%",
            "  2 │█+.? 2[45]\\.\\d+%",
            "= 3 │█+.? 2[45]\\.\\d+%"),
        Run.of(clamped).lines());
    String svg = Run.of(clamped + " --format svg").out();
    assertEquals(2, Pattern.compile("<circle").matcher(svg).results().count());
    assertTrue(svg.contains("<polyline"));
  }

  @Test
  void barsAtTheEndsOfTheSupportReachTheDensity() {
    String svg = Run.of("plot uniform 0.33 1.27 --seed 1 --format svg").out();
    DoubleSummaryStatistics heights =
        Pattern.compile("<rect x=.* height=\"(.*)\"")
            .matcher(svg)
            .results()
            .mapToDouble(bar -> Double.parseDouble(bar.group(1)))
            .summaryStatistics();
    assertTrue(
        heights.getCount() > 20 && heights.getMin() > 0.75 * heights.getMax(), heights.toString());
  }

  @Test
  void anArgumentThatTheLocaleGarbledIsRefused() {
    for (String line : List.of("pick", "text --alphabet", "uuid --seed", "sample normal --sep")) {
      Run.of(line, "caf\ufffd").assertFailed(2, "locale");
    }
  }

  @Test
  void otherSpellingsWork() {
    assertEquals("0.4\n", Run.of("eval mean gamma 2 5").out());
    assertEquals("0\n", Run.of("eval cdf normal -inf").out());
    assertEquals("0.5\n", Run.of("eval cdf", "10 + normal", 10).out());
    assertEquals("1\n", Run.of("eval cdf -exponential 0").out());
    assertEquals("-0.5\n", Run.of("eval mean -exponential(2)").out());
    assertEquals("11\n", Run.of("eval mean 10 + 2 * beta(3,3)").out());
    assertTrue(Run.of("plot -normal(9,1) -n 99").out().contains("99 values"));
    assertEquals("a\n", Run.withInput("a".getBytes(UTF_8), "shuffle -").out());
    assertEquals(Run.of("completion").out(), Run.of("completion zsh").out());
    assertTrue(Run.of("describe v1").out().contains("splittable"));
    assertTrue(Run.of("describe numpy").out().contains("pcg64"));
  }

  @Test
  void everyCommandNamesAnUnknownOption() {
    for (String name : Commands.NAMES) {
      for (String rest : List.of("--colour", "--colour red", "--colour=red", "x --colour a b c")) {
        Run.of(name + " " + rest).assertFailed(2, "unknown option \"--colour\"");
      }
    }
    Run.of("bytes --format hex").assertFailed(2, "unknown option \"--format\"");
    assertEquals("1--x1\n", Run.of("sample bernoulli 1 -n2 --sep --x").out());
  }

  @ParameterizedTest
  @CsvSource({"sd, 3", "std, 3", "StdDev, 3", "stdev, 3", "var, 9", "skew, 0", "kurt, 0"})
  void statisticsHaveTheirUsualShortNames(String name, String value) {
    assertEquals(value + "\n", Run.of("eval " + name + " normal(1,3)").out());
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 80, 120})
  void tablesFitTheTerminalAndLoseNoWord(int columns) {
    for (String command :
        List.of(
            "list distributions",
            "list profiles",
            "describe arc4",
            "describe stdlib",
            "describe gamma 2 5")) {
      Run run = Run.inTerminal(columns, command);
      run.lines().forEach(line -> assertTrue(line.length() <= columns, line));
      assertEquals(
          Run.of(command).out().replaceAll("\\s+", " "), run.out().replaceAll("\\s+", " "));
    }
  }

  @Test
  void aPlotsBarsFitTheTerminal() {
    List<String> bars =
        Run.inTerminal(50, "plot normal --seed 1").lines().stream()
            .filter(line -> line.contains("█"))
            .toList();
    assertTrue(bars.size() > 5);
    bars.forEach(line -> assertTrue(line.length() <= 50, line));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 80, 130})
  void theEnginesFitTheTerminalWithAllTheirFacts(int columns) {
    Run run = Run.inTerminal(columns, "list engines");
    run.lines().forEach(line -> assertTrue(line.length() <= columns, line));
    String text = run.out().replaceAll("\\s+", " ");
    for (EngineProvider engine : Registry.load().engines()) {
      assertTrue(
          text.contains(engine.period()) && text.contains(engine.weaknesses()), engine.name());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample normal -n 1", "shuffle a", "pick a", "uuid", "text"})
  void aFileWhoseNamePromisesAnotherFormatGetsAWarning(String command, @TempDir Path folder) {
    String warning = Run.of(command + " -o", folder.resolve("x.json")).err();
    assertTrue(warning.contains("x.json will hold plain lines, not JSON"), warning);
    assertEquals("", Run.of(command + " -o", folder.resolve("x.txt")).err());
  }

  @Test
  void checkRunsTheKit() {
    assertTrue(
        Run.of("check exponential 2").lines().stream()
            .anyMatch(line -> line.matches("passed .* fit .*")));
  }

  @Test
  void aHistogramShowsTheShares() {
    assertLinesMatch(
        List.of(
            "bernoulli\\(0.25\\) .*",
            "100,000 values",
            "",
            "0 │█+ 7[45]\\.\\d+%",
            "1 │█+.? 2[45]\\.\\d+%"),
        Run.of("plot bernoulli 0.25 --seed 1").lines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "cauchy",
        "poisson(4)",
        "poisson(1e12)",
        "bernoulli(1)",
        "uniform(0,1e-200)",
        "uniform(-1e308,1e308)",
        "normal(1e20,1)",
        "gamma(0.001,1)",
        "constant(0.25)",
        "0.1*poisson(1000)",
        "100*poisson(3)",
        "mixture([1,1],[constant(0),lognormal(0,1)])",
        "pcg64"
      })
  void anSvgIsWellFormedAndUsersTextStaysText(String expression) throws Exception {
    String seed = "</text><script>&%s";
    Run run = Run.of("plot " + expression + " -n 2000 --format svg --seed", seed);
    assertFalse(run.out().contains("NaN") || run.out().contains("Infinity"));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(run.bytes()));
    assertTrue(svg.getElementsByTagName("title").item(0).getTextContent().endsWith(seed));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
  }
}
