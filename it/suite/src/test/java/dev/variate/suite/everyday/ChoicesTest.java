package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertChances;
import static dev.variate.suite.everyday.Frequencies.assertEven;
import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.distributions.everyday.ExhaustedException;
import dev.variate.distributions.everyday.Rand;
import dev.variate.distributions.everyday.Unique;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesTest {
  private static final List<String> ABCD = List.of("a", "b", "c", "d");

  private final Rand rand = Rand.seeded(1);

  @Test
  void picksEvenly() {
    assertEven(4, () -> rand.pick(ABCD));
    assertRefused("empty", () -> rand.pick(List.of()));
  }

  @Test
  void everyPermutationIsEquallyLikely() {
    assertEven(24, () -> rand.shuffled(ABCD));
    assertEquals(List.of(), rand.shuffled(List.of()));
    assertEquals(List.of("a"), rand.shuffled(Set.of("a")));
  }

  @Test
  void aCopyingShuffleLeavesItsInput() {
    List<String> input = Arrays.asList("a", null, "c", "d", "e", "f", "g", "h");
    List<String> before = new ArrayList<>(input);
    assertEquals(1, Collections.frequency(rand.shuffled(input), null));
    assertEquals(before, input);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A linked list takes its own path.
  void everyContainerGetsTheSameOrder() {
    List<Integer> items = IntStream.range(0, 50).boxed().toList();
    List<Integer> expected = Rand.seeded(2).shuffled(items);
    List<Integer> linked = new LinkedList<>(items);
    Integer[] boxes = items.toArray(Integer[]::new);
    int[] ints = IntStream.range(0, 50).toArray();
    long[] longs = LongStream.range(0, 50).toArray();
    double[] doubles = IntStream.range(0, 50).asDoubleStream().toArray();
    assertEquals(expected.subList(0, 9), Rand.seeded(2).sample(linked, 9));
    Rand.seeded(2).shuffle(linked);
    Rand.seeded(2).shuffle(boxes);
    Rand.seeded(2).shuffle(ints);
    Rand.seeded(2).shuffle(longs);
    Rand.seeded(2).shuffle(doubles);
    assertEquals(expected, linked);
    assertEquals(expected, List.of(boxes));
    assertArrayEquals(expected.stream().mapToInt(i -> i).toArray(), ints);
    assertArrayEquals(expected.stream().mapToLong(i -> i).toArray(), longs);
    assertArrayEquals(expected.stream().mapToDouble(i -> i).toArray(), doubles);
  }

  @Test
  void shufflesARange() {
    assertEven(6, () -> Arrays.toString(rand.shuffledRange(-1, 1)));
    int max = Integer.MAX_VALUE;
    int[] sorted = Arrays.stream(rand.shuffledRange(max - 2, max)).sorted().toArray();
    assertArrayEquals(new int[] {max - 2, max - 1, max}, sorted);
    assertRefused("uniqueRange", () -> rand.shuffledRange(Integer.MIN_VALUE, max));
  }

  @Test
  void samplesKOfN() {
    assertEven(12, () -> rand.sample(ABCD, 2));
    assertEven(20, () -> Arrays.toString(rand.sampleRange(-2, 2, 2)));
    assertEquals(List.of(), rand.sample(List.of(), 0));
    assertRefused("items (4), but is 5", () -> rand.sample(ABCD, 5));
    assertRefused("k must be 0 or more", () -> rand.sample(ABCD, -1));
    assertRefused("integers (3), but is 4", () -> rand.sampleRange(1, 3, 4));
  }

  @Test
  void costFollowsKForHugeAndForNearlyFullRanges() {
    long[] few = rand.sampleRange(0, 1L << 60, 10_000);
    assertEquals(10_000, Arrays.stream(few).filter(n -> n >>> 60 == 0).distinct().count());
    long[] all = Arrays.stream(rand.sampleRange(1, 20_000, 20_000)).sorted().toArray();
    assertArrayEquals(LongStream.rangeClosed(1, 20_000).toArray(), all);
    assertEquals(List.of("x", "x"), rand.sample(Collections.nCopies(Integer.MAX_VALUE, "x"), 2));
    assertEquals(Long.MAX_VALUE, rand.uniqueRange(Long.MIN_VALUE, Long.MAX_VALUE).remaining());
    assertEven(4, () -> rand.uniqueRange(Long.MIN_VALUE, Long.MAX_VALUE).next() >> 62);
  }

  @Test
  void uniqueSuppliersSayWhenTheyAreExhausted() {
    Unique<Long> range = rand.uniqueRange(Long.MAX_VALUE - 1, Long.MAX_VALUE);
    assertEquals(2, range.remaining());
    assertEquals(Set.of(Long.MAX_VALUE - 1, Long.MAX_VALUE), Set.of(range.get(), range.next()));
    assertFalse(range.hasNext());
    assertEquals(0, range.remaining());
    assertThrows(ExhaustedException.class, range::get);
    List<String> drawn = new ArrayList<>();
    rand.unique(ABCD).forEachRemaining(drawn::add);
    assertEquals(ABCD, drawn.stream().sorted().toList());
    assertFalse(rand.unique(List.of()).hasNext());
  }

  @Test
  void aUniqueSupplierNoticesAChangedList() {
    List<String> items = new ArrayList<>(ABCD);
    Unique<String> unique = rand.unique(items);
    items.remove(unique.next());
    assertThrows(ConcurrentModificationException.class, unique::next);
  }

  @Test
  void aReservoirIsAnEvenSample() {
    assertEven(12, () -> rand.reservoir(ABCD.iterator(), 2));
    assertEquals(List.of(), rand.reservoir(ABCD.iterator(), 0));
    assertRefused("items (4)", () -> rand.reservoir(ABCD.iterator(), Integer.MAX_VALUE));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.MIN_VALUE, 0x1p-1023, 1e-300, Double.MAX_VALUE / 5.5})
  void weightsKeepTheirRatiosAtAnyScale(double unit) {
    double[] weights = {unit, 0, 2 * unit, 5 * unit};
    Map<String, Double> once = Map.of("a", 1 / 8.0, "c", 2 / 8.0, "d", 5 / 8.0);
    assertChances(once, () -> rand.pick(ABCD, weights));
    assertChances(once, rand.picker(ABCD, weights));
    assertChances(
        Map.of(
            "ac", 2 / 56.0, "ad", 5 / 56.0, "ca", 2 / 48.0, "cd", 10 / 48.0, "da", 5 / 24.0, "dc",
            10 / 24.0),
        () -> String.join("", rand.sample(ABCD, weights, 2)));
  }

  @Test
  void tinyWeightsStillCompeteAfterAHugeOne() {
    double[] weights = {Double.MIN_VALUE, Double.MAX_VALUE, 3 * Double.MIN_VALUE, 0};
    assertChances(
        Map.of("bac", 0.25, "bca", 0.75), () -> String.join("", rand.sample(ABCD, weights, 3)));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, Long.MIN_VALUE})
  void aZeroWeightIsNeverChosen(long word) {
    Rand constant = Rand.on(() -> word);
    assertEquals("b", constant.pick(ABCD, new double[] {0, 3, 0, 0}));
    assertEquals(List.of("c", "b"), constant.sample(ABCD, new double[] {0, 1, 2, 0}, 2));
  }

  @Test
  void badWeightsAreRefused() {
    assertRefused("empty", () -> rand.pick(List.of(), new double[0]));
    assertRefused("as many as the items (4)", () -> rand.picker(ABCD, new double[3]));
    assertRefused("all be 0", () -> rand.pick(ABCD, new double[4]));
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertRefused("weights[2]", () -> rand.sample(ABCD, new double[] {1, 1, bad, 1}, 1));
    }
    assertRefused("positive weights (2)", () -> rand.sample(ABCD, new double[] {1, 0, 1, 0}, 3));
  }

  @Test
  void aPickerGivesTheItemsOfSinglePicks() {
    for (int size : new int[] {1, 2, 100, 20_000}) {
      Rand source = Rand.seeded(size);
      double[] weights = new double[size];
      Arrays.setAll(weights, i -> i % 3 == 1 ? 0 : Math.pow(source.uniform(), 30) * 1e300);
      List<Integer> items = IntStream.range(0, size).boxed().toList();
      Supplier<Integer> picker = Rand.seeded(1).picker(items, weights);
      Rand single = Rand.seeded(1);
      for (int i = 0; i < 500; i++) {
        assertEquals(single.pick(items, weights), picker.get());
      }
    }
  }

  @Test
  void longArraysGetTheOrderOfAList() {
    int[] array = IntStream.range(0, 2500).toArray();
    Rand ofList = Rand.seeded(1);
    Rand ofArray = Rand.seeded(1);
    List<Integer> list = ofList.shuffled(Arrays.stream(array).boxed().toList());
    ofArray.shuffle(array);
    assertEquals(list, Arrays.stream(array).boxed().toList());
    assertEquals(ofList.uniform(), ofArray.uniform());
  }
}
