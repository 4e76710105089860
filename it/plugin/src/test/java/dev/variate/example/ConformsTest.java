package dev.variate.example;

import dev.variate.tck.ConformanceTests;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The whole contract, from the conformance kit. */
class ConformsTest {
  @TestFactory
  Stream<DynamicTest> engine() {
    return ConformanceTests.of(new Xoroshiro64ss.Provider());
  }

  @TestFactory
  Stream<DynamicTest> distributionWrittenByHand() {
    return ConformanceTests.of(new Gompertz.Provider(), "gompertz(0.5, 2)", "gompertz(1e-4, 0.1)");
  }

  @TestFactory
  Stream<DynamicTest> distribution() {
    return ConformanceTests.of(
        new HalfLogistic.Provider(), "half-logistic(1)", "half-logistic(250)");
  }

  @TestFactory
  Stream<DynamicTest> distributionWithAFastPath() {
    return ConformanceTests.of(new Lindley.Provider(), "lindley(0.5)", "lindley(30)");
  }

  @TestFactory
  Stream<DynamicTest> vectors() {
    return ConformanceTests.of(new FgmCopula.Provider(), "fgm-copula(0.7)", "fgm-copula(-1)");
  }

  @TestFactory
  Stream<DynamicTest> combinator() {
    return ConformanceTests.of(
        new CompetingRisks.Provider(),
        "competing-risks([gompertz(1e-4, 0.1), exponential(0.01)])",
        "competing-risks([truncate(normal(5, 2), 0, 6), 2 + gamma(2, 1)])");
  }
}
