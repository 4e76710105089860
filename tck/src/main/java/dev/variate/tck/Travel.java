package dev.variate.tck;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.HashMap;
import java.util.Map;

/** A trip through Java serialization. */
final class Travel {
  private Travel() {}

  /** A copy read back from bytes; plugins' classes may be known to their own loaders only. */
  static <T> T serialized(T value, Class<T> type) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Map<String, Class<?>> written = new HashMap<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void annotateClass(Class<?> saved) {
            written.put(saved.getName(), saved);
          }
        }) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass saved)
              throws IOException, ClassNotFoundException {
            Class<?> known = written.get(saved.getName());
            return known != null ? known : super.resolveClass(saved);
          }
        }) {
      return type.cast(in.readObject());
    }
  }
}
