package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.peers.Peers;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Calls {@link Peers} in a new class loader. The JIT then meets the peer's code afresh and sees one
 * engine and one sampler in it, as in a JVM of its own, without the cost of starting one.
 */
final class Isolated {
  private Isolated() {}

  static Object call(String method, Object... arguments) {
    try {
      List<URL> path = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        path.add(Path.of(entry).toUri().toURL());
      }
      // Never closed: the result goes on loading classes as it runs.
      ClassLoader loader =
          new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      Class<?>[] types = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      Method target = loader.loadClass(Peers.class.getName()).getMethod(method, types);
      return target.invoke(null, arguments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call the peers' " + method, e);
    }
  }
}
