package dev.variate.cli;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns, of which the last may wrap. */
final class TextTable {
  private static final int GAP = 2;

  /** With less room than this, a last cell that does not fit goes below its row. */
  private static final int MIN_WRAPPED_WIDTH = 30;

  private final List<List<String>> rows = new ArrayList<>();

  TextTable add(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  List<String> lines(String indent, int columns) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length() + GAP);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder start = new StringBuilder(indent);
      for (int c = 0; c < row.size() - 1; c++) {
        start.append(row.get(c)).append(" ".repeat(widths[c] - row.get(c).length()));
      }
      String last = row.get(row.size() - 1);
      if (columns - start.length() >= MIN_WRAPPED_WIDTH) {
        lines.addAll(wrap(start.toString(), last, " ".repeat(start.length()), columns));
      } else {
        String below = indent + " ".repeat(2 * GAP);
        lines.addAll(wrap(indent, start.substring(indent.length()), below, columns));
        lines.addAll(last.isEmpty() ? List.of() : wrap(below, last, below, columns));
      }
    }
    return lines;
  }

  /** Breaks text at spaces. The first line follows {@code start}, and the others {@code indent}. */
  static List<String> wrap(String start, String text, String indent, int columns) {
    List<String> lines = new ArrayList<>();
    String prefix = start;
    String rest = text.stripTrailing();
    while (rest.length() > columns - prefix.length()) {
      int space = rest.lastIndexOf(' ', columns - prefix.length());
      space = space > 0 ? space : rest.indexOf(' ', 1);
      if (space < 0) {
        break;
      }
      lines.add((prefix + rest.substring(0, space)).stripTrailing());
      rest = rest.substring(space).stripLeading();
      prefix = indent;
    }
    lines.add((prefix + rest).stripTrailing());
    return lines;
  }
}
