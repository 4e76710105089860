package dev.variate.application;

import static dev.variate.application.Mentions.assertMentions;
import static dev.variate.application.Mentions.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Profile;
import dev.variate.registry.Options;
import dev.variate.registry.Problem;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Broken providers and clashing names, in real jars. */
class FaultsIT {
  private final List<URLClassLoader> loaders = new ArrayList<>();

  @TempDir Path folder;

  private Registry load(Path... jars) throws IOException {
    URLClassLoader loader = Artifacts.loader(PluginJar.HOST, jars);
    loaders.add(loader);
    return Registry.load(loader);
  }

  @AfterEach
  void close() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  static Stream<Arguments> broken() throws IOException {
    Class<?> newer = Faulty.Unrelated.class;
    return Stream.of(
        argumentSet(
            "its class is missing",
            new PluginJar().listing(DistributionProvider.class, "com.example.Gone"),
            "com.example.Gone"),
        argumentSet(
            "it is for a later Java",
            new PluginJar().providing(newer).tooNew(newer),
            "UnsupportedClassVersionError"),
        broken(Faulty.Unlinked.class, "Faulty$Absent"),
        broken(Faulty.UnlinkedLater.class, "Faulty$Absent"),
        broken(Faulty.Uninitialized.class, "many"),
        broken(Faulty.Unconstructed.class, "no licence file"),
        broken(Faulty.Hidden.class, "constructor"),
        broken(Faulty.Unrelated.class, "not a subtype"),
        broken(Faulty.Nameless.class, "no name yet"),
        broken(Faulty.Unfinished.class, "not implemented"));
  }

  private static Arguments broken(Class<?> provider, String cause) throws IOException {
    return argumentSet(provider.getSimpleName(), new PluginJar().providing(provider), cause);
  }

  @ParameterizedTest
  @MethodSource("broken")
  void aBrokenProviderStopsNoOtherAndIsListedWithItsCause(PluginJar jar, String cause)
      throws IOException {
    Path broken = jar.providing(Faulty.Sound.class).write(folder.resolve("broken.jar"));
    Registry registry = load(broken, Artifacts.PLUGIN);
    assertEquals(1, registry.generator("one").next(), "the next line of the same file");
    assertTrue(registry.generator("gompertz(1)").next() >= 0, "the next jar");
    assertEquals(load(Artifacts.PLUGIN).families().size() + 1, registry.families().size());
    Problem problem = only(registry);
    assertMentions(problem.message(), cause);
    assertNotNull(problem.cause());
    assertMentions(refusal(() -> registry.generator("mine")), cause);
  }

  @Test
  void aMalformedServiceFileStopsNoOtherJar() throws IOException {
    Path broken =
        new PluginJar()
            .listing(DistributionProvider.class, "not a class name")
            .write(folder.resolve("broken.jar"));
    Registry registry = load(broken, Artifacts.PLUGIN);
    assertTrue(registry.generator("gompertz(1)").next() >= 0);
    assertMentions(only(registry).message(), "broken.jar");
  }

  @Test
  void aDamagedJarInAFolderStopsNoOther() throws IOException {
    Files.writeString(folder.resolve("cut-off.jar"), "PK");
    Files.copy(Artifacts.PLUGIN, folder.resolve("example.jar"));
    Registry registry = Registry.builder().addFolder(folder).build();
    assertTrue(registry.generator("gompertz(1)").next() >= 0);
    assertMentions(only(registry).message(), "cut-off.jar");
  }

  @Test
  void aClashIsReportedAndJarOrderSettlesNothing() throws IOException {
    Path rival =
        new PluginJar().providing(Faulty.SecondGompertz.class).write(folder.resolve("rival.jar"));
    Registry first = load(rival, Artifacts.PLUGIN);
    Registry last = load(Artifacts.PLUGIN, rival);
    assertEquals(only(first), only(last));
    assertNull(only(first).cause());
    for (Registry registry : List.of(first, last)) {
      assertMentions(
          refusal(() -> registry.generator("gompertz(1)")), "SecondGompertz", "Gompertz$Provider");
      assertEquals("xoroshiro64ss", registry.engine("xoroshiro64ss").name());
    }
  }

  /** Two versions of one plugin: a class loader would take whichever file sorts first. */
  @Test
  void twoJarsOfOnePluginInAFolderAreReported() throws IOException {
    Files.copy(Artifacts.PLUGIN, folder.resolve("example-1.jar"));
    Path second = Files.copy(Artifacts.PLUGIN, folder.resolve("example-2.jar"));
    assertEquals(List.of(), Registry.builder().addFolder(folder).build().problems(), "mere copies");
    try (FileSystem jar = FileSystems.newFileSystem(second)) {
      Files.writeString(jar.getPath("CHANGES"), "version 2");
    }
    Registry registry = Registry.builder().addFolder(folder).build();
    assertMentions(only(registry).message(), "example-1.jar", "example-2.jar");
    assertMentions(refusal(() -> registry.generator("half-logistic(1)")), "example-2.jar");
  }

  static Stream<Arguments> usurpers() {
    return Stream.of(
        Arguments.of(DistributionProvider.class, Faulty.SecondNormal.class),
        Arguments.of(DistributionProvider.class, Faulty.AliasOfLevy.class),
        Arguments.of(DistributionProvider.class, Faulty.SecondUniformInt.class),
        Arguments.of(EngineProvider.class, Faulty.SecondDefaultEngine.class),
        Arguments.of(Profile.class, Faulty.SecondNumpy.class));
  }

  @ParameterizedTest
  @MethodSource("usurpers")
  void noPluginReplacesABuiltIn(Class<?> service, Class<?> usurper) throws IOException {
    Registry registry =
        load(new PluginJar().providing(service, usurper).write(folder.resolve("usurper.jar")));
    assertMentions(only(registry).message(), usurper.getName(), "the built-in");
    assertEquals(builtInValues(Registry.load()), builtInValues(registry));
  }

  private static List<Double> builtInValues(Registry registry) {
    Options seeded = Options.defaults().seed(1);
    return List.of(
        registry.generator("normal", seeded).next(),
        registry.generator("levy(0, 1)", seeded).next(),
        registry.generator("uniformInt(2, 1000000)", seeded).next(),
        registry.generator("normal", seeded.profile("numpy")).next());
  }

  private static Problem only(Registry registry) {
    assertEquals(1, registry.problems().size(), registry.problems().toString());
    return registry.problems().get(0);
  }
}
