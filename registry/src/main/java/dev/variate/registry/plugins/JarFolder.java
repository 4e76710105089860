package dev.variate.registry.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * One jar or the jars in a folder, behind one class loader, so that a plugin finds its libraries
 * there.
 */
final class JarFolder {
  private JarFolder() {}

  /** The loader stays open for as long as its plugins are in use. */
  static ClassLoader loader(Path folder, ClassLoader parent, List<Fault> faults) {
    boolean single = isJar(folder) && Files.isRegularFile(folder);
    if (!single && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "the plugin folder " + folder + " is not a folder or a jar");
    }
    List<Path> jars = new ArrayList<>();
    Map<String, List<Path>> holders = new TreeMap<>();
    try (Stream<Path> files = single ? Stream.of(folder) : Files.list(folder)) {
      for (Path file : files.filter(JarFolder::isJar).sorted().toList()) {
        // A class loader passes over a damaged jar in silence.
        try {
          for (String provider : providers(file, parent)) {
            holders.computeIfAbsent(provider, key -> new ArrayList<>()).add(file);
          }
          jars.add(file);
        } catch (IOException e) {
          faults.add(new Fault(file + " cannot be read as a jar: " + e.getMessage(), e));
        }
      }
      jars.removeAll(rivals(holders, faults));
      List<URL> urls = new ArrayList<>();
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
      return new URLClassLoader(urls.toArray(URL[]::new), parent);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the plugin folder " + folder + " cannot be read: " + e, e);
    }
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /** The provider classes that the jar lists and holds, less those that the parent has. */
  private static List<String> providers(Path file, ClassLoader parent) throws IOException {
    List<String> providers = new ArrayList<>();
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      for (Class<?> service :
          List.of(EngineProvider.class, DistributionProvider.class, Profile.class)) {
        for (String line : lines(jar, "META-INF/services/" + service.getName())) {
          String provider = line.replaceFirst("#.*", "").strip();
          String entry = provider.replace('.', '/') + ".class";
          if (jar.getEntry(entry) != null && parent.getResource(entry) == null) {
            providers.add(provider);
          }
        }
      }
    }
    return providers;
  }

  private static List<String> lines(JarFile jar, String name) throws IOException {
    JarEntry entry = jar.getJarEntry(name);
    if (entry == null) {
      return List.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /** Jars that differ and hold one provider, such as two versions. Their names would decide. */
  private static Set<Path> rivals(Map<String, List<Path>> holders, List<Fault> faults)
      throws IOException {
    Set<Path> rivals = new HashSet<>();
    for (Map.Entry<String, List<Path>> held : holders.entrySet()) {
      List<Path> jars = held.getValue();
      if (differ(jars) && rivals.addAll(jars)) {
        String message =
            String.join(" and ", jars.stream().map(Path::toString).toList())
                + " each hold "
                + held.getKey()
                + "; none of these jars is used until only one is left";
        faults.add(new Fault(message, new IllegalStateException(message)));
      }
    }
    return rivals;
  }

  private static boolean differ(List<Path> jars) throws IOException {
    for (Path jar : jars) {
      if (Files.mismatch(jar, jars.get(0)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
