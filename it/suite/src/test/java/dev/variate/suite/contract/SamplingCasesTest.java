package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each way of sampling keeps its stream and opens its stored snapshot, with either copula. */
class SamplingCasesTest {
  private static final int ROWS = 2100;

  private static final String SET =
      """
      {"seed": 1, "sampling": "%s", "copula": "%s",
       "generators": {"a": "normal", "b": "gamma(2.5, 1)", "c": "poisson(4)", "d": "uniform"},
       "correlation": [["a", "b", 0.6], ["c", "b", -0.3]]}""";

  @TestFactory
  Stream<DynamicTest> streamsAreUnchanged() throws IOException {
    GoldenFile golden = GoldenFile.named("sampling");
    return Stream.of(
            "random",
            "inversion",
            "antithetic",
            "sobol",
            "halton",
            "latin-hypercube(1000)",
            "latin-hypercube(70000)")
        .flatMap(
            sampling ->
                (sampling.endsWith("(70000)")
                        ? Stream.of("gaussian")
                        : Stream.of("gaussian", "t(4)"))
                    .map(
                        copula ->
                            dynamicTest(
                                sampling + " " + copula, () -> check(golden, sampling, copula))));
  }

  private static void check(GoldenFile golden, String sampling, String copula) throws IOException {
    GeneratorSet set = open(SET.formatted(sampling, copula));
    set.keys().forEach(key -> set.get(key).skip(7));
    String snapshot = Objects.requireNonNull(set.toJSON());
    List<String> fresh = List.of(digest(set), snapshot);
    List<String> stored = golden.row(sampling + " " + copula, () -> fresh);
    assertEquals(stored, fresh);
    assertEquals(stored.get(0), digest(open(stored.get(1))));
  }

  private static GeneratorSet open(String json) {
    return REGISTRY.generatorSet(Configuration.fromJSON(json));
  }

  private static String digest(GeneratorSet set) {
    double[] values = new double[ROWS * set.keys().size()];
    for (int i = 0; i < set.keys().size(); i++) {
      set.get(set.keys().get(i)).fill(values, i * ROWS, (i + 1) * ROWS);
    }
    return Digest.of(values);
  }
}
