package dev.variate.application;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code on these pages is cut from the consumers, so it compiles and runs with them. */
class ExcerptsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```(java|kotlin|scala|xml|yaml)\\R(.*?)```");

  @ParameterizedTest
  @ValueSource(
      strings = {"plugins.md", "conformance.md", "kotlin-scala.md", "junit.md", "spring.md"})
  void everyBlockIsAnExcerpt(String page) throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(Artifacts.ROOT.resolve("docs").resolve(page)));
    int blocks = 0;
    for (; block.find(); blocks++) {
      String extension = "." + block.group(1).replace("kotlin", "kt").replace("yaml", "yml");
      List<List<String>> sources = new ArrayList<>();
      for (Path source : Sources.all()) {
        if (source.toString().endsWith(extension)) {
          sources.add(lines(Files.readString(source)));
        }
      }
      // A blank line may stand for code that is left out.
      for (String passage : block.group(2).split("\\R\\R", -1)) {
        assertTrue(
            sources.stream().anyMatch(s -> Collections.indexOfSubList(s, lines(passage)) >= 0),
            page + " has code that no consumer has:\n" + passage);
      }
    }
    assertTrue(blocks > 0);
  }

  private static List<String> lines(String code) {
    return code.lines().map(String::strip).toList();
  }
}
