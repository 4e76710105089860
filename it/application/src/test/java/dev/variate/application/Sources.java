package dev.variate.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The source files and poms of the consumers. */
final class Sources {
  private Sources() {}

  static List<Path> all() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String consumer : List.of("plugin", "application", "kotlin", "scala")) {
      Path module = Artifacts.ROOT.resolve("it").resolve(consumer);
      sources.add(module.resolve("pom.xml"));
      try (Stream<Path> files = Files.walk(module.resolve("src"))) {
        files.filter(file -> file.toString().matches(".*\\.(java|kt|scala)")).forEach(sources::add);
      }
    }
    return sources;
  }
}
