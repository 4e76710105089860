package dev.variate.suite.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BiasWarningsTest {
  private static final List<String> SOUND =
      List.of(
          "numpy binomial(900, 0.5)",
          "numpy beta(4, 4)",
          "numpy beta(0.001, 0.002)",
          "numpy wald(1e9, 1)",
          "stdlib binomial(19, 0.5)",
          "stdlib beta(1.5, 1.5)",
          "stdlib beta(2, 5)",
          "numpy-legacy beta(0.001, 0.5)",
          "numpy-legacy poisson(1e12)",
          "python beta(0.5, 0.5)",
          "r binomial(1e8, 0.5)",
          "r binomial(1e10, 0.5)");
  private static final List<String> BIASED =
      List.of(
          "stdlib binomial(20, 0.5)",
          "stdlib beta(2, 2)",
          "stdlib beta(0.001, 0.002)",
          "numpy-legacy beta(0.001, 0.002)",
          "numpy-legacy wald(100000000, 1)",
          "numpy-legacy poisson(1.0E16)",
          "numpy-legacy geometric(1.0E-15)",
          "numpy-legacy zeta(1.01)",
          "python beta(0.001, 0.002)",
          "python von-mises(0, 1.0E15)",
          "r binomial(2000000000, 0.5)");
  private static final List<String> SAME_BIASES =
      List.of("stdlib binomial(99, 0.7)", "stdlib beta(3, 3)", "r binomial(1e9, 0.3)");

  /** A warning comes once in a JVM, so the draws are made in a fresh one. */
  static final class Drawer {
    private Drawer() {}

    public static void main(String[] profilesAndExpressions) {
      for (int i = 0; i < profilesAndExpressions.length; i += 2) {
        Cases.REGISTRY
            .generator(profilesAndExpressions[i + 1], Cases.under(profilesAndExpressions[i]))
            .skip(3);
      }
    }
  }

  @Test
  void eachBiasIsReportedOnceAndSoundBranchesNever() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Drawer.class.getName()));
    for (List<String> cases : List.of(SOUND, BIASED, BIASED, SAME_BIASES)) {
      cases.forEach(each -> command.addAll(List.of(each.split(" ", 2))));
    }
    Process process = new ProcessBuilder(command).start();
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), errors);

    List<String> warnings = errors.lines().filter(line -> line.contains("biased")).toList();
    assertEquals(BIASED.size(), warnings.size(), errors);
    for (int i = 0; i < BIASED.size(); i++) {
      assertTrue(
          Stream.of(BIASED.get(i).split(" ", 2)).allMatch(warnings.get(i)::contains)
              && warnings.get(i).contains("v1"),
          errors);
    }
  }
}
