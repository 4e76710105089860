package dev.variate.distributions.everyday;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Seed;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Everyday draws from one engine: {@code Rand.seeded(42).integer(1, 6)}. A seed gives the same
 * results on every JDK. Integer ranges include both ends. Bad input is an {@link
 * IllegalArgumentException}.
 *
 * <p>{@link #shared()} is safe for any number of threads; every other instance is for one.
 */
public final class Rand implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Rand SHARED = new Rand(null);

  /** Null stands for the shared default, whichever engine that is at the time. */
  private final @Nullable Engine own;

  private Rand(@Nullable Engine own) {
    this.own = own;
  }

  /** The default engine with this seed. */
  public static Rand seeded(long seed) {
    return seeded(Seed.of(seed));
  }

  /**
   * The default engine with this seed; {@code "42"} is the seed 42. Any other text is a seed as it
   * stands, without a warning. To replay a logged seed, pass it through {@link Seed#parse}.
   */
  public static Rand seeded(String seed) {
    return seeded(Seed.of(seed));
  }

  /** The default engine with this seed. */
  public static Rand seeded(Seed seed) {
    return new Rand(Engine.of(EngineLookup.standard(), seed));
  }

  /** Draws from this engine or other generator, and advances it. */
  public static Rand on(RandomGenerator source) {
    return new Rand(Engine.from(source));
  }

  /** The engine of this name, with a seed from the system. */
  public static Rand named(String prng) {
    return new Rand(Engine.of(EngineLookup.named(prng)));
  }

  /** The engine of this name, with this seed. */
  public static Rand named(String prng, Seed seed) {
    return new Rand(Engine.of(EngineLookup.named(prng), seed));
  }

  /** The engine of this name, with this seed. */
  public static Rand named(String prng, long seed) {
    return named(prng, Seed.of(seed));
  }

  /**
   * The engine of this name, with this seed; any keys lead on to a {@link #child(String) child}.
   */
  public static Rand named(String prng, String seed, String... keys) {
    return named(prng, seedOf(seed, keys));
  }

  // The overloads for text and arrays have variable arity so that the compiler tries them last.
  // Otherwise a call whose argument fits any type, such as row.getAs("items"), would be ambiguous.
  private static Seed seedOf(String root, String[] keys) {
    Seed seed = Seed.of(root);
    for (String key : keys) {
      seed = seed.child(key);
    }
    return seed;
  }

  /** The thread-safe default. It has a seed from the system until it is reseeded or replaced. */
  public static Rand shared() {
    return SHARED;
  }

  /** Restarts the default's engine from this seed. */
  public static void reseedShared(Seed seed) {
    SharedDefault.reseed(seed);
  }

  /** Restarts the default's engine from this seed. */
  public static void reseedShared(long seed) {
    reseedShared(Seed.of(seed));
  }

  /** Restarts the default's engine from this seed, or from its child with these keys. */
  public static void reseedShared(String seed, String... keys) {
    reseedShared(seedOf(seed, keys));
  }

  /**
   * Makes this one's engine the default, for all threads, until the scope is closed; leave it open
   * to replace the default for good. Meanwhile, draw from the engine through {@link #shared()}.
   */
  public Scope useAsShared() {
    return own == null ? () -> {} : SharedDefault.push(own);
  }

  /** The time for which an engine is the default. Scopes nest, and may close in any order. */
  public interface Scope extends AutoCloseable {
    /** Gives the default back to the engine that had it, which goes on where it stopped. */
    @Override
    void close();
  }

  /** The engine behind the draws; for {@link #shared()}, a thread-safe view without state. */
  public Engine engine() {
    return own != null ? own : SharedDefault.VIEW;
  }

  /** The seed, or null if the engine has none. */
  public @Nullable Seed seed() {
    return current().seed();
  }

  /** A new instance on the same kind of engine, with another seed. */
  public Rand reseeded(Seed seed) {
    return new Rand(current().reseeded(seed));
  }

  /** A new instance on the same kind of engine, with another seed. */
  public Rand reseeded(long seed) {
    return reseeded(Seed.of(seed));
  }

  /** A new instance on the same kind of engine, with another seed or its child with these keys. */
  public Rand reseeded(String seed, String... keys) {
    return reseeded(seedOf(seed, keys));
  }

  /** An independent stream for a job or thread. It depends on the seed and the index alone. */
  public Rand child(long index) {
    return new Rand(current().child(index));
  }

  /** As {@link #child(long)}, by a text key. */
  public Rand child(String key) {
    return new Rand(current().child(key));
  }

  private Engine current() {
    return own != null ? own : SharedDefault.current();
  }

  /** A double in [0, 1). */
  public double uniform() {
    return engine().nextDouble();
  }

  /** A double in [min, max), or min if the two are equal. Both must be finite. */
  public double uniform(double min, double max) {
    if (!(min <= max && Double.isFinite(min) && Double.isFinite(max))) {
      throw new IllegalArgumentException(
          "min and max must be finite and in order, but are " + min + " and " + max);
    }
    if (min == max) {
      uniform(); // Later draws do not depend on the width of this range.
      return min;
    }
    return engine().nextDouble(min, max);
  }

  /** An integer from min to max, both included and all equally likely. */
  public int integer(int min, int max) {
    return (int) integer((long) min, (long) max);
  }

  /** An integer from min to max, both included and all equally likely. */
  public long integer(long min, long max) {
    Ranges.check("min", min, "max", max);
    return Ranges.draw(engine(), min, max);
  }

  /** True or false, equally likely. */
  public boolean bool() {
    return engine().nextLong() < 0;
  }

  /** True with probability p. */
  public boolean bool(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("p must be from 0 to 1, but is " + p);
    }
    return uniform() < p;
  }

  /** -1 or 1, equally likely. */
  public int sign() {
    return bool() ? 1 : -1;
  }

  /** A value of the distribution: the one that a generator on this engine would give. */
  public double draw(Distribution distribution) {
    return distribution instanceof ParametricDistribution
        ? distribution.sample(engine())
        : distribution.sampler().sample(engine().nextLong());
  }

  /** The function's value at a uniform number that is never 0 or 1, so its logarithm is finite. */
  public double transform(DoubleUnaryOperator function) {
    return function.applyAsDouble(Math.max(uniform(), 0x1p-54));
  }

  /** A version 4 UUID. It repeats with the seed, so it is no secret unless the engine is secure. */
  public UUID uuid() {
    long high = (engine().nextLong() & ~0xf000L) | 0x4000L;
    return new UUID(high, (engine().nextLong() >>> 2) | Long.MIN_VALUE);
  }

  /** One of the items, all equally likely. */
  public <T extends @Nullable Object> T pick(List<? extends T> items) {
    return items.get(index(items.size()));
  }

  /**
   * One of the items, all equally likely. The order of a hash set may change from run to run, so
   * items without an order of their own are sorted first, if they are comparable. For many picks,
   * copy the items to a list.
   */
  public <T extends @Nullable Object> T pick(Collection<? extends T> items) {
    return pick(StableOrder.of(items));
  }

  /** The item that a list would give: by these weights, or all equally likely if there are none. */
  public <T extends @Nullable Object> T pick(T[] items, Number... weights) {
    return items[index(items.length, weights)];
  }

  /** As {@link #pick(Object[], Number...)}. */
  public int pick(int[] items, Number... weights) {
    return items[index(items.length, weights)];
  }

  /** As {@link #pick(Object[], Number...)}. */
  public long pick(long[] items, Number... weights) {
    return items[index(items.length, weights)];
  }

  /** As {@link #pick(Object[], Number...)}. */
  public double pick(double[] items, Number... weights) {
    return items[index(items.length, weights)];
  }

  /** One of the items, as likely as its share of the weights. For many, use a {@link #picker}. */
  public <T extends @Nullable Object> T pick(List<? extends T> items, double[] weights) {
    return items.get(new Weights(weights, items.size()).pick(engine()));
  }

  private int index(int size) {
    if (size == 0) {
      throw new IllegalArgumentException("items must not be empty");
    }
    return integer(0, size - 1);
  }

  private int index(int size, Number[] weights) {
    if (weights.length == 0) {
      return index(size);
    }
    double[] values = Arrays.stream(weights).mapToDouble(Number::doubleValue).toArray();
    return new Weights(values, size).picker(engine()).getAsInt();
  }

  /**
   * Weighted picks with replacement, each in constant expected time. The items and weights are
   * copied.
   */
  public <T extends @Nullable Object> Supplier<T> picker(
      List<? extends T> items, double[] weights) {
    List<T> copy = new ArrayList<>(items);
    var index = new Weights(weights, copy.size()).picker(engine());
    return () -> copy.get(index.getAsInt());
  }

  /** The items at k different positions, in random order. */
  public <T extends @Nullable Object> List<T> sample(List<? extends T> items, int k) {
    Ranges.checkAvailable(k, items.size(), "items");
    Unique<T> unique = unique(items);
    List<T> chosen = new ArrayList<>(k);
    while (chosen.size() < k) {
      chosen.add(unique.next());
    }
    return chosen;
  }

  /** K weighted picks without replacement, in the order drawn. It takes O(n log k). */
  public <T extends @Nullable Object> List<T> sample(
      List<? extends T> items, double[] weights, int k) {
    int[] indexes = new Weights(weights, items.size()).sample(engine(), k);
    List<? extends T> indexed = Unique.indexed(items);
    List<T> chosen = new ArrayList<>(k);
    for (int index : indexes) {
      chosen.add(indexed.get(index));
    }
    return chosen;
  }

  /** K different integers from min to max, in random order. Time and memory follow k. */
  public long[] sampleRange(long min, long max, int k) {
    Unique<Long> unique = uniqueRange(min, max);
    Ranges.checkAvailable(k, unique.remaining(), "integers");
    long[] chosen = new long[k];
    Arrays.setAll(chosen, i -> unique.next());
    return chosen;
  }

  /** K of the iterator's items in random order, from one pass that holds only k of them. */
  public <T extends @Nullable Object> List<T> reservoir(Iterator<? extends T> items, int k) {
    return Shuffles.reservoir(engine(), items, k);
  }

  /** Shuffles in place; every order is equally likely. */
  public void shuffle(List<?> items) {
    Shuffles.list(engine(), items);
  }

  /** Shuffles in place, into the order that a list would get. */
  public <T extends @Nullable Object> void shuffle(T[] items) {
    shuffle(Arrays.asList(items));
  }

  /** Shuffles in place, into the order that a list would get. */
  public void shuffle(int[] items) {
    Shuffles.ints(engine(), items);
  }

  /** Shuffles in place, into the order that a list would get. */
  public void shuffle(long[] items) {
    Shuffles.longs(engine(), items);
  }

  /** Shuffles in place, into the order that a list would get. */
  public void shuffle(double[] items) {
    Shuffles.doubles(engine(), items);
  }

  /** A new list of the items in random order. */
  public <T extends @Nullable Object> List<T> shuffled(Collection<? extends T> items) {
    List<T> copy = new ArrayList<>(items);
    shuffle(copy);
    return copy;
  }

  /** All integers from min to max in random order. */
  public int[] shuffledRange(int min, int max) {
    int[] values = Ranges.all(min, max);
    shuffle(values);
    return values;
  }

  /** The item at each position once, in random order. The list must not change meanwhile. */
  public <T extends @Nullable Object> Unique<T> unique(List<? extends T> items) {
    return Unique.of(engine(), items);
  }

  /** Each integer from min to max once, in random order. */
  public Unique<Long> uniqueRange(long min, long max) {
    Ranges.check("min", min, "max", max);
    return new Unique<>(engine(), min, max, Long::valueOf);
  }

  /** One code point of the text, as a string; one that occurs twice is twice as likely. */
  public String character(String text) {
    int[] codePoints = Alphabet.codePoints(text);
    return Character.toString(codePoints[integer(0, codePoints.length - 1)]);
  }

  /** One character of the alphabet, as a string. */
  public String character(Alphabet alphabet) {
    return Character.toString(codePoint(alphabet));
  }

  /** One character of the alphabet, as a code point. */
  public int codePoint(Alphabet alphabet) {
    return alphabet.codePointAt(integer(0, alphabet.size() - 1));
  }

  /** That many {@link Alphabet#printable() printable} code points, from all of Unicode. */
  public String text(int length) {
    return text(Alphabet.printable(), length);
  }

  /** That many code points of the alphabet. */
  public String text(Alphabet alphabet, int length) {
    Ranges.checkCount("length", length);
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(codePoint(alphabet));
    }
    return text.toString();
  }

  /** Text from the alphabet; each length from minLength to maxLength is equally likely. */
  public String text(Alphabet alphabet, int minLength, int maxLength) {
    Ranges.checkCount("minLength", minLength);
    Ranges.check("minLength", minLength, "maxLength", maxLength);
    return text(alphabet, integer(minLength, maxLength));
  }

  @Override
  public String toString() {
    return (own == null ? "shared Rand on " : "Rand on ") + current();
  }
}
