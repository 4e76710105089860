package dev.variate.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported packages, and Spark's, still offer all that each release's listing records. */
final class ReleasedApiTest {
  /** A class of each published module, or of each package where a module has no descriptor. */
  private static final List<Class<?>> MODULES =
      List.of(
          dev.variate.api.Engine.class,
          dev.variate.distributions.Normal.class,
          dev.variate.registry.Registry.class,
          dev.variate.fit.Fitter.class,
          dev.variate.tck.Conformance.class,
          dev.variate.spark.Variates.class,
          dev.variate.jackson3.VariateJackson3Module.class,
          dev.variate.junit.VariateExtension.class,
          dev.variate.kotlin.GeneratorSetBuilder.class,
          dev.variate.kotlin.spec.Specification.class,
          dev.variate.spring.VariateAutoConfiguration.class);

  /** Prints the listing. Run it with a release's jars. */
  public static void main(String[] args) throws Exception {
    ApiListing.of(exportedTypes()).forEach(System.out::println);
  }

  @Test
  void nothingReleasedIsBroken() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/api"))) {
      List<Path> listings = files.toList();
      assertFalse(listings.isEmpty());
      for (Path listing : listings) {
        List<String> breaks = ApiListing.breaks(Files.readAllLines(listing), exportedTypes());
        assertEquals("", String.join("\n", breaks), listing.toString());
      }
    }
  }

  private static List<Class<?>> exportedTypes() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> known : MODULES) {
      Path home = Path.of(known.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
        Path root = jar == null ? home : jar.getPath("/");
        for (String name : exportedPackages(root, known)) {
          types.addAll(classes(root, name));
        }
      }
    }
    return types.stream().filter(ApiListing::isVisible).toList();
  }

  private static List<String> exportedPackages(Path root, Class<?> known) throws Exception {
    Path descriptor = root.resolve("module-info.class");
    if (!Files.exists(descriptor)) {
      return List.of(known.getPackageName());
    }
    try (InputStream in = Files.newInputStream(descriptor)) {
      return ModuleDescriptor.read(in).exports().stream()
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .toList();
    }
  }

  private static List<Class<?>> classes(Path root, String packageName) throws Exception {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.list(root.resolve(packageName.replace('.', '/')))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.endsWith(".class")) {
          String name = packageName + "." + file.replaceFirst("\\.class$", "");
          classes.add(Class.forName(name, false, ReleasedApiTest.class.getClassLoader()));
        }
      }
    }
    return classes;
  }
}
