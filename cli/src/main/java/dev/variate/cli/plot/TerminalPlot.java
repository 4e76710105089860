package dev.variate.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A histogram as lines of text, one bin a line, labelled with its lower edge. */
public final class TerminalPlot {
  private static final int BAR_WIDTH = 56;
  private static final String EIGHTHS = " ▏▎▍▌▋▊▉";

  private TerminalPlot() {}

  /** The lines of the plot. */
  public static List<String> lines(String title, Histogram histogram) {
    List<String> labels =
        IntStream.range(0, histogram.counts.length).mapToObj(bin -> label(histogram, bin)).toList();
    int labelWidth = labels.stream().mapToInt(String::length).max().orElse(1);
    long tallest = histogram.tallest();
    List<String> lines =
        new ArrayList<>(List.of(title.replaceAll("\\p{Cc}", "?"), histogram.caption(), ""));
    for (int bin = 0; bin < labels.size(); bin++) {
      long count = histogram.counts[bin];
      int eighths = (int) Math.ceil(8.0 * BAR_WIDTH * count / tallest);
      String bar = ("█".repeat(eighths / 8) + EIGHTHS.charAt(eighths % 8)).stripTrailing();
      String label = " ".repeat(labelWidth - labels.get(bin).length()) + labels.get(bin);
      lines.add(
          String.format(Locale.ROOT, "%s │%s %.2f%%", label, bar, 100.0 * count / histogram.total));
    }
    return lines;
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
