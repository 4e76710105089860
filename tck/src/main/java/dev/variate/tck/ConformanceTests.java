package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.Plugin;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * The checks of {@link Conformance} as JUnit tests. One that does not apply shows as skipped.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() {
 *   return ConformanceTests.of(new HalfLogistic.Provider(), "half-logistic(2)");
 * }
 * }</pre>
 *
 * <p>Only this class needs JUnit.
 */
@SuppressWarnings("exports") // Whoever calls it writes JUnit tests, and so reads JUnit already.
public final class ConformanceTests {
  private ConformanceTests() {}

  /** The tests of {@link Conformance#check(Plugin, String...)}. */
  public static Stream<DynamicTest> of(Plugin provider, String... examples) {
    return tests(Contract.of(provider, examples));
  }

  /** The tests of {@link Conformance#check(Registry, String)}. */
  public static Stream<DynamicTest> of(Registry registry, String subject) {
    return tests(Contract.of(registry, subject));
  }

  /** The tests of {@link Conformance#check(Registry, Distribution)}. */
  public static Stream<DynamicTest> of(Registry registry, Distribution distribution) {
    return tests(Contract.of(registry, distribution));
  }

  private static Stream<DynamicTest> tests(List<Check> checks) {
    return checks.stream()
        .map(
            check ->
                DynamicTest.dynamicTest(check.subject() + " " + check.rule(), () -> run(check)));
  }

  private static void run(Check check) {
    Result result = check.run();
    if (result.failed()) {
      Assertions.fail(result.toString());
    }
    Assumptions.assumeTrue(result.outcome() == Result.Outcome.PASSED, result.detail());
  }
}
