package dev.variate.suite.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.ValueStreams;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;
import org.reactivestreams.tck.PublisherVerification;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;

/** Runs the kit's TestNG methods itself, so that a skipped rule fails like a broken one. */
class ReactiveStreamsTckTest {
  private static final Registry REGISTRY = Registry.load();

  @Test
  void passesOnTheCallersThread() throws Exception {
    verify(Runnable::run);
  }

  @Test
  void passesOnAnExecutor() throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      verify(pool);
    } finally {
      pool.shutdownNow();
    }
  }

  private static void verify(Executor executor) throws Exception {
    List<Method> rules =
        Arrays.stream(PublisherVerification.class.getMethods())
            .filter(method -> method.getName().matches("(required|optional|stochastic)_.*"))
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    assertEquals(22, rules.stream().filter(rule -> rule.getName().startsWith("required")).count());
    for (Method rule : rules) {
      // For rule 3.13 the kit gives the collector a fixed 100 ms. A real leak fails every try.
      check(rule, executor, rule.getName().contains("spec313") ? 5 : 1);
    }
  }

  private static void check(Method rule, Executor executor, int tries) throws Exception {
    Verification verification = new Verification(executor);
    verification.setUp();
    try {
      rule.invoke(verification);
    } catch (InvocationTargetException e) {
      if (tries == 1) {
        throw new AssertionError(rule.getName(), e.getCause());
      }
      check(rule, executor, tries - 1);
    }
  }

  private static final class Verification extends FlowPublisherVerification<Double> {
    private final Executor executor;

    Verification(Executor executor) {
      // A busy machine may take long to signal. Only the waits for silence always run their time.
      super(new TestEnvironment(20_000, 30, 30), 300);
      this.executor = executor;
    }

    @Override
    public Flow.Publisher<Double> createFlowPublisher(long elements) {
      return streams("normal(0, 1)").limit(elements).publisher(executor);
    }

    @Override
    public Flow.Publisher<Double> createFailedFlowPublisher() {
      return streams("normal(0, -1)").publisher(executor);
    }

    private static ValueStreams streams(String expression) {
      return ValueStreams.of(REGISTRY, expression, Options.defaults().seed(1));
    }
  }
}
