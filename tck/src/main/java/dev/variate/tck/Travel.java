package dev.variate.tck;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;

/** A trip through Java serialization. */
final class Travel {
  private Travel() {}

  /** A copy read back from bytes; the plugin's classes may be known to its own loader only. */
  static <T> T serialized(T value, Class<T> type, Class<?> plugin)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass saved)
              throws IOException, ClassNotFoundException {
            try {
              return Class.forName(saved.getName(), false, plugin.getClassLoader());
            } catch (ClassNotFoundException notThePlugins) {
              return super.resolveClass(saved);
            }
          }
        }) {
      return type.cast(in.readObject());
    }
  }
}
