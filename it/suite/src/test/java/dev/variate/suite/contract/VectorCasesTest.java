package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Plugin;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every built-in distribution of vectors has cases, and each case keeps its stream. */
class VectorCasesTest {
  static Stream<String> cases() {
    try (InputStream in = VectorCasesTest.class.getResourceAsStream("/vector-cases.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(Vectors::selected);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String digest(String expression, int count) {
    VectorGenerator generator = REGISTRY.vectorGenerator(expression, Options.defaults().seed(1));
    double[] rows = new double[count * generator.dimension()];
    generator.fill(rows);
    return Digest.of(rows);
  }

  @Test
  void everyFamilyHasACase() {
    for (Plugin family : REGISTRY.vectorFamilies()) {
      assertTrue(
          !Vectors.selected(family.name())
              || cases().anyMatch(line -> line.startsWith(family.name() + "(")),
          family.name() + " needs a line in vector-cases.txt");
    }
  }

  @TestFactory
  Stream<DynamicTest> streamsAreUnchanged() throws IOException {
    GoldenFile golden = GoldenFile.named("vectors");
    return cases()
        .map(
            line ->
                dynamicTest(
                    line,
                    () -> {
                      List<String> fresh = List.of(digest(line, 2100));
                      assertEquals(golden.row(line, () -> fresh), fresh);
                    }));
  }
}
