package dev.variate.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.api.Observations;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Maxima that mpmath found, reached by the built-in estimators and by the search alone. */
class FitRowsTest {
  private static final Path VECTORS = Path.of("src/test/resources/vectors");
  private static final Registry REGISTRY = Disguised.registry();

  @TestFactory
  Stream<DynamicTest> builtInsReachTheMaximum() throws IOException {
    return rows("");
  }

  @TestFactory
  Stream<DynamicTest> theSameFamiliesAsPluginsReachIt() throws IOException {
    return rows(Disguised.PREFIX);
  }

  private static Stream<DynamicTest> rows(String prefix) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(VECTORS.resolve("fit.jsonl"))) {
      JsonNode row = new ObjectMapper().readTree(line);
      tests.add(dynamicTest(row.get("id").asText(), () -> check(prefix, row)));
    }
    return tests.stream();
  }

  private static void check(String prefix, JsonNode row) throws IOException {
    Map<String, Double> fixed = new HashMap<>();
    row.path("fixed").properties().forEach(e -> fixed.put(e.getKey(), e.getValue().asDouble()));
    FitResult fit = Fitter.of(REGISTRY, data(row)).fit(prefix + row.get("family").asText(), fixed);
    assertEquals(row.get("loglik").asDouble(), fit.logLikelihood(), 1e-6, fit::toString);
    assertEquals(row.get("params").size(), fit.parameters().size());
    fixed.forEach((name, value) -> assertEquals(value, fit.parameters().get(name)));
    assertEquals(fit.distribution(), REGISTRY.distribution(fit.expression()));
  }

  private static Observations data(JsonNode row) throws IOException {
    if (row.has("file")) {
      List<String> lines = Files.readAllLines(VECTORS.resolve("data/" + row.get("file").asText()));
      int column = List.of(lines.get(0).split(",")).indexOf(row.get("column").asText());
      return Observations.of(
          lines.stream()
              .skip(1)
              .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
              .toArray());
    }
    double[] values = row.get("data").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    boolean[] censored = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      censored[i] = row.path("censored").path(i).asInt() == 1;
    }
    return Observations.of(values).withCensoring(censored);
  }
}
