package dev.variate.application;

import static dev.variate.application.Launch.JDK;
import static dev.variate.application.Mentions.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The YAML parser is optional, however the library is run. */
class YamlIT {
  private static final String READER = Reader.class.getName();
  private static final String PARSER_MODULE = "org.snakeyaml.engine";

  @TempDir Path folder;
  private String parser;
  private String tests;

  /** Opens each file; a refusal is printed in its place. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) throws IOException {
      for (String file : files) {
        try {
          Configuration configuration = Configuration.fromFile(Path.of(file));
          System.out.println(Registry.load().generator(configuration).name());
        } catch (IllegalArgumentException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private static String locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @BeforeEach
  void writeFiles() throws Exception {
    parser = locationOf(LoadSettings.class);
    tests = locationOf(Reader.class);
    Files.writeString(folder.resolve("a.properties"), "name=expon(2)");
    Files.writeString(folder.resolve("b.yaml"), "name: normal");
  }

  private String readYaml(Path home, String... options) throws Exception {
    Object[] arguments =
        Stream.concat(Stream.of(options), Stream.of(READER, "a.properties", "b.yaml")).toArray();
    Launch launch = Launch.java(home, folder, arguments);
    List<String> lines = launch.lines();
    assertEquals("exponential", lines.get(0));
    // A warning reaches the JDK's logger, with or without the module java.logging.
    assertMentions(launch.err(), "a.properties, line 1", "is not SciPy's");
    return lines.get(1);
  }

  private static String join(String... paths) {
    return String.join(File.pathSeparator, paths);
  }

  @Test
  void classPath() throws Exception {
    String path = join(tests, Artifacts.path());
    assertMentions(readYaml(JDK, "-cp", path), "b.yaml", "org.snakeyaml:snakeyaml-engine");
    assertEquals("normal", readYaml(JDK, "-cp", join(path, parser)));
  }

  @Test
  void modulePath() throws Exception {
    String modules = join(Artifacts.path(), parser);
    String registry = "--add-modules=dev.variate.registry";
    assertMentions(readYaml(JDK, "-p", modules, registry, "-cp", tests), "module " + PARSER_MODULE);
    assertEquals(
        "normal", readYaml(JDK, "-p", modules, registry + "," + PARSER_MODULE, "-cp", tests));
    assertEquals(
        "normal", readYaml(JDK, "-p", Artifacts.path(), registry, "-cp", join(tests, parser)));
  }

  @Test
  void linkedImage() throws Exception {
    Path image = folder.resolve("image");
    String[] arguments = {
      "--module-path", join(Artifacts.path(), parser),
      "--add-modules", "dev.variate.registry," + PARSER_MODULE,
      "--output", image.toString()
    };
    assertEquals(
        0, ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, arguments));
    assertEquals("normal", readYaml(image, "-cp", tests));
  }
}
