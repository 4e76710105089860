package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.registry.Family;
import dev.variate.registry.model.Signatures;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The catalog page is what the registry says. */
class CatalogPageTest {
  private static final String INTRODUCTION =
      """
      # Catalog of distributions

      Give parameters in this order, or by name: `gamma(2, 5)` or `gamma(alpha=2, beta=5)`. One shown
      with `=` has that default; one with `[]` is a list, written in brackets. Names ignore case,
      hyphens, underscores and spaces. A parameter answers to each name listed for it, and the column
      "or give" lists [other spellings](models.md#parameters-in-your-own-words).

      This page is generated from the registry; run the tests with `-Dvariate.update=true` to rewrite it.
      """;

  private static final String COMPOSED = "[Composed, or from data](models.md)";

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
                        "| `%s(%s)` | %s | %s | %s |\n",
                        family.name(),
                        family.parameters().stream()
                            .map(Parameter::toString)
                            .collect(joining(", ")),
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
        "| `%s` | %s | %s | %s | %s |\n",
        family,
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
