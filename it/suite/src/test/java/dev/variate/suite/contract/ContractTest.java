package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Truncated;
import dev.variate.tck.Conformance;
import dev.variate.tck.Result;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every built-in runs the kit that plugins run. {@code ONLY=gamma,beta} narrows a run. */
class ContractTest {
  /** A built-in distribution defines everything, so no other rule may be left out. */
  private static final Set<String> MAY_NOT_APPLY = Set.of("moments", "deviation");

  @TestFactory
  Stream<DynamicTest> engines() {
    return Cases.engines()
        .map(name -> dynamicTest(name, () -> assertNone(Conformance.check(REGISTRY, name), false)));
  }

  @TestFactory
  Stream<DynamicTest> distributions() {
    return Cases.distributions()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      List<String> lines = Cases.expressions(name);
                      lines.forEach(line -> assertEquals(name, outermost(line)));
                      assertNone(
                          lines.stream()
                              .flatMap(line -> Conformance.check(REGISTRY, line).stream())
                              .filter(result -> !isComposedWithoutConstructor(name, result))
                              .toList(),
                          true);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> vectors() {
    return VectorCasesTest.cases()
        .map(line -> dynamicTest(line, () -> assertNone(Conformance.check(REGISTRY, line), false)));
  }

  @TestFactory
  Stream<DynamicTest> truncations() {
    return Cases.truncations()
        .map(
            cut ->
                dynamicTest(
                    cut.toString(),
                    () -> assertNone(Conformance.check(REGISTRY, cut.distribution()), true)));
  }

  /** A truncated generator keeps the name of its base. */
  private static String outermost(String expression) {
    return REGISTRY.distribution(expression) instanceof Truncated
        ? "truncate"
        : REGISTRY.generator(expression).name();
  }

  /** The typed call for a composed law is a method of {@code Composed}. */
  private static boolean isComposedWithoutConstructor(String name, Result result) {
    return result.rule().equals("constructor")
        && !result.failed()
        && REGISTRY.family(name).provider().getClass().getPackageName().contains(".composed.");
  }

  private static void assertNone(List<Result> results, boolean complete) {
    assertFalse(results.isEmpty());
    String faults =
        results.stream()
            .filter(result -> result.failed() || (complete && isLeftOut(result)))
            .map(result -> "\n" + result)
            .collect(Collectors.joining());
    assertTrue(faults.isEmpty(), faults);
  }

  private static boolean isLeftOut(Result result) {
    return result.outcome() == Result.Outcome.NOT_APPLICABLE
        && !MAY_NOT_APPLY.contains(result.rule());
  }
}
