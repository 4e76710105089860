package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A container can drop an application that used the library, though its threads live on. */
class UnloadingTest {
  @Test
  void aDroppedClassLoaderIsCollected() throws Exception {
    WeakReference<ClassLoader> loader = runInOwnLoader();
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertNull(loader.get());
  }

  private static WeakReference<ClassLoader> runInOwnLoader() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      ((Runnable) loader.loadClass(Application.class.getName()).getConstructor().newInstance())
          .run();
      return new WeakReference<>(loader);
    }
  }

  /** Draws from every engine, family, kind of truncation and profile, and saves a snapshot. */
  public static final class Application implements Runnable {
    @Override
    public void run() {
      double[] values = new double[1500];
      Stream.of(
              Streams.engines(), Streams.distributions(), Streams.truncations(), Streams.profiles())
          .flatMap(streams -> streams)
          .forEach(stream -> stream.open().fill(values));
      Generator gamma = REGISTRY.generator("gamma(2, 5)", Options.defaults());
      gamma.parallelFill(new double[1 << 20]);
      REGISTRY.fromJSON(gamma.toJSON()).next();
      Rand.shared().text(5);
    }
  }
}
