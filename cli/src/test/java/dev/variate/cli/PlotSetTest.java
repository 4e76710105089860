package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotSetTest {
  @TempDir Path folder;

  private Run plot(String flags) throws IOException {
    String model =
        "{seed: 1, generators: {a: uniform, b<: 5 * uniform, n: poisson(3)}, correlation: [[a, b<, -1]]}";
    return Run.of(
        "plot " + flags + " --config", Files.writeString(folder.resolve("m.yaml"), model));
  }

  @Test
  void oneKeyGivesTheHistogramOfItsStream() throws IOException {
    List<String> member = plot("--column n -n 500").lines();
    List<String> alone = Run.of("plot poisson 3 --seed 1 --stream n -n 500").lines();
    assertEquals("n", member.get(0));
    assertEquals(alone.subList(1, alone.size()), member.subList(1, member.size()));
  }

  @Test
  void twoKeysArePlottedRowByRow() throws IOException {
    String svg = plot("--column a,b< -n 50").out();
    assertTrue(svg.contains(">a<") && svg.contains(">b&lt;<"), svg);
    List<MatchResult> dots =
        Pattern.compile("cx=\"(.+?)\" cy=\"(.+?)\"").matcher(svg).results().toList();
    assertEquals(50, dots.size());
    // A correlation of -1 puts every row on the falling diagonal, and SVG's y runs downwards.
    for (MatchResult dot : dots) {
      assertEquals(offset(dots.get(0)), offset(dot), 0.25);
    }
  }

  private static double offset(MatchResult dot) {
    return Double.parseDouble(dot.group(1)) - Double.parseDouble(dot.group(2));
  }

  @Test
  void otherChoicesAreRefused() throws IOException {
    for (String flags : List.of("-n 5", "--column a,a", "--column a,b<,n")) {
      plot(flags).assertFailed(2, "holds a set; choose one of its keys with --column");
    }
    plot("--column z").assertFailed(2, "unknown key");
    plot("--column a --weights n").assertFailed(2, "options for tables");
    plot("--column a,n --format text").assertFailed(2, "as SVG");
  }
}
