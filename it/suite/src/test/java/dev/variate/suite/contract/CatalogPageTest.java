package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.registry.Family;
import dev.variate.registry.Options;
import dev.variate.registry.model.Signatures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The catalog page and its pictures are what the registry says. */
class CatalogPageTest {
  private static final String INTRODUCTION =
      """
      # Catalog of distributions

      Give parameters in the order shown, or by name: `gamma(2, 5)` or `gamma(alpha=2, beta=5)`. A parameter
      shown with `=` has that default, and one shown with `[]` is a list, which you write in square brackets.
      Names ignore case, hyphens, underscores and spaces. You may use any of the names listed for a parameter, or
      give one of the [other sets of quantities](models.md#other-ways-to-give-parameters) in the column "or give".

      Each picture shows one member of the family; point at it to see which. A curve is a density, and stems are
      the probabilities of single values. For vectors, the dots are the first two coordinates of a sample.
      `variate plot` draws any member with axes.

      <!-- This page is generated from the registry. Run the tests with -Dvariate.update=true to rewrite it. -->
      """;

  private static final String COMPOSED = "[Composed, or from data](models.md)";

  private static final Path PICTURES = Path.of("../../docs/catalog");

  private static final List<String> PICTURED = Cases.lines("pictured.txt");

  @Test
  void thePicturesHaveNotDrifted() throws Exception {
    Map<String, String> pictures = new TreeMap<>();
    for (Family family : REGISTRY.families()) {
      pictures.put(family.name() + ".svg", Thumbnail.of(REGISTRY.distribution(pictured(family))));
    }
    for (var family : REGISTRY.vectorFamilies()) {
      String expression = picturedVectors(family.name());
      pictures.put(
          family.name() + ".svg",
          Thumbnail.of(REGISTRY.vectorGenerator(expression, Options.defaults().seed(1))));
    }
    for (var picture : pictures.entrySet()) {
      Path file = PICTURES.resolve(picture.getKey());
      assertEquals(
          picture.getValue(),
          Recorded.read(file, picture::getValue),
          file + " is out of date; " + Recorded.HINT);
    }
    try (Stream<Path> files = Files.list(PICTURES)) {
      assertEquals(
          pictures.keySet(), files.map(file -> file.getFileName().toString()).collect(toSet()));
    }
  }

  private static String pictured(Family family) {
    return member(family.name(), PICTURED.stream()).orElse(Cases.expressions(family.name()).get(0));
  }

  private static String picturedVectors(String name) {
    return member(name, Stream.concat(PICTURED.stream(), Cases.lines("vector-cases.txt").stream()))
        .orElseThrow();
  }

  private static Optional<String> member(String name, Stream<String> expressions) {
    return expressions.filter(expression -> expression.startsWith(name + "(")).findFirst();
  }

  private static String image(String name, String expression) {
    return "![%s](catalog/%s.svg \"%s\")".formatted(name, name, expression);
  }

  @Test
  void thePageHasNotDrifted() throws Exception {
    String page = Recorded.read(Path.of("../../docs/catalog.md"), CatalogPageTest::page);
    assertEquals(page(), page, "docs/catalog.md is out of date; " + Recorded.HINT);
  }

  private static String page() {
    return INTRODUCTION
        + section("Continuous")
        + section("Discrete")
        + section(COMPOSED)
        + vectors();
  }

  private static String section(String title) {
    return "\n## "
        + title
        + "\n\n| expression | what it is | parameters | or give | other names |\n| --- | --- | --- | --- | --- |\n"
        + REGISTRY.families().stream()
            .filter(family -> title(family).equals(title))
            .map(CatalogPageTest::row)
            .collect(joining());
  }

  private static String vectors() {
    return "\n## [Vectors](vectors.md)\n\n| expression | what it is | parameters | other names |\n| --- | --- | --- | --- |\n"
        + REGISTRY.vectorFamilies().stream()
            .map(
                family ->
                    String.format(
                        "| `%s(%s)`<br>%s | %s | %s | %s |\n",
                        family.name(),
                        family.parameters().stream()
                            .map(Parameter::toString)
                            .collect(joining(", ")),
                        image(family.name(), picturedVectors(family.name())),
                        family.summary(),
                        family.parameters().stream()
                            .map(CatalogPageTest::rule)
                            .collect(joining("<br>")),
                        family.aliases().stream()
                            .map(alias -> "`" + alias + "`")
                            .collect(joining(", "))))
            .collect(joining());
  }

  private static String title(Family family) {
    if (family.provider().getClass().getPackageName().contains(".composed")) {
      return COMPOSED;
    }
    String example = Cases.expressions(family.name()).get(0);
    return REGISTRY.distribution(example) instanceof Distribution.Discrete
        ? "Discrete"
        : "Continuous";
  }

  private static String row(Family family) {
    String summary = family.provider().summary();
    assertFalse(summary.isBlank(), family.name() + " has no summary");
    return String.format(
        "| `%s`<br>%s | %s | %s | %s | %s |\n",
        family,
        image(family.name(), pictured(family)),
        summary.replace("|", "\\|"),
        family.parameters().stream().map(CatalogPageTest::rule).collect(joining("<br>")),
        String.join("<br>", Signatures.spellings(family.provider())),
        family.provider().aliases().stream()
            .map(alias -> "`" + alias + "`")
            .collect(joining(", ")));
  }

  private static String rule(Parameter parameter) {
    return Stream.concat(Stream.of(parameter.name()), parameter.aliases().stream())
            .collect(joining("`, `", "`", "`: "))
        + (parameter.meaning().isEmpty() ? "" : parameter.meaning() + "; ")
        + parameter.rule().replace("|", "\\|");
  }
}
