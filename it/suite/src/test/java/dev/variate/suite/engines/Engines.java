package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The installed engines, by their own names. */
final class Engines {
  private static final List<EngineProvider> ALL =
      ServiceLoader.load(EngineProvider.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(provider -> provider.getClass().getPackageName().equals("dev.variate.engines"))
          .sorted(Comparator.comparing(EngineProvider::name, String.CASE_INSENSITIVE_ORDER))
          .toList();

  private Engines() {}

  static List<EngineProvider> all() {
    return ALL;
  }

  static Stream<String> seedable() {
    return ALL.stream().filter(EngineProvider::isSeedable).map(EngineProvider::name);
  }

  static Stream<String> skippable() {
    return seedable().filter(name -> seeded(name, 1).skipsQuickly());
  }

  static EngineProvider provider(String name) {
    return ALL.stream().filter(provider -> provider.name().equals(name)).findFirst().orElseThrow();
  }

  static Engine seeded(String name, long seed) {
    return seeded(name, Seed.of(seed));
  }

  static Engine seeded(String name, Seed seed) {
    return Engine.of(provider(name), seed);
  }

  static long[] words(RandomGenerator engine, int count) {
    return LongStream.range(0, count).map(i -> engine.nextLong()).toArray();
  }

  /** Makes calls of every kind, chosen by the script, and returns a digest of the results. */
  static long mixedCalls(Engine engine, long script, int calls) {
    SplittableRandom choice = new SplittableRandom(script);
    List<Object> results = new ArrayList<>();
    for (int i = 0; i < calls; i++) {
      int size = choice.nextInt(1, 400);
      switch (choice.nextInt(9)) {
        case 0 -> results.add(engine.nextLong());
        case 1 -> results.add(engine.nextInt());
        case 2 -> results.add(engine.nextDouble());
        case 3 -> results.add(engine.nextGaussian());
        case 4 -> results.add(engine.nextInt(size));
        case 5 -> engine.skip(size);
        case 6 -> engine.skipDoubles(size);
        case 7 -> {
          long[] words = new long[size];
          engine.fill(words, size);
          results.add(Arrays.hashCode(words));
        }
        default -> {
          byte[] bytes = new byte[size % 20];
          engine.nextBytes(bytes);
          results.add(Arrays.hashCode(bytes));
        }
      }
    }
    return results.hashCode() ^ engine.nextLong();
  }

  static void assertRefused(String mention, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
