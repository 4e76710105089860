package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the table in docs/engines.md equal to what the providers state. */
class EngineTableTest {
  private static final String HEADER =
      """
      | name | what it is | period in words | state length | fast skip | jump | weaknesses |
      | --- | --- | --- | --- | --- | --- | --- |
      """;

  @Test
  void theTableIsWhatTheProvidersState() throws IOException {
    Path page = page();
    String text = Files.readString(page);
    int start = text.indexOf(HEADER);
    assertTrue(start >= 0, "the table's header is missing");
    String table = Engines.all().stream().map(EngineTableTest::row).collect(Collectors.joining());
    String expected =
        text.substring(0, start) + HEADER + table + text.substring(text.indexOf("\n\n", start) + 1);
    if (Boolean.getBoolean("variate.update")) {
      Files.writeString(page, expected);
    }
    assertEquals(expected, Files.readString(page), "rewrite the table with -Dvariate.update=true");
  }

  private static String row(EngineProvider provider) {
    Engine engine = Engine.of(provider);
    List<String> cells =
        List.of(
            "`" + provider.name() + "`",
            provider.summary(),
            provider.period(),
            String.valueOf(provider.stateLength()),
            engine.skipsQuickly() ? "yes" : "no",
            engine.canJump() ? "yes" : "no",
            provider.weaknesses());
    return "| " + String.join(" | ", cells).replace("*", "\\*") + " |\n";
  }

  private static Path page() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.exists(folder.resolve("docs/engines.md"))) {
      folder = folder.getParent();
      assertNotNull(folder, "docs/engines.md is in no folder above this one");
    }
    return folder.resolve("docs/engines.md");
  }
}
