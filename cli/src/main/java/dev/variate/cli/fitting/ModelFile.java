package dev.variate.cli.fitting;

import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A set of generators with each column's best fit, and the columns' rank correlations. */
public final class ModelFile {
  /** YAML reads these as other things than text. */
  private static final Set<String> WORDS =
      Set.of("true", "false", "null", "yes", "no", "on", "off", "y", "n", "inf", "infinity", "nan");

  private record Pair(String first, String second, double rho) {}

  private final List<ColumnFits> fits;
  private final List<Pair> pairs;

  private ModelFile(List<ColumnFits> fits, List<Pair> pairs) {
    this.fits = fits;
    this.pairs = pairs;
  }

  /** The set for the fits to these columns. It is sure to open. */
  public static ModelFile of(
      Registry registry, DataColumns columns, List<ColumnFits> fits, Consumer<String> warnings) {
    Spearman spearman = new Spearman(columns);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      for (int j = i + 1; j < fits.size(); j++) {
        pairs.add(new Pair(fits.get(i).name(), fits.get(j).name(), spearman.between(i, j)));
      }
    }
    // Few rows, missing cells or columns that determine each other can give impossible ones.
    for (double cut = 0; ; cut = Math.min(1, 1.5 * cut + 0.001)) {
      ModelFile model = new ModelFile(fits, scaled(pairs, 1 - cut));
      try {
        var unused = registry.generatorSet(Configuration.fromJSON(model.json()));
      } catch (IllegalArgumentException refused) {
        if (cut == 1) {
          throw refused;
        }
        continue;
      }
      if (cut > 0) {
        warnings.accept(
            "the rank correlations were reduced by %s%%, since no Gaussian copula has them all"
                .formatted(Math.round(1000 * cut) / 10.0));
      }
      return model;
    }
  }

  private static List<Pair> scaled(List<Pair> pairs, double factor) {
    return pairs.stream()
        .map(
            pair ->
                new Pair(pair.first(), pair.second(), Math.rint(1e6 * factor * pair.rho()) / 1e6))
        .filter(pair -> pair.rho() != 0)
        .toList();
  }

  /** The set as JSON. */
  public String json() {
    String generators =
        fits.stream()
            .map(
                column ->
                    JsonText.of(column.name()) + ": " + JsonText.of(column.best().expression()))
            .collect(Collectors.joining(",\n    ", "  \"generators\": {\n    ", "\n  }"));
    String correlation =
        pairs.stream()
            .map(pair -> triple(JsonText.of(pair.first()), JsonText.of(pair.second()), pair))
            .collect(Collectors.joining(",\n    ", ",\n  \"correlation\": [\n    ", "\n  ]"));
    return "{\n" + generators + (pairs.isEmpty() ? "" : correlation) + "\n}\n";
  }

  /** The set as YAML. */
  public String yaml() {
    StringBuilder text = new StringBuilder("generators:\n");
    for (ColumnFits column : fits) {
      String expression = column.best().expression();
      boolean plain =
          expression.chars().noneMatch(c -> "\":#".indexOf(c) >= 0)
              && Character.isLetter(expression.charAt(0));
      String key = key(column.name());
      // YAML wants a key of more than 1,024 characters announced.
      text.append(
          (key.length() > 1000 ? "  ? " + key + "\n  : " : "  " + key + ": ")
              + (plain ? expression : JsonText.of(expression))
              + "\n");
    }
    text.append(pairs.isEmpty() ? "" : "correlation:\n");
    pairs.forEach(
        pair -> text.append("  - " + triple(key(pair.first()), key(pair.second()), pair) + "\n"));
    return text.toString();
  }

  private static String triple(String first, String second, Pair pair) {
    return "[" + first + ", " + second + ", " + JsonText.of(pair.rho()) + "]";
  }

  private static String key(String name) {
    return name.matches("[a-z][a-z0-9_]*") && !WORDS.contains(name) ? name : JsonText.of(name);
  }
}
