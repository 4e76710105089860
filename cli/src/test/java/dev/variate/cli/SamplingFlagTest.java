package dev.variate.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingFlagTest {
  private static final Registry REGISTRY = Registry.load();

  @TempDir Path folder;

  /** The model at the top of the manual's page. */
  private Path model() throws IOException {
    String page = Files.readString(Path.of("../docs/dependence.md"));
    return Files.writeString(folder.resolve("model.yaml"), page.split("```(yaml)?\n", -1)[1]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "antithetic", "sobol", "latin-hypercube(4)"})
  void aModelGivesJavasRowsAcrossASkipAndASnapshot(String sampling) throws IOException {
    Path model = model();
    Path saved = folder.resolve("saved.json");
    List<String> lines =
        new ArrayList<>(
            Run.of(
                    "sample --skip 2 -n 3 --config",
                    model,
                    "--sampling",
                    sampling,
                    "--snapshot",
                    saved)
                .lines());
    lines.addAll(Run.of("sample -n 4 --threads 2 --state", saved).lines().subList(1, 5));
    assertEquals("cost,delay,claims", lines.remove(0));
    GeneratorSet set =
        REGISTRY.generatorSet(
            Configuration.fromFile(model).withOptions(Options.defaults().sampling(sampling)));
    set.keys().forEach(key -> set.get(key).skip(2));
    for (String line : lines) {
      assertArrayEquals(
          set.keys().stream().mapToDouble(key -> set.get(key).next()).toArray(),
          Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    }
  }

  @Test
  void theFlagAppliesToOneGeneratorAndIsChecked() {
    double[] pair = Run.of("sample normal 5 1 -n 2 --sampling antithetic").numbers();
    assertEquals(10, pair[0] + pair[1], 1e-12);
    Run.of("sample normal -n 2 --sampling sobel").assertFailed(2, "sobol");
  }
}
