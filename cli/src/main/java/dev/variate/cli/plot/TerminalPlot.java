package dev.variate.cli.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A histogram as lines of text: one for each bin, with its lower edge, and one for each atom. */
public final class TerminalPlot {
  private static final int MAX_BAR = 56;
  private static final int MIN_BAR = 8;
  private static final String EIGHTHS = " ▏▎▍▌▋▊▉";

  private TerminalPlot() {}

  private record Row(double place, String label, long count) {}

  /** The lines of the plot, with bars short enough for a terminal of that many columns. */
  public static List<String> lines(String title, Histogram histogram, int columns) {
    List<Row> rows = rows(histogram);
    int labelWidth = rows.stream().mapToInt(row -> row.label().length()).max().orElse(1);
    int room = columns - labelWidth - " │ 100.00%".length();
    int barWidth = Math.max(MIN_BAR, Math.min(MAX_BAR, room));
    long tallest = histogram.tallest();
    List<String> lines =
        new ArrayList<>(List.of(title.replaceAll("\\p{Cc}", "?"), histogram.caption(), ""));
    for (Row row : rows) {
      int eighths = (int) Math.ceil(8.0 * barWidth * row.count() / tallest);
      String bar = ("█".repeat(eighths / 8) + EIGHTHS.charAt(eighths % 8)).stripTrailing();
      String label = " ".repeat(labelWidth - row.label().length()) + row.label();
      double percent = 100.0 * row.count() / histogram.total;
      lines.add(String.format(Locale.ROOT, "%s │%s %.2f%%", label, bar, percent));
    }
    return lines;
  }

  private static List<Row> rows(Histogram histogram) {
    List<Row> rows = new ArrayList<>();
    Atoms atoms = histogram.atoms;
    for (int i = 0; i < atoms.values.length; i++) {
      if (atoms.counts[i] > 0) {
        rows.add(new Row(atoms.values[i], "= " + Ticks.label(atoms.values[i]), atoms.counts[i]));
      }
    }
    int bins = histogram.hasBars() ? histogram.counts.length : 0;
    // An atom at the top of the support may have a last bin to itself.
    bins -= !rows.isEmpty() && bins > 0 && histogram.counts[bins - 1] == 0 ? 1 : 0;
    for (int bin = 0; bin < bins; bin++) {
      rows.add(new Row(histogram.edge(bin), label(histogram, bin), histogram.counts[bin]));
    }
    rows.sort(Comparator.comparingDouble(Row::place));
    return rows;
  }

  private static String label(Histogram histogram, int bin) {
    if (histogram.whole && histogram.width > 1) {
      return Ticks.label(histogram.edge(bin), 1)
          + ".."
          + Ticks.label(histogram.edge(bin + 1) - 1, 1);
    }
    return Ticks.label(histogram.edge(bin), histogram.width);
  }
}
