package dev.variate.cli.table;

import java.util.List;

/** The cells of a record, without the spaces around them, and the line on which it starts. */
record TableRow(long line, List<String> cells) {
  /** A row that ends early has empty cells from there on. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The number of cells, up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether it is empty, or the fence of a table that was copied from Markdown. */
  boolean isBlank() {
    return width() == 0 || cells.get(0).startsWith("```");
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Cells::isNumber);
  }
}
