package dev.variate.spark;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A client of Spark Connect has Spark's SQL API, but neither Catalyst nor the classic session. */
class ConnectClientTest {
  @Test
  void everyCallSaysWhatToDoInstead() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*spark-(sql|catalyst|core)_[^/\\\\]*")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader client =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      List<Method> calls =
          Stream.of(client.loadClass(Variates.class.getName()).getDeclaredMethods())
              .filter(method -> Modifier.isPublic(method.getModifiers()))
              .toList();
      assertTrue(calls.size() > 10);
      for (Method call : calls) {
        Object[] zeros =
            Stream.of(call.getParameterTypes())
                .map(type -> Array.get(Array.newInstance(type, 1), 0))
                .toArray();
        Throwable refusal =
            assertThrows(InvocationTargetException.class, () -> call.invoke(null, zeros))
                .getCause();
        assertInstanceOf(IllegalArgumentException.class, refusal, call.toString());
        assertTrue(refusal.getMessage().contains("spark.sql.extensions"), refusal::getMessage);
      }
    }
  }
}
