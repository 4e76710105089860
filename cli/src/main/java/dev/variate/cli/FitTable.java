package dev.variate.cli;

import dev.variate.api.Distribution;
import dev.variate.cli.fitting.ColumnFits;
import dev.variate.cli.fitting.FitSummary;
import dev.variate.registry.streams.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One column's fits for the terminal. The last line is the best one's expression, and no more. */
final class FitTable {
  private static final int DIGITS = 4;

  private FitTable() {}

  static List<String> lines(ColumnFits column, boolean kindWasGuessed, int width) {
    List<String> lines = new ArrayList<>(List.of(heading(column)));
    if (kindWasGuessed && column.best().distribution() instanceof Distribution.Discrete) {
      lines.add("They look like counts; if they are measurements, say --kind continuous.");
    }
    lines.add("");
    lines.addAll(ranking(column));
    if (!column.failures().isEmpty()) {
      Map<String, String> byReason = new LinkedHashMap<>();
      column
          .failures()
          .forEach((family, reason) -> byReason.merge(reason, family, (a, b) -> a + ", " + b));
      lines.addAll(List.of("", "Not fitted:"));
      byReason.forEach(
          (reason, families) ->
              lines.addAll(TextTable.wrap("  ", families + ": " + reason, "    ", width)));
    }
    FitSummary best = column.best();
    TextTable parameters = new TextTable();
    best.params()
        .forEach(
            (name, value) -> {
              if (value instanceof Double number) {
                Double error = best.standardErrors().get(name);
                parameters.add(
                    name,
                    estimate(best, name, number),
                    error == null ? "" : "standard error " + rounded(error, 2));
              }
            });
    lines.addAll(
        List.of("", (column.candidates().size() > 1 ? "Best: " : "Fitted: ") + best.family()));
    lines.addAll(parameters.lines("  ", Integer.MAX_VALUE));
    lines.addAll(List.of("", best.expression()));
    return lines;
  }

  /** The fit with short numbers, as in {@code gamma(alpha=1.747, beta=0.01886)}. */
  static String label(FitSummary fit) {
    return fit.params().entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (entry.getValue() instanceof Double number
                        ? "=" + estimate(fit, entry.getKey(), number)
                        : ""))
        .collect(Collectors.joining(", ", fit.family() + "(", ")"));
  }

  private static String heading(ColumnFits column) {
    return column.name().replaceAll("\\p{Cc}", " ")
        + String.format(
            Locale.ROOT, column.size() == 1 ? ": %,d value" : ": %,d values", column.size())
        + (column.censored() == 0
            ? ""
            : String.format(Locale.ROOT, ", %,d of them censored", column.censored()))
        + (column.totalWeight() == column.size()
            ? ""
            : ", with a total weight of " + rounded(column.totalWeight(), 12));
  }

  private static List<String> ranking(ColumnFits column) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("family", "loglik", "AIC", "vs best", "BIC", "KS", "AD"));
    for (FitSummary fit : column.candidates()) {
      rows.add(
          List.of(
              fit.family(),
              fixed(fit.loglik(), 2),
              fixed(fit.aic(), 1),
              fixed(fit.aic() - column.best().aic(), 1),
              fixed(fit.bic(), 1),
              fixed(fit.ks(), 4),
              fixed(fit.ad(), 2)));
    }
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int c = 0; c < rows.get(0).size(); c++) {
      int index = c;
      int width = rows.stream().mapToInt(row -> row.get(index).length()).max().orElseThrow();
      for (int r = 0; r < rows.size(); r++) {
        String cell = rows.get(r).get(c);
        String padding = " ".repeat(width - cell.length());
        lines.get(r).append("  ").append(c == 0 ? cell + padding : padding + cell);
      }
    }
    return lines.stream().map(StringBuilder::toString).toList();
  }

  private static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : "inf";
    }
    return String.format(
        Locale.ROOT, Math.abs(value) < 1e12 ? "%." + decimals + "f" : "%.3e", value);
  }

  /** With the digits that the standard error leaves meaningful. */
  private static String estimate(FitSummary fit, String name, double value) {
    Double error = fit.standardErrors().get(name);
    return rounded(
        value,
        error == null
            ? 12
            : (int) Math.max(DIGITS, Math.min(17, Math.log10(Math.abs(value) / error) + 3)));
  }

  private static String rounded(double value, int digits) {
    return NumberText.of(
        Double.isFinite(value)
            ? new BigDecimal(value, new MathContext(digits)).doubleValue()
            : value);
  }
}
