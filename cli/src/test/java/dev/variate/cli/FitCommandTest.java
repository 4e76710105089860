package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FitCommandTest {
  @TempDir Path folder;

  private static Run run(String input, String line, Object... more) {
    return Run.withInput(input.getBytes(UTF_8), line, more);
  }

  @Test
  void jsonHoldsTheFitWithWeightsCensoringAndAFixedShape() throws IOException {
    String life = "hours,running,units\n1,no,2\n2,0,1\n3,1,1\n";
    JsonNode fit =
        new ObjectMapper()
            .readTree(
                run(
                        life,
                        "fit --family weibull --censored running --weights units --fix shape=2 --format json")
                    .out())
            .get(0);
    // With k = 2, the square of the scale is the sum of squares over the number of failures.
    double loglik = 3 * Math.log(2 / 5.0) + Math.log(2) - 3;
    assertEquals(2, fit.at("/params/k").asDouble());
    assertEquals(Math.sqrt(5), fit.at("/params/lambda").asDouble(), 1e-14);
    assertEquals(loglik, fit.get("loglik").asDouble(), 1e-13);
    assertEquals(2 - 2 * loglik, fit.get("aic").asDouble(), 1e-13);
    assertEquals("weibull(2, " + fit.at("/params/lambda") + ")", fit.get("expression").asText());
  }

  @Test
  void theTableRanksGivesReasonsAndEndsInTheExpression() {
    List<String> lines = run("0\n1\n5\n", "fit --family normal,lognormal,exponential").lines();
    assertEquals("value: 3 values", lines.get(0));
    assertTrue(lines.get(3).startsWith("  exponential") && lines.get(4).startsWith("  normal"));
    assertTrue(lines.contains("  lognormal: the values must be above 0, but one is 0"));
    assertEquals("exponential(0.5)", lines.get(lines.size() - 1));
  }

  @Test
  void aBadFitIsCalledSoAndWhatItOffersWorks() {
    String twoPeaks = "1\n2\n".repeat(30) + "90\n91\n".repeat(20);
    assertTrue(run(twoPeaks, "fit").err().contains("--family empirical or --family histogram"));
    assertTrue(
        run(twoPeaks, "fit --family empirical")
            .out()
            .endsWith("empirical([1, 2, 90, 91], [30, 30, 20, 20])\n"));
    assertTrue(
        run(twoPeaks, "fit --family histogram")
            .out()
            .endsWith("histogram([1, 2, 90, 91], [30, 30, 40])\n"));
  }

  @Test
  void categoricalCountsEveryIndex() {
    assertTrue(
        run("3\n1\n3\n", "fit --family categorical").out().endsWith("categorical([0, 1, 0, 2])\n"));
    run("1\n2.5\n", "fit --family categorical").assertFailed(2, "but one is 2.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.yaml", "model.json"})
  void aModelKeepsItsColumnsNamesAndRankCorrelations(String name) throws IOException {
    String table =
        "id,no,\"a: \"\"b\"\" #é\",label\n1,10,1,x\n2,20,9,x\n3,30,4,x\n4,40,99,x\n5,NA,2,x\n";
    Path model = folder.resolve(name);
    assertTrue(run(table, "fit --family normal -o", model).err().contains("\"id\", \"label\""));
    var set = Registry.load().generatorSet(Configuration.fromFile(model));
    assertEquals(List.of("no", "a: \"b\" #é"), List.copyOf(set.keys()));
    assertEquals(25, set.get("no").distribution().mean());
    assertTrue(Files.readString(model).contains(", 0.8]"), "1 - 6 * 2 / (4 * 15)");
  }

  @Test
  void impossibleCorrelationsAreReducedUntilTheModelOpens() {
    String pairs = "a,b,c\n3,3,\n5,5,\n7,7,\n,3,3\n,5,5\n,7,7\n3,,7\n5,,5\n7,,3\n";
    Path model = folder.resolve("model.yml");
    assertTrue(run(pairs, "fit --family normal -o", model).err().contains("were reduced"));
    assertEquals(3, Run.of("sample -n 2 --config", model).lines().size());
  }

  @Test
  void aColumnsNameStaysTextInThePlot() throws Exception {
    Path file = folder.resolve("fit.svg");
    assertFalse(
        run("<b>&\1x</b>\n1.5\n2\n4\n9\n", "fit --family gamma,normal --plot", file)
            .out()
            .isEmpty());
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertEquals("<b>&?x</b>", svg.getElementsByTagName("title").item(0).getTextContent());
    assertEquals(2, svg.getElementsByTagName("polyline").getLength());
    assertEquals(4, svg.getElementsByTagName("circle").getLength());
  }

  @Test
  void onlyAWordIsOfferedAsAHeader() {
    run("Waits\nwait\n2.5\n3\n", "fit").assertFailed(2, "say --header 2");
    run("cost\n$5\n$7\n", "fit").assertFailed(2, "\"$5\" is not a number" + System.lineSeparator());
  }

  @Test
  void aFailureLeavesNoFile() throws IOException {
    run("2\n2\n", "fit --plot", folder.resolve("a.svg"), "-o", folder.resolve("a.yaml"))
        .assertFailed(2, "constant(2)");
    try (var files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  void plotTakesAColumnOrPipedNumbers() throws IOException {
    Path file = Files.writeString(folder.resolve("data"), "n,w\n7,3\n8,1\n");
    Run.of("plot").assertFailed(2, "say what to draw");
    List<String> lines = Run.of("plot --weights w", file).lines();
    assertTrue(lines.get(3).matches("7 .* 75.00%") && lines.get(4).matches("8 .* 25.00%"));
    assertEquals(lines.subList(3, 5), run("7 7 8 7", "plot").lines().subList(3, 5));
    assertTrue(
        run("0.1\n0.2\n0.3\n0.3\n0.4\n", "plot --bins 4").lines().get(5).matches("0.3 .* 40.00%"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit --family gama                  | did you mean gamma
          fit --fix k=1                      | --fix needs a --family
          fit --family weibull --fix k=1,5   | decimal point
          fit --family weibull --fix z=1     | it has k (the shape), lambda (the scale)
          fit --family normal,poisson        | cannot be ranked against a density
          fit --family normal,histogram      | cannot be ranked with other families
          fit --family beta                  | cannot fit beta: the values must be below 1
          fit -o out.csv                     | .yaml or .json
          fit --plot out.png                 | .svg
          plot - -n 5                        | not to data
          plot normal 0 1 --column a         | need one file
          """)
  void refuses(String line, String cause) {
    run("1\n2\n4\n", line).assertFailed(2, cause);
  }
}
