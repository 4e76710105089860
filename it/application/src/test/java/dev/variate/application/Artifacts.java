package dev.variate.application;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars that the build has packaged. The plugin's is not on the tests' own class path. */
final class Artifacts {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path COMMAND_LINE = ROOT.resolve("cli/target/variate.jar");
  static final Path SHADED = Path.of("target/shaded.jar").toAbsolutePath();
  static final Path RELOCATED = Path.of("target/relocated.jar").toAbsolutePath();

  /** The application's dependencies at run time, as Maven resolves them. */
  static final List<Path> LIBRARIES = libraries();

  static final Path PLUGIN = library("variate-example-plugin");

  private Artifacts() {}

  private static List<Path> libraries() {
    try {
      String path = Files.readString(Path.of("target/libraries.txt")).strip();
      return Stream.of(path.split(File.pathSeparator)).map(Path::of).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path library(String artifact) {
    return LIBRARIES.stream()
        .filter(jar -> jar.getFileName().toString().matches(artifact + "-\\d.*\\.jar"))
        .findFirst()
        .orElseThrow();
  }

  /** The application's jar and its libraries, as a class path or module path. */
  static String path() throws Exception {
    Path own =
        Path.of(Application.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return Stream.concat(Stream.of(own), LIBRARIES.stream())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  static URLClassLoader loader(ClassLoader parent, Path... jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
