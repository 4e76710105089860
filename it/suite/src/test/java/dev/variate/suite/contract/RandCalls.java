package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;

import dev.variate.api.Seed;
import dev.variate.distributions.everyday.Alphabet;
import dev.variate.distributions.everyday.Rand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Calls of each of {@link Rand}'s drawing methods. A key starts with the method's name. */
final class RandCalls {
  private static final List<Integer> ITEMS = IntStream.range(0, 40).boxed().toList();
  private static final double[] WEIGHTS = ITEMS.stream().mapToDouble(i -> i % 7).toArray();

  private RandCalls() {}

  static Map<String, Function<Rand, Object>> all() {
    Map<String, Function<Rand, Object>> calls = new TreeMap<>();
    calls.put("uniform", r -> bits(r.uniform()));
    calls.put("uniform range", r -> bits(r.uniform(-2, 5)));
    calls.put("uniform widest", r -> bits(r.uniform(-1e308, 1.5e308)));
    calls.put("integer int", r -> r.integer(1, 6));
    calls.put("integer every int", r -> r.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
    calls.put("integer long", r -> r.integer(-(1L << 62), (1L << 62) + 5));
    calls.put("integer every long", r -> r.integer(Long.MIN_VALUE, Long.MAX_VALUE));
    calls.put("bool", r -> r.bool());
    calls.put("bool biased", r -> r.bool(0.3));
    calls.put("sign", Rand::sign);
    calls.put("draw", r -> bits(r.draw(REGISTRY.distribution("gamma(2.5, 1)"))));
    calls.put("transform", r -> bits(r.transform(u -> u * u)));
    calls.put("uuid", Rand::uuid);
    calls.put("pick", r -> r.pick(ITEMS));
    calls.put("pick weighted", r -> r.pick(ITEMS, WEIGHTS));
    calls.put("picker", r -> several(r.picker(ITEMS, WEIGHTS)));
    calls.put("sample few", r -> r.sample(ITEMS, 3));
    calls.put("sample most", r -> r.sample(ITEMS, 38));
    calls.put("sample weighted", r -> r.sample(ITEMS, WEIGHTS, 9));
    calls.put("sampleRange dense", r -> Arrays.toString(r.sampleRange(1, 12, 10)));
    calls.put("sampleRange sparse", r -> Arrays.toString(r.sampleRange(-5, 1L << 50, 10)));
    calls.put("reservoir", r -> r.reservoir(IntStream.range(0, 500).iterator(), 5));
    calls.put("shuffle list", r -> after(new ArrayList<>(ITEMS), r::shuffle));
    calls.put("shuffle objects", r -> List.of(after(ITEMS.toArray(), r::shuffle)));
    calls.put(
        "shuffle ints", r -> Arrays.toString(after(IntStream.range(0, 40).toArray(), r::shuffle)));
    calls.put(
        "shuffle longs",
        r -> Arrays.toString(after(LongStream.range(0, 40).toArray(), r::shuffle)));
    calls.put("shuffle doubles", r -> Digest.of(after(WEIGHTS.clone(), r::shuffle)));
    calls.put("shuffled", r -> r.shuffled(ITEMS));
    calls.put("shuffledRange", r -> Arrays.toString(r.shuffledRange(-3, 3000)));
    calls.put("unique", r -> several(r.unique(ITEMS)));
    calls.put("uniqueRange", r -> several(r.uniqueRange(-5, 1L << 50)));
    calls.put("character text", r -> r.character("aé€😀"));
    calls.put("character alphabet", r -> r.character(Alphabet.range(0x3b1, 0x3c9)));
    calls.put("codePoint", r -> r.codePoint(Alphabet.printable()));
    calls.put("text", r -> r.text(12));
    calls.put("text alphabet", r -> r.text(Alphabet.of("abc😀"), 12));
    calls.put("text lengths", r -> r.text(Alphabet.rawRange(32, 126), 0, 20));
    calls.put("child index", r -> r.child(r.integer(0, 1000)).uuid());
    calls.put("child key", r -> r.child(r.text(3)).uuid());
    calls.put("reseeded", r -> r.reseeded(Seed.of(r.integer(0, 1000))).uuid());
    calls.put("seeded integer", r -> Rand.seeded(r.integer(-1000, 1000)).uuid());
    calls.put("seeded text", r -> Rand.seeded(r.text(5)).uuid());
    calls.put("named", r -> Rand.named("sfc32", Seed.of(r.integer(0, 1000))).uuid());
    return calls;
  }

  /** Newer JDKs print some doubles with other digits. */
  private static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  private static <T> List<T> several(Supplier<T> source) {
    return Stream.generate(source).limit(30).toList();
  }

  private static <T> T after(T items, Consumer<T> change) {
    change.accept(items);
    return items;
  }
}
