package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A container can drop an application that used the library, though its threads live on. */
class UnloadingTest {
  @Test
  void afterPlainDraws() throws Exception {
    assertCollected(runInOwnLoader(PlainDraws.class));
  }

  /**
   * The JDK itself remembers the one record class whose generated methods it linked last, whoever
   * owns it; JDK 25 does so softly, and only for other loaders than its own. An unrelated
   * application that links a record takes ours out of that cache.
   */
  @Test
  void afterEveryKindOfStream() throws Exception {
    WeakReference<ClassLoader> loader = runInOwnLoader(EveryStream.class);
    runInOwnLoader(Unrelated.class);
    assertCollected(loader);
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) throws Exception {
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertNull(loader.get());
  }

  private static WeakReference<ClassLoader> runInOwnLoader(Class<? extends Runnable> application)
      throws Exception {
    // On JDK 17, logging's shutdown hook holds on to whichever class loader starts it.
    Logger.getLogger("dev.variate").fine("started");
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      ((Runnable) loader.loadClass(application.getName()).getConstructor().newInstance()).run();
      return new WeakReference<>(loader);
    }
  }

  /** Uses a record's generated methods, and nothing of the library. */
  public static final class Unrelated implements Runnable {
    private record Holder(Unrelated component) {}

    @Override
    public void run() {
      Holder holder = new Holder(this);
      assertEquals(holder, new Holder(this), holder + " " + holder.hashCode());
    }
  }

  /** Fills from a gamma, a Poisson and a truncated distribution. */
  public static final class PlainDraws implements Runnable {
    @Override
    public void run() {
      double[] values = new double[1500];
      REGISTRY.generator("gamma(2.5, 1)").fill(values);
      REGISTRY.generator("poisson(50)").fill(values);
      REGISTRY.fromJSON("{'name': 'normal', 'truncate': [-1, 2]}").fill(values);
      // So many words make the library ask the JVM about the processor.
      REGISTRY.generator("uniform").fill(new double[5_000_000]);
    }
  }

  /** Draws from every engine, family, kind of truncation and profile, and saves a snapshot. */
  public static final class EveryStream implements Runnable {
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
