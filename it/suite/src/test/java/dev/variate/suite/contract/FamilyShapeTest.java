package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.CachedDistribution;
import dev.variate.api.Distribution;
import dev.variate.api.ParametricDistribution;
import dev.variate.distributions.Normal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every family with a class of its own offers to code that handles it as an object. */
class FamilyShapeTest {
  private static final List<Distribution> ALL =
      Cases.distributions()
          .flatMap(name -> Cases.expressions(name).stream())
          .map(REGISTRY::distribution)
          .filter(d -> d.getClass().getPackage().equals(Normal.class.getPackage()))
          .toList();

  @Test
  void allAreWrittenTheSameWay() {
    for (Distribution d : ALL) {
      assertTrue(d instanceof ParametricDistribution, d::toString);
      assertTrue(d.getClass().isRecord() || d instanceof CachedDistribution, d::toString);
    }
  }

  @Test
  void theInferredTypeOfAnyPairIsUsableFromAnotherPackage(@TempDir Path folder) throws IOException {
    List<Class<?>> types = ALL.stream().<Class<?>>map(Object::getClass).distinct().toList();
    // A pair's common type depends only on their supertypes, so one class stands for all that
    // have the same ones.
    Map<List<Object>, Class<?>> representatives = new LinkedHashMap<>();
    for (Class<?> type : types) {
      representatives.putIfAbsent(
          List.of(type.getGenericSuperclass(), List.of(type.getGenericInterfaces())), type);
    }
    StringBuilder source = new StringBuilder("class Pairs {\n");
    for (Class<?> type : types) {
      for (Class<?> other : representatives.values()) {
        source.append(
            "void with%s(%s a, %s b) {"
                .formatted(type.getSimpleName(), type.getName(), other.getName()));
        source.append("for (var d : java.util.List.of(a, b)) { d.mean(); d.hashCode(); } }\n");
      }
    }
    Path file = Files.writeString(folder.resolve("Pairs.java"), source.append("}"));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String path = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", path, file.toString());
    assertEquals(0, status, errors.toString(UTF_8));
  }

  @Test
  void aCopyOfTheFieldsAloneIsTheSameDistribution() throws ReflectiveOperationException {
    for (Distribution d : ALL) {
      // A record has no transient fields, and only its constructor can make one.
      if (!d.getClass().isRecord()) {
        assertEquals(behaviour(d), behaviour(copyFields(d)), d::toString);
      }
    }
  }

  @Test
  void setUpIsNotRepeated() {
    for (Distribution d : ALL) {
      if (d instanceof CachedDistribution cached) {
        assertSame(cached.sampler(), cached.sampler(), d::toString);
        assertSame(cached.formulas(), cached.formulas(), d::toString);
      } else {
        // A record repeats its set-up, so that must not grow with a list.
        assertFalse(
            Arrays.stream(d.getClass().getRecordComponents()).anyMatch(c -> c.getType().isArray()),
            d::toString);
      }
    }
  }

  /** Copies as Kryo does: with no constructor, no transient field and no readResolve. */
  private static Distribution copyFields(Distribution d) throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object copy =
        unsafe.getMethod("allocateInstance", Class.class).invoke(instance.get(null), d.getClass());
    for (Class<?> type = d.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          field.setAccessible(true);
          field.set(copy, field.get(d));
        }
      }
    }
    return (Distribution) copy;
  }

  private static List<Object> behaviour(Distribution d) {
    List<Object> all = new ArrayList<>(List.of(d, d.toString(), d.hashCode(), d.support()));
    all.addAll(List.of(d.mean(), d.variance(), d.skewness(), d.kurtosis(), d.entropy(), d.mode()));
    SplittableRandom random = new SplittableRandom(1);
    for (double p : new double[] {1e-9, 0.3, 0.5, 0.99}) {
      double x = d.sample(random);
      all.addAll(List.of(x, d.pdf(x), d.logPdf(x), d.cdf(x), d.logCdf(x), d.sf(x), d.logSf(x)));
      all.addAll(List.of(d.quantile(p), d.isf(p)));
    }
    return all;
  }
}
