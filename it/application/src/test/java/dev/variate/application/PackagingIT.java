package dev.variate.application;

import static dev.variate.application.Launch.JDK;
import static dev.variate.application.Mentions.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.variate.registry.Registry;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However the application is packaged, it finds the plugins and draws the same values. */
class PackagingIT {
  private static final String MAIN = Application.class.getName();
  private static final String MODULE = "dev.variate.application/" + MAIN;
  private static final List<String> EXPECTED = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void drawInThisProcess() throws IOException {
    try (URLClassLoader loader =
        Artifacts.loader(Application.class.getClassLoader(), Artifacts.PLUGIN)) {
      EXPECTED.addAll(Application.report(Registry.load(loader)));
    }
    assertEquals("problems []", EXPECTED.get(EXPECTED.size() - 1));
    EXPECTED.addAll(Collections.nCopies(5, "deserialized true"));
  }

  @Test
  void classPath() throws Exception {
    assertEquals(EXPECTED, Launch.java(JDK, folder, "-cp", Artifacts.path(), MAIN).lines());
  }

  @Test
  void modulePath() throws Exception {
    assertEquals(EXPECTED, Launch.java(JDK, folder, "-p", Artifacts.path(), "-m", MODULE).lines());
  }

  @Test
  void shadedJar() throws Exception {
    assertEquals(EXPECTED, Launch.java(JDK, folder, "-cp", Artifacts.SHADED, MAIN).lines());
  }

  @Test
  void shadedJarWithRelocatedPackages() throws Exception {
    Launch launch =
        Launch.java(JDK, folder, "-cp", Artifacts.RELOCATED, "hidden" + MAIN.substring(3));
    assertEquals(EXPECTED, launch.lines());
  }

  /** Without merging, a shading tool drops the service files or keeps one jar's. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void shadedJarThatLostItsServiceFilesGetsTheHint(boolean overwritten) throws Exception {
    Path jar = Files.copy(Artifacts.SHADED, folder.resolve("lost.jar"));
    try (FileSystem shaded = FileSystems.newFileSystem(jar);
        FileSystem plugin = FileSystems.newFileSystem(Artifacts.PLUGIN);
        Stream<Path> services = Files.list(plugin.getPath("META-INF/services"))) {
      for (Path service : services.toList()) {
        Path merged = shaded.getPath(service.toString());
        Files.delete(merged);
        if (overwritten) {
          Files.copy(service, merged);
        }
      }
    }
    Launch launch = Launch.java(JDK, folder, "-cp", jar, MAIN);
    assertNotEquals(0, launch.code());
    assertMentions(launch.err(), "levy", "META-INF/services", "ServicesResourceTransformer");
  }

  @Test
  void linkedImageWithoutJdkRandom() throws Exception {
    Path image = folder.resolve("image");
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    String[] arguments = {
      "--module-path", Artifacts.path(),
      "--add-modules", "dev.variate.application,dev.variate.example",
      "--output", image.toString()
    };
    int code = ToolProvider.findFirst("jlink").orElseThrow().run(writer, writer, arguments);
    assertEquals(0, code, log.toString());
    String modules = Files.readString(image.resolve("release"));
    assertMentions(modules, "dev.variate.engines", "dev.variate.example");
    assertFalse(modules.contains("jdk.random"), modules);
    assertEquals(EXPECTED, Launch.java(image, folder, "-m", MODULE).lines());
  }
}
