package dev.variate.suite.everyday;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Seed;
import dev.variate.distributions.Normal;
import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.Rand;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The calls that newcomers type compile, and mean what the longer forms do. */
class FirstGuessesTest {
  private static final List<String> ITEMS = List.of("pear", "fig", "apple", "quince");

  private static List<Object> draws(Function<Rand, Object> draw) {
    Rand rand = Rand.seeded(1);
    return Stream.generate(() -> draw.apply(rand)).limit(40).toList();
  }

  @Test
  void aSeedMayBeANumberOrText() {
    Rand other = Rand.named("sfc32");
    double first = Rand.named("sfc32", Seed.of(1234)).uniform();
    for (Rand same :
        List.of(
            Rand.named("sfc32", 1234),
            Rand.named("sfc32", "1234"),
            other.reseeded(1234),
            other.reseeded("1234"))) {
      assertEquals(first, same.uniform());
    }
    assertEquals(Seed.of("x").child("a").child("b"), Rand.named("sfc32", "x", "a", "b").seed());
    try (Rand.Scope unused = other.useAsShared()) {
      Rand.reseedShared(1234);
      assertEquals(first, Rand.shared().uniform());
      Rand.reseedShared("1234");
      assertEquals(first, Rand.shared().uniform());
    }
  }

  @Test
  void anArrayGivesThePicksOfAList() {
    String[] array = ITEMS.toArray(String[]::new);
    assertEquals(draws(r -> r.pick(ITEMS)), draws(r -> r.pick(array)));
    assertEquals(
        draws(r -> r.pick(ITEMS, new double[] {1, 0, 2.5, 1})),
        draws(r -> r.pick(array, 1, 0, 2.5, 1)));
    assertEquals(draws(r -> r.pick(List.of(4, 7))), draws(r -> r.pick(new int[] {4, 7})));
    assertEquals(draws(r -> r.pick(List.of(4L, 7L))), draws(r -> r.pick(new long[] {4, 7})));
    assertEquals(draws(r -> r.pick(List.of(4.0, 7.0))), draws(r -> r.pick(new double[] {4, 7})));
    assertRefused(() -> Rand.seeded(1).pick(new String[0]), "empty");
    assertRefused(() -> Rand.seeded(1).pick(array, 1, 2), "weights");
  }

  @Test
  void aSetGivesTheSamePicksInEveryRun() {
    List<String> sorted = ITEMS.stream().sorted().toList();
    for (Collection<String> set : List.of(Set.copyOf(ITEMS), new HashSet<>(ITEMS))) {
      assertEquals(draws(r -> r.pick(sorted)), draws(r -> r.pick(set)));
    }
    assertEquals(draws(r -> r.pick(ITEMS)), draws(r -> r.pick(new LinkedHashSet<>(ITEMS))));
    Set<Object> mixed = Set.of("a", 1, 2.0);
    assertEquals(mixed, Set.copyOf(draws(r -> r.pick(mixed))));
    assertRefused(() -> Rand.seeded(1).pick(Set.of()), "empty");
  }

  @Test
  void commonAlphabetsHaveNames() {
    Alphabet ascii = Alphabet.range(0, 127);
    assertEquals(ascii.matching("\\d"), Alphabet.digits());
    assertEquals(ascii.matching("\\p{Alpha}"), Alphabet.letters());
    assertEquals(ascii.matching("\\p{Alnum}"), Alphabet.alphanumeric());
  }

  @Test
  void aDistributionNeedsNoOptions() {
    assertEquals("normal", REGISTRY.generator(new Normal(0, 1)).name());
    var shares = REGISTRY.vectorDistribution("dirichlet([1, 2])");
    assertEquals("dirichlet", REGISTRY.vectorGenerator(shares).name());
  }

  /** As Spark's {@code Row.getAs}, whose result fits every overload of fixed arity. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T anyType(Object value) {
    return (T) value;
  }

  @Test
  void callsThatReleaseOneTookAreNotAmbiguous() {
    Rand rand = Rand.named("sfc32", anyType(Seed.of(1))).reseeded(anyType(Seed.of(2)));
    String plain = rand.pick(anyType(ITEMS));
    String weighted = rand.pick(anyType(ITEMS), new double[] {0, 1, 0, 0});
    assertTrue(ITEMS.contains(plain));
    assertEquals("fig", weighted);
    try (Rand.Scope unused = rand.useAsShared()) {
      Rand.reseedShared(anyType(Seed.of(3)));
      assertEquals(Seed.of(3), Rand.shared().seed());
    }
  }
}
