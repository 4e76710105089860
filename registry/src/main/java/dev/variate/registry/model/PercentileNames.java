package dev.variate.registry.model;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Spelling.Percentile;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Parameters that are named for a percentile: {@code p5}, {@code p97.5} and {@code median}. */
public final class PercentileNames {
  /** A regular expression for those names, in lower case. */
  public static final String PATTERN = "median|p\\d{1,9}(\\.\\d{1,15})?";

  /** A few of them, for editors and shells to offer. */
  public static final List<String> EXAMPLES = List.of("p10", "median", "p90");

  private static final Pattern NAME = Pattern.compile(PATTERN, Pattern.CASE_INSENSITIVE);

  private PercentileNames() {}

  static boolean isOne(String name) {
    return NAME.matcher(name).matches();
  }

  static String describe(int count) {
    return switch (count) {
      case 1 -> "one percentile, such as p90";
      case 2 -> "two percentiles, such as p10, p90";
      default -> count + " percentiles";
    };
  }

  /** The percentiles in rising order; values that do not rise with them are refused. */
  static List<Percentile> read(Parameters values) {
    List<String> names =
        values.declared().stream()
            .map(Parameter::name)
            .sorted(Comparator.comparingDouble(PercentileNames::probability))
            .toList();
    for (int i = 1; i < names.size(); i++) {
      String lower = names.get(i - 1);
      String upper = names.get(i);
      if (probability(lower) == probability(upper)) {
        throw new IllegalArgumentException(lower + " and " + upper + " are the same percentile");
      }
      if (values.get(lower) >= values.get(upper)) {
        throw new IllegalArgumentException(
            "percentiles are out of order: %s must be below %s, but they are %s and %s"
                .formatted(lower, upper, values.get(lower), values.get(upper)));
      }
    }
    return names.stream().map(name -> new Percentile(probability(name), values.get(name))).toList();
  }

  private static double probability(String name) {
    if (name.toLowerCase(Locale.ROOT).equals("median")) {
      return 0.5;
    }
    double probability = new BigDecimal(name.substring(1)).movePointLeft(2).doubleValue();
    // Some write p025 and p975 for 2.5% and 97.5%, so three digits are never guessed at.
    if (probability <= 0 || probability >= 1 || name.matches(".\\d{3,}.*")) {
      throw new IllegalArgumentException(
          name + " must name a percentile above 0 and below 100, such as p5 or p97.5");
    }
    return probability;
  }
}
