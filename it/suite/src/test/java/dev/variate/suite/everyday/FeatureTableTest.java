package dev.variate.suite.everyday;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each row of the table of JavaScript features names a test that exists. */
class FeatureTableTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern LAST_CELL = Pattern.compile("\\| `(\\w+)\\.(\\w+)` \\|$");

  @Test
  void everyRowNamesATest() throws IOException {
    List<String> rows =
        Files.readAllLines(ROOT.resolve("docs/javascript-features.md")).stream()
            .filter(line -> line.startsWith("|") && !line.matches("\\| (Feature|---) .*"))
            .toList();
    assertFalse(rows.isEmpty());
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
      sources = files.toList();
    }
    for (String row : rows) {
      Matcher cell = LAST_CELL.matcher(row);
      assertTrue(cell.find(), row);
      List<Path> classes =
          sources.stream().filter(path -> path.endsWith(cell.group(1) + ".java")).toList();
      // An annotation, then no other method's body before this one's name.
      Pattern test = Pattern.compile("@\\w*Test\\w*\\b[^;]*? " + cell.group(2) + "\\(");
      int found = 0;
      for (Path path : classes) {
        found += test.matcher(Files.readString(path)).find() ? 1 : 0;
      }
      assertEquals(1, found, row);
    }
  }
}
