package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;

import dev.variate.api.Distribution;
import dev.variate.suite.contract.Cases.Cut;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Truncations of every family, under keys such as {@code gamma wide: gamma(2, 5) in [0.1, 0.6]}.
 * Quantiles choose the limits once; from then on they are read from the key.
 */
final class Windows {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Pattern KEY = Pattern.compile(".*?: (.*) in \\[(\\S+), (\\S+)]");

  /** The first two hold enough mass for rejection; the others are drawn from a table. */
  private static final Map<String, Function<Distribution, double[]>> KINDS =
      new TreeMap<>(
          Map.of(
              "wide", d -> new double[] {d.quantile(0.1), d.quantile(0.8)},
              "one-sided", d -> new double[] {d.isf(0.35), INF},
              "near", d -> new double[] {d.quantile(0.4), d.quantile(0.6)},
              "narrow", d -> new double[] {d.quantile(0.3), d.quantile(0.301)},
              "lower tail", d -> new double[] {-INF, d.quantile(1e-4)},
              "upper tail", d -> new double[] {d.isf(1e-9), INF}));

  private Windows() {}

  /** The family's stored keys, and new ones for each kind of window that it lacks. */
  static Stream<String> keys(String family, List<String> stored) {
    return KINDS.keySet().stream()
        .flatMap(
            kind -> {
              String prefix = family + " " + kind + ": ";
              List<String> keys = stored.stream().filter(key -> key.startsWith(prefix)).toList();
              return keys.isEmpty() ? choose(family, kind).map(cut -> prefix + cut) : keys.stream();
            });
  }

  static Distribution distribution(String key) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      throw new AssertionError("not a window: " + key);
    }
    return REGISTRY
        .distribution(parts.group(1))
        .truncate(Double.parseDouble(parts.group(2)), Double.parseDouble(parts.group(3)));
  }

  /** Two of the family's cases, past the extreme ones that open its file; points come last. */
  private static Stream<Cut> choose(String family, String kind) {
    List<String> lines = new ArrayList<>(Cases.expressions(family));
    Collections.rotate(lines, -lines.size() / 3);
    return lines.stream()
        .flatMap(line -> cut(line, kind).stream())
        .sorted(Comparator.comparing(Windows::isPoint))
        .limit(2);
  }

  private static Optional<Cut> cut(String line, String kind) {
    double[] limits = KINDS.get(kind).apply(REGISTRY.distribution(line));
    Cut cut = new Cut(line, limits[0], limits[1]);
    try {
      cut.distribution();
      return Optional.of(cut);
    } catch (IllegalArgumentException noMass) {
      return Optional.empty();
    }
  }

  private static boolean isPoint(Cut cut) {
    Distribution distribution = cut.distribution();
    return distribution.support().lower() == distribution.support().upper();
  }
}
