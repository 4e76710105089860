package dev.variate.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.DistributionProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Packs classes of {@link Faulty} into a jar. */
final class PluginJar {
  /** A parent that lacks those classes, so that they come from the jar or not at all. */
  static final ClassLoader HOST =
      new ClassLoader(PluginJar.class.getClassLoader()) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          if (name.startsWith(Faulty.class.getName())) {
            throw new ClassNotFoundException(name);
          }
          return super.loadClass(name, resolve);
        }
      };

  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Map<String, String> services = new TreeMap<>();

  PluginJar() throws IOException {
    with(Faulty.class).with(Faulty.One.class).with(Faulty.Sound.class);
    with(Faulty.Counter.class).with(Faulty.Counting.class);
  }

  private PluginJar with(Class<?> type) throws IOException {
    try (InputStream in = type.getResourceAsStream("/" + file(type))) {
      classes.put(file(type), in.readAllBytes());
    }
    return this;
  }

  /** Adds a line to a service file. */
  PluginJar listing(Class<?> service, String line) {
    services.merge("META-INF/services/" + service.getName(), line + "\n", String::concat);
    return this;
  }

  PluginJar providing(Class<?> service, Class<?> provider) throws IOException {
    return with(provider).listing(service, provider.getName());
  }

  PluginJar providing(Class<?> provider) throws IOException {
    return providing(DistributionProvider.class, provider);
  }

  /** Sets the class file's major version to that of a far later Java. */
  PluginJar tooNew(Class<?> type) {
    classes.get(file(type))[7] = 127;
    return this;
  }

  Path write(Path jar) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(classes);
    services.forEach((name, text) -> entries.put(name, text.getBytes(UTF_8)));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  private static String file(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }
}
