package dev.variate.suite.profiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BiasWarningsTest {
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
    command.addAll(List.of("numpy", "binomial(900, 0.5)", "numpy", "beta(4, 4)"));
    for (String sound : List.of("binomial(19, 0.5)", "beta(1.5, 1.5)", "beta(2, 5)")) {
      command.addAll(List.of("stdlib", sound));
    }
    List<String> first = List.of("binomial(20, 0.5)", "beta(2, 2)", "beta(0.001, 0.002)");
    for (List<String> biased : List.of(first, first, List.of("binomial(99, 0.7)", "beta(3, 3)"))) {
      biased.forEach(expression -> command.addAll(List.of("stdlib", expression)));
    }
    Process process = new ProcessBuilder(command).start();
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), errors);

    List<String> warnings = errors.lines().filter(line -> line.contains("biased")).toList();
    assertEquals(first.size(), warnings.size(), errors);
    for (int i = 0; i < first.size(); i++) {
      assertTrue(warnings.get(i).contains(first.get(i)) && warnings.get(i).contains("v1"), errors);
    }
  }
}
