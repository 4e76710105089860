package dev.variate.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Replays the fuzzer's starting tables and what it has found. */
class TableCorpusTest {
  @Test
  void onlyRefusalsEscape() throws IOException {
    List<String> tables = Files.readAllLines(Path.of("src/test/resources/fuzz/tables.txt"));
    assertFalse(tables.isEmpty());
    for (String table : tables) {
      byte[] bytes = table.replace("\\n", "\n").getBytes(UTF_8);
      assertDoesNotThrow(() -> TableTarget.fuzzerTestOneInput(bytes), table);
    }
  }
}
