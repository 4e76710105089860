package dev.variate.suite.engines;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.api.SideStream;
import dev.variate.registry.Options;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** The JDK streams of engines and generators. */
class JdkStreamsTest {
  private static final Options SEEDED = Options.defaults().seed(7);

  private static Engine engine() {
    return REGISTRY.engine("sfc64", SEEDED);
  }

  private static List<LongFunction<BaseStream<?, ?>>> sizedStreams() {
    List<LongFunction<BaseStream<?, ?>>> all = new ArrayList<>();
    for (RandomGenerator source : List.of(engine(), engine().asRandom(), new SideStream(1))) {
      all.addAll(List.of(source::longs, source::ints, source::doubles));
      all.add(size -> source.longs(size, 1, 7));
      all.add(size -> source.ints(size, 1, 7));
      all.add(size -> source.doubles(size, 1, 7));
    }
    for (Options options : List.of(SEEDED, SEEDED.prng("sfc64"), SEEDED.profile("numpy"))) {
      all.add(REGISTRY.generator("normal", options)::stream);
    }
    return all;
  }

  @Test
  void theSizeFollowsEachStep() {
    for (LongFunction<BaseStream<?, ?>> stream : sizedStreams()) {
      Spliterator<?> values = stream.apply(10).spliterator();
      assertTrue(values.tryAdvance(value -> {}));
      assertEquals(9, values.getExactSizeIfKnown());
      assertEquals(9, StreamSupport.stream(values, false).toArray().length);
    }
  }

  @Test
  void theSizeFollowsASplitAfterAStep() {
    for (LongFunction<BaseStream<?, ?>> stream : sizedStreams()) {
      Spliterator<?> rest = stream.apply(20_000).parallel().spliterator();
      Spliterator<?> front = rest.trySplit();
      assertTrue(rest.tryAdvance(value -> {}));
      assertEquals(19_999, front.getExactSizeIfKnown() + rest.getExactSizeIfKnown());
      long expected = rest.getExactSizeIfKnown();
      assertEquals(expected, StreamSupport.stream(rest, true).toArray().length);
    }
  }

  @Test
  void anEndlessStreamStaysEndless() {
    Spliterator<?> values = engine().longs().spliterator();
    assertTrue(values.tryAdvance(value -> {}));
    assertEquals(Long.MAX_VALUE, values.estimateSize());
  }

  @Test
  void equiDoublesAreEquallySpacedAndKeepTheirOrder() {
    double ulp = Math.ulp(1.0);
    assertEquals(
        Set.of(1 - ulp, 1.0, 1 + ulp),
        engine()
            .equiDoubles(1 - 2 * ulp, 1 + ulp, false, true)
            .limit(200)
            .boxed()
            .collect(Collectors.toSet()));
    assertArrayEquals(
        engine().equiDoubles(-1, 3, true, false).limit(50_000).toArray(),
        engine().equiDoubles(-1, 3, true, false).parallel().limit(50_000).toArray());
    assertThrows(IllegalArgumentException.class, () -> engine().equiDoubles(1, 1, true, false));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_22)
  void equiDoublesGiveTheValuesOfTheJdksMethod() throws Exception {
    double max = Double.MAX_VALUE;
    double min = Double.MIN_VALUE;
    double[] bounds = {
      Double.NEGATIVE_INFINITY,
      -max,
      -4,
      -0.3,
      -1e-300,
      -min,
      -0.0,
      0,
      min,
      3 * min,
      0.1,
      1,
      Math.nextUp(1.0),
      4,
      1e300,
      max,
      Double.NaN
    };
    for (double left : bounds) {
      for (double right : bounds) {
        for (int ends = 0; ends < 4; ends++) {
          Object[] arguments = {left, right, ends % 2 == 0, ends < 2};
          double[] expected = equiDoubles(withJdkDefaults(engine()), 20, false, arguments);
          String what = List.of(arguments).toString();
          assertArrayEquals(expected, equiDoubles(engine(), 20, false, arguments), what);
        }
      }
    }
    assertArrayEquals(
        equiDoubles(withJdkDefaults(engine()), 50_000, false, -1.0, 3.0, true, false),
        equiDoubles(engine().asRandom(), 50_000, true, -1.0, 3.0, true, false));
  }

  private static RandomGenerator withJdkDefaults(Engine engine) {
    return new RandomGenerator() {
      @Override
      public long nextLong() {
        return engine.nextLong();
      }

      @Override
      public long nextLong(long bound) {
        return engine.nextLong(bound);
      }
    };
  }

  /** The values through the JDK's interface, or none if the arguments are refused. */
  private static double[] equiDoubles(
      RandomGenerator source, int count, boolean parallel, Object... arguments) throws Exception {
    Method method =
        RandomGenerator.class.getMethod(
            "equiDoubles", double.class, double.class, boolean.class, boolean.class);
    try {
      DoubleStream values = (DoubleStream) method.invoke(source, arguments);
      return (parallel ? values.parallel() : values).limit(count).toArray();
    } catch (InvocationTargetException e) {
      assertEquals(IllegalArgumentException.class, e.getCause().getClass());
      return new double[0];
    }
  }
}
