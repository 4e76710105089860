package dev.variate.suite.dependence;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.registry.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;

/** The ways to walk a generator's values. */
final class Walks {
  private Walks() {}

  static double[] draw(Generator generator, int count) {
    double[] values = new double[count];
    generator.fill(values);
    return values;
  }

  static <T> T reserialized(T object, Class<T> type) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  /** Single values, pieces, skips, copies, snapshots and threads all give those of one fill. */
  static void assertAllAgree(Generator start) throws IOException, ClassNotFoundException {
    Generator whole = start.copy();
    double[] expected = draw(whole, 37_000);
    Generator walker = start.copy();
    int at = 0;
    for (int length : new int[] {1, 2, 45, 1025}) {
      for (int i = 0; i < length; i++) {
        assertEquals(expected[at++], walker.next());
      }
      walker = REGISTRY.fromJSON(walker.toJSON());
      assertArrayEquals(Arrays.copyOfRange(expected, at, at + length), draw(walker, length));
      walker = reserialized(walker, Generator.class);
      walker.skip(length);
      at += 2 * length;
    }
    double[] rest = new double[expected.length - at];
    walker.parallelFill(rest);
    assertArrayEquals(Arrays.copyOfRange(expected, at, expected.length), rest);
    assertEquals(whole.toJSON(), walker.toJSON());
  }

  /** How many of n equal strata from 0 to 1 hold a value. */
  static long strataMet(double[] uniforms, int n) {
    return Arrays.stream(uniforms).mapToInt(u -> (int) (u * n)).distinct().count();
  }

  /** Pearson's correlation, which for uniform values is Spearman's too. */
  static double correlation(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += (u[i] - 0.5) * (v[i] - 0.5);
    }
    return 12 * sum / u.length;
  }
}
