package dev.variate.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The source files and poms of the consumers and integrations. */
final class Sources {
  private Sources() {}

  static List<Path> all() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String consumer :
        List.of(
            "it/plugin",
            "it/application",
            "it/scala",
            "integrations/junit",
            "integrations/kotlin",
            "integrations/spring")) {
      Path module = Artifacts.ROOT.resolve(consumer);
      sources.add(module.resolve("pom.xml"));
      try (Stream<Path> files = Files.walk(module.resolve("src"))) {
        files
            .filter(file -> file.toString().matches(".*\\.(java|kt|scala|yml)"))
            .forEach(sources::add);
      }
    }
    return sources;
  }
}
