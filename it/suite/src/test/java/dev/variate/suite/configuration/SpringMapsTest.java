package dev.variate.suite.configuration;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.registry.Configuration;
import dev.variate.registry.syntax.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Maps as Spring binds them: a null is empty text, and keys that differ in case share a value. */
class SpringMapsTest {
  @RegisterExtension final Warned warned = new Warned();

  private static Distribution read(Map<String, ?> map) {
    return REGISTRY.distribution(Configuration.fromMap(map));
  }

  @Test
  void emptyTextIsANullOrAnEmptyList() {
    assertEquals(
        REGISTRY.distribution("normal").truncate(0, Double.POSITIVE_INFINITY),
        read(Map.of("name", "normal", "truncate", Map.of("0", 0, "1", ""))));
    assertEquals(
        REGISTRY.distribution("normal"),
        read(Map.of("name", "normal", "params", "", "truncate", "", "prng", "", "profile", "")));
    assertEquals(
        REGISTRY.distribution("round(normal)"),
        read(Map.of("name", "round", "params", List.of(Map.of("name", "normal", "params", "")))));
    assertRefused(() -> read(Map.of("name", "normal", "state", "")), "state");
  }

  @Test
  void keysThatMayHaveBeenFoldedGetAWarning() {
    read(Map.of("name", "hypergeometric", "params", Map.of("N", 50, "K", 3, "n", 5)));
    warned.of();
    read(Map.of("name", "hypergeometric", "params", Map.of("N", 5, "K", 3, "n", 5)));
    warned.of("\"N\"", "\"n\"", "Spring");
  }

  @Test
  void everyParameterHasANameThatSurvivesFolding() {
    Stream.concat(
            REGISTRY.families().stream().map(family -> family.parameters()),
            REGISTRY.vectorFamilies().stream().map(family -> family.parameters()))
        .forEach(
            all -> assertEquals(List.of(), all.stream().filter(p -> isHidden(p, all)).toList()));
  }

  private static boolean isHidden(Parameter parameter, List<Parameter> all) {
    return keys(parameter)
        .allMatch(key -> all.stream().filter(p -> keys(p).anyMatch(key::equals)).count() > 1);
  }

  private static Stream<String> keys(Parameter parameter) {
    return Stream.concat(Stream.of(parameter.name()), parameter.aliases().stream()).map(Names::key);
  }
}
