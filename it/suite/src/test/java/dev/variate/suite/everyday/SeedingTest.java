package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.Rand;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("try") // A scope is opened for its effect.
class SeedingTest {
  private static final Registry REGISTRY = Registry.load();

  /** A draw of every kind. */
  private static String tour(Rand rand) {
    List<String> items = List.of("a", "b", "c", "d", "e");
    double[] weights = {1, 2, 3, 4, 5};
    return List.of(
            rand.integer(1, 1000),
            (int) rand.uniform(0, 1000),
            rand.bool(),
            rand.sign(),
            rand.uuid(),
            rand.pick(items),
            rand.pick(items, weights),
            rand.sample(items, 2),
            rand.sample(items, weights, 3),
            rand.shuffled(items),
            rand.reservoir(items.iterator(), 2),
            rand.uniqueRange(0, 1L << 60).next(),
            rand.text(Alphabet.range('a', 'z'), 3, 9),
            Arrays.toString(rand.text(3).codePoints().toArray()))
        .toString();
  }

  @Test
  void aSeedKeepsItsResults() {
    // A golden record: it only detects change.
    assertEquals(
        "[472, 421, false, 1, 9011a393-8344-47ec-b487-b8ffc1be4ca5, a, e, [e, c], [e, a, d],"
            + " [b, a, e, c, d], [c, a], 866888702176053716, bruwo, [101329, 185539, 152396]]",
        tour(Rand.seeded(42)));
  }

  @Test
  void everyRouteToASeedGivesTheSameDraws() {
    String expected = tour(Rand.seeded(42));
    assertEquals(expected, tour(Rand.seeded("42")));
    assertEquals(expected, tour(Rand.named("Splittable", Seed.of(42))));
    assertEquals(expected, tour(Rand.seeded(7).reseeded(Seed.of(42))));
    assertEquals(
        expected, tour(Rand.on(REGISTRY.engine("splittable", Options.defaults().seed(42)))));
    assertNotEquals(tour(Rand.seeded("Aa")), tour(Rand.seeded("BB")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sfc32", "mulberry32", "xoshiro128**", "Park_Miller", "mt19937"})
  void findsEnginesByNameAsTheRegistryDoes(String name) {
    Rand viaRegistry = Rand.on(REGISTRY.engine(name, Options.defaults().seed("1234")));
    assertEquals(tour(viaRegistry), tour(Rand.named(name, Seed.of("1234"))));
    assertEquals(viaRegistry.engine().name(), viaRegistry.reseeded(Seed.of(5)).engine().name());
  }

  @Test
  void looksUpWithoutAContextClassLoader() throws Exception {
    CompletableFuture<String> found = new CompletableFuture<>();
    Thread thread = new Thread(() -> found.complete(Rand.named("splittable").engine().name()));
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    thread.start();
    thread.join();
    assertEquals("splittable", found.getNow("nothing"));
    assertRefused("splittable", () -> Rand.named("splitable"));
  }

  @Test
  void anUnseededStreamCanBeReplayed() {
    Rand rand = Rand.named("splittable");
    assertNotEquals(rand.seed(), Rand.named("splittable").seed());
    assertEquals(tour(rand), tour(Rand.seeded(rand.seed())));
    assertNull(Rand.named("secure").seed());
  }

  @Test
  void childrenDependOnTheSeedAndIndexAlone() {
    Rand used = Rand.seeded(1);
    assertNotEquals(tour(used), tour(used.child(0)));
    assertEquals(tour(Rand.seeded(1).child(9)), tour(used.child(9)));
    assertEquals(tour(Rand.seeded(Seed.of(1).child("job"))), tour(used.child("job")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform(0, 1)",
        "uniformInt(0, 9)",
        "normal(0, 1)",
        "logNormal(0, 1)",
        "bernoulli(0.5)",
        "binomial(9, 0.5)",
        "geometric(0.5)",
        "poisson(1)",
        "exponential(1)",
        "irwinHall(3)",
        "bates(3)",
        "pareto(2, 1)",
        "chiSquared(3)",
        "cauchy(0, 1)",
        "f(3, 4)",
        "studentT(3)",
        "negativeBinomial(3, 0.5)",
        "gamma(2, 1)",
        "hyperExponential([0.3, 0.7], [1, 5])",
        "weibull(2, 1)",
        "beta(2, 5)",
        "laplace(0, 1)",
        "invgamma(2, 5)"
      })
  void drawsFromAnyDistributionAsAGeneratorDoes(String expression) {
    Distribution distribution = REGISTRY.distribution(expression);
    Generator generator = REGISTRY.generator(expression, Options.defaults().seed(3));
    Rand rand = Rand.seeded(3);
    for (int i = 0; i < 20; i++) {
      assertEquals(generator.next(), rand.draw(distribution));
    }
  }

  @Test
  void aScopeSwapsTheDefaultAndGivesItBack() {
    Rand shared = Rand.shared();
    Rand outerTwin = Rand.seeded(1);
    try (Rand.Scope outer = Rand.seeded(1).useAsShared()) {
      assertEquals(tour(outerTwin), tour(shared));
      try (Rand.Scope inner = Rand.seeded(2).useAsShared()) {
        assertEquals(tour(Rand.seeded(2)), tour(shared));
      }
      assertEquals(tour(outerTwin), tour(shared));
    }
  }

  @Test
  void scopesCloseInAnyOrderAndTwice() {
    Seed before = Rand.shared().seed();
    Rand.Scope first = Rand.seeded(1).useAsShared();
    Rand.Scope second = Rand.seeded(2).useAsShared();
    first.close();
    first.close();
    try (Rand.Scope itself = Rand.on(Rand.shared().engine()).useAsShared()) {
      assertEquals(tour(Rand.seeded(2)), tour(Rand.shared()));
    }
    second.close();
    assertEquals(before, Rand.shared().seed());
  }

  @Test
  void reseedsTheDefault() {
    try (Rand.Scope scope = Rand.seeded(1).useAsShared()) {
      Rand.reseedShared(Seed.of(11));
      assertEquals(Seed.of(11), Rand.shared().seed());
      assertEquals(tour(Rand.seeded(11)), tour(Rand.shared()));
    }
  }

  @Test
  void theDefaultLosesNoDrawAmongThreads() throws InterruptedException {
    double[] drawn = new double[200_000];
    try (Rand.Scope scope = Rand.seeded(5).useAsShared()) {
      List<Thread> threads =
          IntStream.range(0, 4).mapToObj(first -> new Thread(() -> share(drawn, first))).toList();
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
    }
    Arrays.sort(drawn);
    assertArrayEquals(
        DoubleStream.generate(Rand.seeded(5)::uniform).limit(drawn.length).sorted().toArray(),
        drawn);
  }

  private static void share(double[] drawn, int first) {
    for (int i = first; i < drawn.length; i += 4) {
      drawn[i] = Rand.shared().uniform();
    }
  }

  @Test
  void serializesWithItsState() throws Exception {
    Rand rand = Rand.seeded(8);
    String first = tour(rand);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(rand);
      out.writeObject(Alphabet.of("abz"));
    }
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    String second = tour((Rand) in.readObject());
    assertEquals(tour(rand), second);
    assertNotEquals(first, second);
    assertEquals(Alphabet.of("abz"), in.readObject());
  }
}
