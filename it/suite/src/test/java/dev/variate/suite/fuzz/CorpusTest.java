package dev.variate.suite.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Replays the fuzzer's starting inputs and what it has found, one a line. */
class CorpusTest {
  @Test
  void onlyTheDocumentedExceptionEscapes() throws IOException {
    List<String> inputs = Files.readAllLines(Path.of("src/test/resources/fuzz/corpus.txt"));
    assertTrue(inputs.size() > 10);
    for (String input : inputs) {
      assertDoesNotThrow(
          () -> ParserTarget.fuzzerTestOneInput(input.replace("\\n", "\n").getBytes(UTF_8)), input);
    }
  }
}
