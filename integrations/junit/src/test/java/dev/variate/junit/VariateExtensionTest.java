package dev.variate.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import dev.variate.registry.VectorGenerator;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the nested classes as a user's tests. The build's own run leaves them out. */
class VariateExtensionTest {
  private static final List<Object> drawn = new ArrayList<>();

  private record Run(List<Object> drawn, List<Throwable> thrown, String printed) {}

  private static Run run(DiscoverySelector tests, String seed) {
    drawn.clear();
    List<Throwable> thrown = new ArrayList<>();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(tests)
                  .configurationParameter("variate.seed", seed)
                  .build(),
              new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                  result.getThrowable().ifPresent(thrown::add);
                }
              });
    } finally {
      System.setErr(err);
    }
    return new Run(List.copyOf(drawn), thrown, printed.toString(UTF_8));
  }

  @ExtendWith(VariateExtension.class)
  static class Draws {
    @BeforeEach
    void prepare(Rand rand) {
      drawn.add(rand.engine().nextLong());
    }

    @Test
    void sources(Rand rand, Engine engine, RandomGenerator any, @From("pcg64") Rand named) {
      assertEquals("pcg64", named.engine().name());
      drawn.addAll(List.of(rand.uniform(), engine.nextDouble(), any.nextDouble(), named.uniform()));
    }

    @Test
    void generators(
        @From("normal") Generator a,
        @From("normal") Generator b,
        @From("sobol(2)") VectorGenerator c) {
      drawn.addAll(List.of(a.next(), b.next(), c.next()[0]));
    }

    @RepeatedTest(2)
    void repeated(TestInfo unused, Seed seed) {
      drawn.add(seed);
    }
  }

  @Test
  void everyParameterHasAStreamOfItsOwn() {
    Run run = run(selectClass(Draws.class), "42");
    assertEquals(List.of(), run.thrown());
    assertEquals(13, Set.copyOf(run.drawn()).size());
    assertEquals("", run.printed());
  }

  @Test
  void aStreamDependsOnTheSeedAndTheNameAlone() {
    List<Object> all = run(selectClass(Draws.class), "42").drawn();
    var one =
        selectMethod(
            Draws.class, "repeated", TestInfo.class.getName() + "," + Seed.class.getName());
    List<Object> alone = run(one, "42").drawn();
    assertTrue(all.containsAll(alone));
    assertEquals(
        Seed.of(42).child(Draws.class.getName()).child("repeated").child(2).child(0), alone.get(3));
    assertNotEquals(alone, run(one, "43").drawn());
  }

  private static void fail(Rand rand) {
    drawn.add(rand.uniform());
    throw new ArithmeticException();
  }

  static class FailsInATest {
    @Test
    void test(@From("sfc32") Rand rand) {
      fail(rand);
    }
  }

  @ExtendWith(VariateExtension.class)
  static class FailsInADynamicTest {
    @TestFactory
    List<DynamicTest> tests(Rand rand) {
      return List.of(dynamicTest("one", () -> fail(rand)));
    }
  }

  @ExtendWith(VariateExtension.class)
  static class FailsBeforeAll {
    @BeforeAll
    static void prepare(Rand rand) {
      fail(rand);
    }

    @Test
    void test() {}
  }

  @ExtendWith(VariateExtension.class)
  static class FailsInItsConstructor {
    FailsInItsConstructor(Rand rand) {
      fail(rand);
    }

    @Test
    void test() {}
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        FailsInATest.class,
        FailsInADynamicTest.class,
        FailsBeforeAll.class,
        FailsInItsConstructor.class
      })
  void aFailureSaysHowToReplayIt(Class<?> tests) {
    Run first = run(selectClass(tests), "");
    Throwable failure = assertInstanceOf(ArithmeticException.class, first.thrown().get(0));
    assertEquals(1, failure.getSuppressed().length);
    String advice = failure.getSuppressed()[0].getMessage();
    assertTrue(first.printed().contains(advice), first.printed());
    String seed = advice.replaceFirst(".*-Dvariate.seed=", "");
    assertEquals(first.drawn(), run(selectClass(tests), seed).drawn());
    assertNotEquals(first.drawn(), run(selectClass(tests), seed + "1").drawn());
  }

  @ExtendWith(VariateExtension.class)
  static class NothingToReplay {
    @Test
    void skipped(Rand rand) {
      assumeTrue(rand.uniform() > 1);
    }

    @Test
    void notRandom() {
      throw new ArithmeticException();
    }
  }

  @Test
  void skippedTestsAndThoseWithoutAStreamGetNoAdvice() {
    Run run = run(selectClass(NothingToReplay.class), "1");
    assertEquals(2, run.thrown().size());
    assertEquals("", run.printed());
  }

  static class Mistakes {
    @Test
    void badParameter(@From("normal(0, -1)") Generator unused) {}

    @Test
    void badType(@From("normal") String unused) {}
  }

  @Test
  void mistakesAreNamed() {
    String messages = run(selectClass(Mistakes.class), "1").thrown().toString();
    assertTrue(messages.contains("sigma") && messages.contains("not a String"), messages);
  }
}
