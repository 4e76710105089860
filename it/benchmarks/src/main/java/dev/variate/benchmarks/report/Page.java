package dev.variate.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Rewrites the generated parts of a page of the manual. */
public final class Page {
  private Page() {}

  /** Puts each text between {@code <!-- name -->} and {@code <!-- /name -->}. */
  public static void update(Path file, Map<String, String> parts) throws IOException {
    StringBuilder page = new StringBuilder(Files.readString(file));
    parts.forEach(
        (name, text) -> {
          String open = "<!-- " + name + " -->\n";
          int from = page.indexOf(open);
          int to = page.indexOf("<!-- /" + name + " -->");
          if (from < 0 || to < from) {
            throw new IllegalStateException(file + " lacks the markers for " + name);
          }
          page.replace(from + open.length(), to, text.isEmpty() ? "" : "\n" + text + "\n");
        });
    Files.writeString(file, page);
  }
}
