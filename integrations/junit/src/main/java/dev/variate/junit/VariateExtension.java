package dev.variate.junit;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/**
 * Hands a test its {@link Rand}, {@link Engine}, {@link RandomGenerator} or {@link Seed}, and with
 * {@link From} its {@link Generator} or {@link VectorGenerator}.
 *
 * <p>Each parameter has a stream of its own, which depends on the run's seed and the test's name,
 * not on which other tests run. The run's seed is the property {@code variate.seed}, or else comes
 * from the system. A failure says how to replay it.
 */
public final class VariateExtension
    implements ParameterResolver, InvocationInterceptor, AfterEachCallback, AfterAllCallback {
  private static final Namespace NAMESPACE = Namespace.create(VariateExtension.class);
  private static final Set<Class<?>> SOURCES =
      Set.of(Rand.class, Engine.class, RandomGenerator.class, Seed.class);
  private static final Registry REGISTRY = Registry.load();

  /** Called by JUnit. */
  public VariateExtension() {}

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return isOurs(parameter.getParameter());
  }

  private static boolean isOurs(Parameter parameter) {
    return SOURCES.contains(parameter.getType()) || parameter.isAnnotationPresent(From.class);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    context.getStore(NAMESPACE).put(Seed.class, TestSeeds.ofRun(context));
    // Parameters of other extensions do not count, so adding one changes no stream.
    long index =
        Arrays.stream(parameter.getDeclaringExecutable().getParameters())
            .limit(parameter.getIndex())
            .filter(VariateExtension::isOurs)
            .count();
    Seed seed = TestSeeds.of(context, parameter.getDeclaringExecutable()).child(index);
    String from = parameter.findAnnotation(From.class).map(From::value).orElse(null);
    return open(parameter.getParameter().getType(), from, seed);
  }

  private static Object open(Class<?> type, @Nullable String from, Seed seed) {
    Options options = Options.defaults().seed(seed);
    if (from != null && type == Generator.class) {
      return REGISTRY.generator(from, options);
    } else if (from != null && type == VectorGenerator.class) {
      return REGISTRY.vectorGenerator(from, options);
    } else if (from == null && type == Seed.class) {
      return seed;
    } else if (type == Seed.class || !SOURCES.contains(type)) {
      throw new ParameterResolutionException(
          "@From gives a Generator, VectorGenerator, Rand, Engine or RandomGenerator, not a "
              + type.getSimpleName());
    }
    Engine engine = from == null ? Rand.seeded(seed).engine() : REGISTRY.engine(from, options);
    return type == Rand.class ? Rand.on(engine) : engine;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    context.getExecutionException().ifPresent(failure -> report(failure, context));
  }

  @Override
  public void afterAll(ExtensionContext context) {
    afterEach(context);
  }

  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> constructor,
      ExtensionContext context)
      throws Throwable {
    return reporting(invocation, context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext test,
      ExtensionContext context)
      throws Throwable {
    reporting(invocation, context);
  }

  private static <T extends @Nullable Object> T reporting(
      Invocation<T> invocation, ExtensionContext context) throws Throwable {
    try {
      return invocation.proceed();
    } catch (Throwable failure) {
      report(failure, context);
      throw failure;
    }
  }

  /** Some tools show only a failure's trace and others only the output, so it goes to both. */
  private static void report(Throwable failure, ExtensionContext context) {
    if (context.getStore(NAMESPACE).get(Seed.class) instanceof Seed seed
        && !(failure instanceof TestAbortedException)
        && Arrays.stream(failure.getSuppressed()).noneMatch(Replay.class::isInstance)) {
      Replay replay = new Replay(seed);
      failure.addSuppressed(replay);
      System.err.println(context.getDisplayName() + " failed: " + replay.getMessage());
    }
  }

  private static final class Replay extends RuntimeException {
    private static final long serialVersionUID = 1;

    Replay(Seed seed) {
      super(
          "to replay its random values, run with -D" + TestSeeds.PROPERTY + "=" + seed.toLiteral(),
          null,
          false,
          false);
    }
  }
}
