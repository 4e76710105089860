package dev.variate.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the packaged modules declare. */
class ModulesIT {
  private static final String SERVICES = "META-INF/services/";

  private static List<ModuleReference> ours() {
    return ModuleFinder.of(Artifacts.LIBRARIES.toArray(Path[]::new)).findAll().stream()
        .filter(module -> module.descriptor().name().startsWith("dev.variate."))
        .toList();
  }

  /** The module path reads only the one, and the class path only the other. */
  @Test
  void eachModuleProvidesWhatItsServiceFilesList() throws IOException {
    Set<String> providing = new TreeSet<>();
    for (ModuleReference module : ours()) {
      ModuleDescriptor descriptor = module.descriptor();
      assertFalse(descriptor.isAutomatic(), descriptor.name());
      Map<String, Set<String>> provides = new TreeMap<>();
      descriptor.provides().forEach(p -> provides.put(p.service(), new TreeSet<>(p.providers())));
      assertEquals(serviceFiles(module), provides, "provides, in " + descriptor.name());
      if (!provides.isEmpty()) {
        providing.add(descriptor.name());
      }
    }
    assertEquals(
        Set.of(
            "dev.variate.distributions",
            "dev.variate.engines",
            "dev.variate.example",
            "dev.variate.registry"),
        providing);
  }

  private static Map<String, Set<String>> serviceFiles(ModuleReference module) throws IOException {
    Map<String, Set<String>> listed = new TreeMap<>();
    try (ModuleReader reader = module.open();
        Stream<String> names = reader.list()) {
      for (String name : names.filter(n -> n.matches(SERVICES + ".+")).toList()) {
        try (InputStream in = reader.open(name).orElseThrow()) {
          List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
          listed.put(name.substring(SERVICES.length()), new TreeSet<>(lines));
        }
      }
    }
    return listed;
  }

  /** Kotlin, Scala and test code compile on the class path, where nothing else would say so. */
  @Test
  void theConsumersImportExportedPackagesOnly() throws IOException {
    Set<String> exported =
        ours().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toCollection(TreeSet::new));
    exported.addAll(
        List.of(
            "dev.variate.application",
            "dev.variate.fit",
            "dev.variate.junit",
            "dev.variate.kotlin.spec",
            "dev.variate.tck"));
    Pattern imports = Pattern.compile("import (?:static )?(dev\\.variate(?:\\.[a-z]+)+)\\.[A-Z{]");
    int found = 0;
    for (Path source : Sources.all()) {
      for (Matcher line = imports.matcher(Files.readString(source)); line.find(); found++) {
        assertTrue(exported.contains(line.group(1)), source + " imports " + line.group(1));
      }
    }
    assertTrue(found > 0);
  }
}
