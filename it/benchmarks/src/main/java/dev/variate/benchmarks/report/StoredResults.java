package dev.variate.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file of results: a line of headings, and then rows that each begin with their processor. */
public final class StoredResults {
  private final Path file;
  private final String headings;
  private final Map<String, Results> byProcessor = new LinkedHashMap<>();

  /** Reads the file. */
  public StoredResults(Path file) throws IOException {
    this.file = file;
    List<String> lines = Files.readAllLines(file);
    headings = lines.get(0);
    for (String line : lines.subList(1, lines.size())) {
      int tab = line.indexOf('\t');
      of(line.substring(0, tab)).add(Row.parse(line.substring(tab + 1)));
    }
  }

  /** This processor's rows, which may be changed. */
  public Results of(String processor) {
    return byProcessor.computeIfAbsent(processor, name -> new Results());
  }

  /** The results of the processors that have rows of this section, the latest addition first. */
  List<Map.Entry<String, Results>> with(String section) {
    List<Map.Entry<String, Results>> found = new ArrayList<>();
    for (Map.Entry<String, Results> entry : byProcessor.entrySet()) {
      if (entry.getValue().sections().contains(section)) {
        found.add(0, entry);
      }
    }
    return found;
  }

  /** Writes the file again. */
  public void write() throws IOException {
    List<String> lines = new ArrayList<>(List.of(headings));
    byProcessor.forEach(
        (processor, rows) -> rows.all().forEach(row -> lines.add(processor + "\t" + row.toLine())));
    Files.write(file, lines);
  }
}
