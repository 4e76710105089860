package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DependenciesTest {
  /** The command line compiles on the class path, where the compiler enforces no exports. */
  @Test
  void onlyCliSupportLeadsIntoTheRegistry() throws IOException {
    Pattern inner = Pattern.compile("dev\\.variate\\.registry\\.(?!streams\\.)[a-z.]+[A-Z]\\w*");
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        inner.matcher(Files.readString(file)).results().forEach(name -> used.add(name.group()));
      }
    }
    assertEquals(Set.of("dev.variate.registry.cli.CliSupport"), used);
  }
}
