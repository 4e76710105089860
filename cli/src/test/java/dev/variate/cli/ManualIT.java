package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the manual in a shell, as a reader does. It saves each block whose first line is a
 * comment with a file's name, runs each sh block, and compares each output block with what was just
 * printed. The pictures in a page's folder must be the ones that its commands drew.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManualIT {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern FILE_NAME = Pattern.compile("(?:#|//) (\\w+\\.\\w+)\n");

  @TempDir Path folder;

  /** The plugins' page is left to the tests that have a plugin. */
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && !page.endsWith("plugins.md"))
          .toList();
    }
  }

  @BeforeEach
  void imitateTheCheckout() throws IOException {
    for (String name : List.of("variate", "docs", "cli")) {
      Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name).toRealPath());
    }
  }

  @Test
  void theLauncherRunsFromAnyFolder() throws Exception {
    assertTrue(shell("./variate --version").matches("variate [0-9.]+\n"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesRunAndGiveWhatThePageShows(Path page) throws Exception {
    String text = Files.readString(page);
    String printed = null;
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String code = block.group(2);
      Matcher name = FILE_NAME.matcher(code);
      if (name.lookingAt()) {
        Files.writeString(folder.resolve(name.group(1)), code);
      } else if (block.group(1).equals("output") && printed != null) {
        assertLinesMatch(
            shortened(code).map(line -> line.equals("...") ? ">> >>" : Pattern.quote(line)),
            shortened(printed),
            printed);
      }
      // The README's command for the tests is what runs this one.
      printed = block.group(1).equals("sh") ? shell(code.replaceAll("(?m)^mvn .*", "")) : null;
    }
    String stem = page.getFileName().toString().replace(".md", "");
    Matcher picture = Pattern.compile("\\(" + stem + "/(\\w+\\.svg)\\)").matcher(text);
    while (picture.find()) {
      String drawn = Files.readString(folder.resolve(picture.group(1)));
      Path stored = page.resolveSibling(stem).resolve(picture.group(1));
      if (Boolean.getBoolean("variate.update")) {
        Files.writeString(stored, drawn);
      }
      assertEquals(drawn, Files.readString(stored), "redraw it with -Dvariate.update=true");
    }
  }

  /** The last digits of a fitted parameter may depend on the processor. */
  private static Stream<String> shortened(String output) {
    return output.replaceAll("(\\.\\d{10})\\d+", "$1").lines();
  }

  private String shell(String script) throws IOException, InterruptedException {
    String home = System.getProperty("java.home");
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    shell.environment().put("JAVA_HOME", home);
    shell.environment().put("PATH", home + "/bin" + File.pathSeparator + System.getenv("PATH"));
    shell.environment().remove("COLUMNS");
    Process process = shell.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), script + err);
    return out;
  }
}
