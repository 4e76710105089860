package dev.variate.suite.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenFileTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("golden.tsv"), text);
  }

  @Test
  void anUpdateAddsRowsAndAltersNone() throws IOException {
    Path path = file("kept\t1\nunvisited\t2\n");
    GoldenFile golden = new GoldenFile(path, true);
    assertEquals(List.of("1"), golden.row("kept", () -> List.of("changed")));
    assertEquals(List.of("3", "4"), golden.row("new", () -> List.of("3", "4")));
    assertEquals(List.of("3", "4"), golden.row("new", () -> List.of("changed")));
    assertEquals("kept\t1\nunvisited\t2\nnew\t3\t4\n", Files.readString(path));
  }

  @Test
  void aMissingRowFailsWithoutAnUpdate() throws IOException {
    Path path = file("kept\t1\n");
    GoldenFile golden = new GoldenFile(path, false);
    assertThrows(AssertionError.class, () -> golden.row("new", () -> List.of("2")));
    assertEquals("kept\t1\n", Files.readString(path));
  }

  @Test
  void aLaterRowCannotOverrideAnEarlierOne() throws IOException {
    Path path = file("kept\t1\nkept\t2\n");
    assertThrows(IOException.class, () -> new GoldenFile(path, true));
  }
}
