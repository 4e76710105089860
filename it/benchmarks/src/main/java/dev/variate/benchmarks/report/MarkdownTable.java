package dev.variate.benchmarks.report;

import java.util.ArrayList;
import java.util.List;

/** A Markdown table, padded so that it reads well in a terminal too. */
public final class MarkdownTable {
  private final List<List<String>> lines = new ArrayList<>();

  /** A table with these headings. */
  public MarkdownTable(List<String> headings) {
    lines.add(headings);
    lines.add(headings.stream().map(heading -> "---").toList());
  }

  /** Adds a row, with one cell for each heading. */
  public void add(List<String> cells) {
    lines.add(cells);
  }

  @Override
  public String toString() {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        text.append("| ")
            .append(line.get(i))
            .append(" ".repeat(widths[i] - line.get(i).length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
