package dev.variate.application;

import static dev.variate.application.Mentions.assertMentions;
import static dev.variate.application.Mentions.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Plugin;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Provides;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to a plugin that is not on the class path, and what other loaders do to the search. */
class LoadersIT {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private URLClassLoader loader;

  @BeforeEach
  void open() throws IOException {
    loader = Artifacts.loader(getClass().getClassLoader(), Artifacts.PLUGIN);
  }

  @AfterEach
  void close() throws IOException {
    loader.close();
  }

  private void assertPlugged(Registry registry) {
    assertEquals(List.of(), registry.problems());
    assertEquals(Application.report(Registry.load(loader)), Application.report(registry));
  }

  @Test
  void aGivenLoaderServesThatRegistryAlone() {
    assertEquals(0, Registry.load(loader).distribution("half-logistic(1)").cdf(0));
    assertMentions(
        refusal(() -> Registry.load().distribution("half-logistic(1)")), "half-logistic");
  }

  @Test
  void aFolderOfJars(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("my plugins #1"));
    Files.copy(Artifacts.PLUGIN, folder.resolve("example.jar"));
    Files.writeString(folder.resolve("README.txt"), "not a jar");
    // Many copy a plugin's dependencies in beside it.
    Files.copy(Artifacts.library("variate-api"), folder.resolve("api.jar"));
    Files.copy(Artifacts.library("variate-engines"), folder.resolve("engines.jar"));
    Files.copy(Artifacts.COMMAND_LINE, folder.resolve("variate.jar"));
    assertPlugged(Registry.builder().addFolder(folder).build());
    assertMentions(refusal(() -> Registry.builder().addFolder(parent.resolve("gone"))), "gone");
  }

  @Test
  void registeredInCode() throws ReflectiveOperationException {
    Registry.Builder builder = Registry.builder();
    ModuleReference plugin = ModuleFinder.of(Artifacts.PLUGIN).findAll().iterator().next();
    for (Provides service : plugin.descriptor().provides()) {
      for (String name : service.providers()) {
        builder.add(loader.loadClass(name).asSubclass(Plugin.class).getConstructor().newInstance());
      }
    }
    assertPlugged(builder.build());
    assertPlugged(builder.addLoader(loader).build());
  }

  @Test
  void theContextLoader() throws Exception {
    assertPlugged(onPoolThread(loader, Registry::load));
  }

  /** A fresh copy of the library each time, so that this is its very first look-up. */
  @Test
  void theFirstLookUpOnAPoolThreadWithANullOrForeignContextLoader() throws Exception {
    for (ClassLoader context : new ClassLoader[] {null, PLATFORM}) {
      try (URLClassLoader library = Artifacts.loader(PLATFORM, Artifacts.SHADED)) {
        var report =
            library
                .loadClass(Application.class.getName())
                .getDeclaredMethod("report", library.loadClass(Registry.class.getName()));
        report.setAccessible(true);
        var load = report.getParameterTypes()[0].getMethod("load");
        assertEquals(
            Application.report(Registry.load(loader)),
            onPoolThread(context, () -> report.invoke(null, load.invoke(null))));
      }
    }
  }

  /** As in a container where another deployment brings its own variate. */
  @Test
  void aContextLoaderWithAnotherCopyOfTheLibrary() throws Exception {
    try (URLClassLoader other = Artifacts.loader(PLATFORM, Artifacts.SHADED)) {
      Registry registry = onPoolThread(other, () -> Registry.load(loader));
      assertEquals(Registry.load(loader).families().toString(), registry.families().toString());
      assertEquals(Registry.load(loader).engines().size(), registry.engines().size());
      assertTrue(registry.generator("gompertz(1)").next() >= 0);
    }
  }

  private static <T> T onPoolThread(ClassLoader context, Callable<T> work) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      return pool.submit(
              () -> {
                Thread.currentThread().setContextClassLoader(context);
                return work.call();
              })
          .get();
    } finally {
      pool.shutdown();
    }
  }
}
