package dev.variate.application;

import static dev.variate.application.Mentions.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.variate.api.EngineProvider;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line's jar, with the plugin's jar in the folder {@code lib}. */
class CommandLineIT {
  @TempDir Path folder;
  private Path lib;

  @BeforeEach
  void install() throws IOException {
    lib = Files.createDirectory(folder.resolve("lib"));
    Files.copy(Artifacts.PLUGIN, lib.resolve("example.jar"));
  }

  private Launch variate(String arguments) throws Exception {
    Stream<Object> jar = Stream.of("-jar", Artifacts.COMMAND_LINE);
    return Launch.java(
        Launch.JDK, folder, Stream.concat(jar, Stream.of(arguments.split(" +"))).toArray());
  }

  @Test
  void samplesAndResumesWithTheValuesOfJava() throws Exception {
    String first = "sample gompertz 0.5 2 --prng xoroshiro64ss --seed 7 -n 3 --snapshot s.json";
    List<String> lines = new ArrayList<>(variate(first + " --plugins lib").lines());
    lines.addAll(variate("--plugins lib/example.jar sample --state s.json -n 3").lines());
    Registry registry = Registry.builder().addFolder(lib).build();
    Options options = Options.defaults().prng("xoroshiro64ss").seed(7);
    assertEquals(
        registry.generator("gompertz(0.5, 2)", options).stream(6).boxed().toList(),
        lines.stream().map(Double::valueOf).toList());

    Launch without = variate("sample --state s.json -n 3");
    assertEquals(2, without.code());
    assertMentions(without.err(), "gompertz");
  }

  @Test
  void theTutorialsCommandsRun() throws Exception {
    List<String> commands =
        Files.readAllLines(Artifacts.ROOT.resolve("docs/plugins.md")).stream()
            .filter(line -> line.startsWith("./variate "))
            .toList();
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      List<String> lines = variate(command.substring("./variate ".length())).lines();
      assertFalse(lines.isEmpty(), command);
      if (command.contains(" check ")) {
        assertMentions(String.join("\n", lines), "passed", "determinism");
      }
    }
  }

  @Test
  void aBrokenPluginIsListedAndOtherwiseOnlyWarnedOf() throws Exception {
    new PluginJar().providing(Faulty.Unconstructed.class).write(lib.resolve("broken.jar"));
    assertMentions(
        String.join("\n", variate("list --plugins lib").lines()),
        "gompertz(eta, b=1)",
        "xoroshiro64ss",
        "classic",
        "Unconstructed",
        "no licence file");
    Launch sample = variate("sample gompertz 1 -n 2 --plugins lib");
    assertEquals(2, sample.lines().size());
    assertMentions(sample.err(), "warning", "no licence file");
  }

  @Test
  void checkFailsAnUnsoundEngine() throws Exception {
    new PluginJar()
        .providing(EngineProvider.class, Faulty.Counting.class)
        .write(lib.resolve("counting.jar"));
    Launch check = variate("check counting --plugins lib");
    assertEquals(1, check.code(), check.err());
    assertMentions(check.out(), "FAILED", "uniform-words");
  }
}
