package dev.variate.registry.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jars in a folder, behind one class loader, so that a plugin finds its libraries there. */
final class JarFolder {
  private JarFolder() {}

  /** The loader stays open for as long as its plugins are in use. */
  static ClassLoader loader(Path folder, ClassLoader parent, List<Fault> faults) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("the plugin folder " + folder + " is not a folder");
    }
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(JarFolder::isJar).sorted().toList()) {
        // A class loader passes over a damaged jar in silence.
        try {
          new JarFile(file.toFile()).close();
          jars.add(file.toUri().toURL());
        } catch (IOException e) {
          faults.add(new Fault(file + " cannot be read as a jar: " + e.getMessage(), e));
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the plugin folder " + folder + " cannot be read: " + e, e);
    }
    return new URLClassLoader(jars.toArray(URL[]::new), parent);
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
