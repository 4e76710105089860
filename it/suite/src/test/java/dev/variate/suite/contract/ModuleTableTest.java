package dev.variate.suite.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

/**
 * The table of modules in {@code docs/architecture.md}. It reads the sources, so it also covers
 * Kotlin, and the modules that this one is not built after.
 */
class ModuleTableTest {
  private static final Path ROOT = Path.of("../..");

  private static final String API = "dev.variate.api ";

  /** What a user of the registry sees. */
  private static final String REGISTRY = API + "dev.variate.registry dev.variate.registry.streams ";

  /**
   * The packages that each folder may import, beside its own and {@link #EVERYWHERE}. Two dots take
   * in the packages below.
   */
  private static final Map<String, String> TABLE =
      Map.ofEntries(
          Map.entry("api", "com.sun.management"),
          Map.entry("engines", "dev.variate.api.."),
          Map.entry("distributions", "dev.variate.api.. org.apache.commons.numbers.."),
          Map.entry(
              "registry",
              API
                  + "dev.variate.api.names dev.variate.api.numerics dev.variate.api.snapshots"
                  + " dev.variate.api.scratch dev.variate.api.words"
                  + " com.fasterxml.jackson.. org.snakeyaml.engine.."),
          Map.entry("fit", REGISTRY + "org.hipparchus.."),
          Map.entry("tck", REGISTRY + "org.junit.jupiter.api.."),
          Map.entry(
              "cli",
              REGISTRY
                  + "dev.variate.registry.cli dev.variate.distributions"
                  + " dev.variate.distributions.everyday dev.variate.distributions.profiles"
                  + " dev.variate.fit dev.variate.tck picocli.. com.fasterxml.jackson.."
                  + " org.yaml.snakeyaml.. org.snakeyaml.. de.siegmar.fastcsv.."),
          Map.entry(
              "spark",
              REGISTRY + "org.apache.spark.. scala.. com.esotericsoftware.kryo.. org.json4s.."),
          Map.entry("integrations/jackson3", REGISTRY + "tools.jackson.."),
          Map.entry(
              "integrations/junit",
              REGISTRY
                  + "dev.variate.distributions.everyday dev.variate.tck org.junit.. org.opentest4j"),
          Map.entry(
              "integrations/kotlin",
              REGISTRY
                  + "dev.variate.distributions.composed dev.variate.distributions.everyday kotlin.. org.junit.jupiter.api"),
          Map.entry(
              "integrations/spring",
              REGISTRY + "dev.variate.jackson3 org.springframework.. tools.jackson.databind"));

  private static final String EVERYWHERE =
      "java.. javax.. org.jspecify.annotations com.google.auto.service";

  /** The package in an import, or in a qualified name within the code. */
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?:import (?:static )?(?=[a-z])|(?<![\\w.])(?=(?:dev|com|org|io|scala|tools)\\.))"
              + "([a-z][a-z0-9_]*(?:\\.[a-z][a-z0-9_]*)*)\\.[A-Z*]");

  private static Set<String> publishedFolders() throws IOException {
    try (Stream<Path> poms = Files.find(ROOT, 3, (path, unused) -> path.endsWith("pom.xml"))) {
      return poms.map(Path::getParent)
          .filter(folder -> Files.isDirectory(folder.resolve("src/main")))
          .map(folder -> ROOT.relativize(folder).toString().replace('\\', '/'))
          .filter(folder -> !folder.startsWith("it/"))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  @Test
  void everyPublishedModuleHasARow() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/architecture.md"));
    Set<String> missing = publishedFolders();
    missing.removeIf(folder -> TABLE.containsKey(folder) && page.contains("| `" + folder + "` |"));
    assertEquals(Set.of(), missing);
  }

  @Test
  void theBomAndTheInstallLineHaveEveryPublishedModule() throws IOException {
    Set<String> published = new TreeSet<>();
    publishedFolders().forEach(folder -> published.add(Path.of(folder).getFileName().toString()));
    Set<String> managed = artifactsIn("bom");
    managed.remove("bom");
    assertEquals(published, managed);

    Matcher line =
        Pattern.compile("mvn install .*-pl (\\S+) -am")
            .matcher(Files.readString(ROOT.resolve("README.md")));
    assertTrue(line.find());
    Set<String> folders = new TreeSet<>(List.of(line.group(1).split(",", -1)));
    assertTrue(folders.remove("bom"));
    Set<String> installed = new TreeSet<>(artifactsIn("registry"));
    for (String folder : folders) {
      installed.addAll(artifactsIn(folder));
    }
    installed.remove("parent");
    assertEquals(published, installed);
  }

  /** The artifacts of ours that a folder's pom names, without their prefix. */
  private static Set<String> artifactsIn(String folder) throws IOException {
    return Pattern.compile("<artifactId>variate-([^<]+)")
        .matcher(Files.readString(ROOT.resolve(folder).resolve("pom.xml")))
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void aModuleImportsOnlyWhatItsRowAllows() throws IOException {
    Set<String> forbidden = new TreeSet<>();
    for (String module : TABLE.keySet()) {
      String own = "dev.variate." + Path.of(module).getFileName() + "..";
      String[] allowed = String.join(" ", own, EVERYWHERE, TABLE.get(module)).split(" +", 0);
      for (Path file : sources(module)) {
        PACKAGE
            .matcher(Files.readString(file).replaceAll("(?m)^\\s*(/?\\*|//).*", ""))
            .results()
            .map(found -> found.group(1))
            .filter(name -> Stream.of(allowed).noneMatch(rule -> covers(rule, name)))
            .forEach(name -> forbidden.add(module + " " + file.getFileName() + " uses " + name));
      }
    }
    assertEquals(Set.of(), forbidden);
  }

  @Test
  void onlySiblingProfilesShareAClassName() {
    Map<String, List<Path>> byName = new TreeMap<>();
    // The example plugin is left out: it stands for a user's code, which may use any name.
    Stream.concat(TABLE.keySet().stream(), Stream.of("it/application", "it/benchmarks"))
        .flatMap(module -> sources(module).stream())
        .forEach(
            file ->
                byName
                    .computeIfAbsent(
                        file.getFileName().toString().replaceFirst("\\..*", ""),
                        name -> new ArrayList<>())
                    .add(file));
    assertFalse(byName.isEmpty());
    byName.values().removeIf(files -> files.size() == 1 || areInSiblingProfiles(files));
    assertEquals(Map.of(), byName);
  }

  private static boolean areInSiblingProfiles(List<Path> files) {
    return files.stream().allMatch(file -> file.getParent().getParent().endsWith("profiles"));
  }

  private static boolean covers(String rule, String name) {
    return rule.endsWith("..")
        ? (name + ".").startsWith(rule.substring(0, rule.length() - 1))
        : name.equals(rule);
  }

  /** The main code but for descriptors; none for a module that is only planned. */
  private static List<Path> sources(String module) {
    Path main = ROOT.resolve(module).resolve("src/main");
    try (Stream<Path> files = Files.isDirectory(main) ? Files.walk(main) : Stream.empty()) {
      return files
          .filter(file -> file.getFileName().toString().matches("\\w+\\.(java|kt)"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
