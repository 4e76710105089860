package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;
import static java.util.Objects.requireNonNull;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** The rules for an engine. */
record EngineChecks(Registry registry, EngineProvider provider) {
  private static final Seed SEED = Seed.of(1234);

  /** Counts that straddle the block sizes of buffered engines. */
  private static final int[] COUNTS = {0, 1, 2, 3, 5, 8, 31, 255, 311, 312, 625, 1024, 1500};

  private static final int WORDS = 1 << 17;

  List<Check> all() {
    return List.of(
        check("determinism", "one seed gives one stream", this::determinism),
        check("seeds", "seeds of every kind give streams of their own", this::seeds),
        check("state", "a state continues the stream after any mix of calls", this::state),
        check("bad-state", "a state that is short or would stick is refused", this::badState),
        check("copy", "a copy gives the same draws and shares nothing", this::copy),
        check("skip", "skipping equals drawing", this::skip),
        check("jump", "a jump depends on the state alone, and moves it", this::jump),
        check("children", "child streams differ, and depend on seed and key alone", this::children),
        check("json", "a snapshot continues the stream", this::json),
        check("serialization", "a serialized engine continues the stream", this::serialization),
        check("fill", "fills in uneven pieces equal single draws", this::fill),
        check("uniform-words", "bits, bytes and pairs of words are uniform", this::uniformWords),
        check("uniform-draws", "doubles and ints are uniform and in range", this::uniformDraws));
  }

  private Check check(String rule, String promise, Check.Body body) {
    return new Check(provider.name(), rule, promise, body);
  }

  private Engine seeded() {
    assume(provider.isSeedable(), "it takes no seed");
    return Engine.of(provider, SEED);
  }

  private Engine any() {
    return provider.isSeedable() ? seeded() : Engine.of(provider);
  }

  private Engine stateful() {
    assume(provider.stateLength() > 0, "it has no readable state");
    return any();
  }

  private static long[] words(Engine engine, int count) {
    return LongStream.range(0, count).map(i -> engine.nextLong()).toArray();
  }

  /** Draws of every kind, which leave half words and spare values behind if the engine has any. */
  private static long[] mixed(Engine engine, int count) {
    long[] draws = new long[count];
    for (int i = 0; i < count; i++) {
      draws[i] =
          switch (i % 5) {
            case 0 -> engine.nextInt();
            case 1 -> Double.doubleToLongBits(engine.nextGaussian());
            case 2 -> engine.nextLong();
            case 3 -> Double.doubleToLongBits(engine.nextDouble());
            default -> engine.nextInt(1000);
          };
    }
    return draws;
  }

  private void determinism() {
    Engine first = seeded();
    Engine second = seeded();
    long[] draws = mixed(first, 2000);
    requireSame(draws, mixed(second, 2000), "a second engine with the same seed");
    Engine named = registry.engine(provider.name(), Options.defaults().seed("1234"));
    requireSame(draws, mixed(named, 2000), "the registry's engine with the same seed");
  }

  private void seeds() {
    Map<String, Object> streams = new HashMap<>();
    requireOwnStream(streams, SEED, seeded());
    for (String text :
        List.of("Aa", "BB", "\u00e9t\u00e9 \ud83c\udfb2", "\u00e8t\u00e9 \ud83c\udfb2")) {
      requireOwnStream(streams, text, Engine.of(provider, Seed.of(text)));
    }
    List<Seed> numbers =
        List.of(
            Seed.of(0),
            Seed.of(1),
            Seed.of(2),
            Seed.of(-57),
            Seed.of(BigInteger.TEN.pow(30).add(BigInteger.valueOf(987))),
            Seed.ofList(11, 22),
            Seed.ofList(22, 11));
    for (Seed seed : numbers) {
      Engine engine;
      try {
        engine = Engine.of(provider, seed);
      } catch (IllegalArgumentException refusal) {
        // An engine that copies a published seeding may refuse numbers, but must say so.
        require(String.valueOf(refusal.getMessage()).contains("seed"), "unclear: ", refusal);
        continue;
      }
      requireOwnStream(streams, seed, engine);
    }
    Engine unseeded = Engine.of(provider);
    Engine again = Engine.of(provider, requireNonNull(unseeded.seed()));
    requireSame(words(unseeded, 8), words(again, 8), "the seed read back from an unseeded engine");
  }

  private static void requireOwnStream(Map<String, Object> streams, Object name, Engine engine) {
    long[] words = words(engine, 8);
    require(!isStuck(words), name, " leaves the engine stuck");
    Object twin = streams.put(Arrays.toString(words), name);
    if (twin != null) {
      throw Verdict.broken(twin, " and ", name, " give the same stream");
    }
  }

  private static boolean isStuck(long[] words) {
    return Arrays.stream(words).distinct().count() <= 2;
  }

  /** Runs a check on an engine at many points of its stream. */
  private void atManyPoints(Consumer<Engine> check) {
    for (int count : COUNTS) {
      Engine engine = stateful();
      mixed(engine, count);
      check.accept(engine);
    }
  }

  private void state() {
    atManyPoints(
        engine -> {
          int[] state = requireNonNull(engine.state());
          int[] kept = state.clone();
          long[] draws = mixed(engine, 700);
          require(Arrays.equals(kept, state), "a state changes after it was read");
          requireSame(draws, mixed(Engine.restore(provider, state, null), 700), "restored");
          engine.setState(state);
          requireSame(draws, mixed(engine, 700), "after setState");
          int[] shared = state.clone();
          requireSame(
              Arrays.copyOf(draws, 20), mixed(Engine.sharing(provider, shared), 20), "shared");
        });
  }

  private void badState() {
    int length = requireNonNull(stateful().state()).length;
    require(isRefused(new int[0]), "an empty state is accepted");
    for (int word : new int[] {0, -1}) {
      int[] state = new int[length];
      Arrays.fill(state, word);
      require(
          isRefused(state) || !isStuck(words(Engine.restore(provider, state, null), 64)),
          "a state of all " + (word == 0 ? "zeros" : "ones") + " is accepted, and sticks");
    }
  }

  private boolean isRefused(int[] state) {
    try {
      Engine.restore(provider, state, null);
      return false;
    } catch (IllegalArgumentException refusal) {
      return true;
    }
  }

  private void copy() {
    atManyPoints(
        engine -> {
          Engine copy = engine.copy();
          requireSame(mixed(engine, 700), mixed(copy, 700), "the copy");
        });
  }

  private void skip() {
    for (int count : COUNTS) {
      Engine drawn = seeded();
      Engine skipped = seeded();
      mixed(drawn, count % 4);
      mixed(skipped, count % 4);
      words(drawn, count);
      skipped.skip(count);
      requireSame(mixed(drawn, 10), mixed(skipped, 10), "after skip(" + count + ")");
      for (int i = 0; i < count; i++) {
        drawn.nextDouble();
      }
      skipped.skipDoubles(count);
      requireSame(mixed(drawn, 10), mixed(skipped, 10), "after skipDoubles(" + count + ")");
    }
    if (seeded().skipsQuickly()) {
      for (long far : new long[] {(1L << 31) - 5, (1L << 32) - 5, (1L << 62) - 5}) {
        Engine once = seeded();
        Engine twice = seeded();
        once.skip(far + 10);
        twice.skip(far / 2);
        twice.skip(far - far / 2);
        words(twice, 10);
        requireSame(words(twice, 10), words(once, 10), "after skip(" + (far + 10) + ")");
      }
    }
  }

  private void jump() {
    assume(any().canJump(), "it has no jump");
    Engine first = seeded();
    Engine second = seeded();
    first.jump();
    second.jump();
    long[] jumped = words(first, 8);
    requireSame(jumped, words(second, 8), "a second engine after a jump");
    require(
        Arrays.stream(words(seeded(), 2000)).noneMatch(word -> word == jumped[0]),
        "a jump lands within the first 2000 words");
  }

  private void children() {
    Engine used = seeded();
    mixed(used, 7);
    requireSame(words(seeded().child(3), 8), words(used.child(3), 8), "a child made after draws");
    Map<String, Object> streams = new HashMap<>();
    requireOwnStream(streams, "the parent", seeded());
    for (long index : new long[] {0, 1, 2, (1L << 40) + 7}) {
      requireOwnStream(streams, "child " + index, used.child(index));
    }
    for (String key : List.of("", "1", "Aa", "BB")) {
      requireOwnStream(streams, "child \"" + key + "\"", used.child(key));
    }
    requireOwnStream(streams, "child 1 of child 0", used.child(0).child(1));
    requireOwnStream(streams, "child 0 of another seed", used.reseeded(Seed.of(1235)).child(0));
  }

  private void json() {
    atManyPoints(
        engine -> {
          Generator saved = registry.generator(provider.name(), Options.defaults().prng(engine));
          Generator resumed = registry.fromJSON(requireNonNull(saved.toJSON()));
          requireSame(
              new Draws.OfValues(saved).take(700),
              new Draws.OfValues(resumed).take(700),
              "resumed");
        });
  }

  private void serialization() throws Exception {
    Engine engine = stateful();
    mixed(engine, 7);
    Engine read = Travel.serialized(engine, Engine.class);
    requireSame(mixed(engine, 700), mixed(read, 700), "the engine read back");
  }

  private void fill() {
    Engine single = seeded();
    Engine filled = seeded();
    for (int count : COUNTS) {
      long[] block = new long[count + 9];
      filled.fill(block, count);
      requireSame(Arrays.copyOf(words(single, count), count + 9), block, "fill of " + count);
      requireSame(mixed(single, count % 3), mixed(filled, count % 3), "after a fill of " + count);
    }
  }

  private void uniformWords() {
    long[] words = words(any(), WORDS);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      long[] bytes = new long[256];
      long[] pairs = new long[256];
      long[] halves = new long[256];
      for (int i = 0; i < WORDS; i += 2) {
        long word = words[i] >>> shift;
        bytes[(int) (word & 255)]++;
        bytes[(int) (words[i + 1] >>> shift & 255)]++;
        pairs[(int) (word & 15) << 4 | (int) (words[i + 1] >>> shift & 15)]++;
        halves[(int) (word & 15) << 4 | (int) (Long.rotateRight(words[i], shift + 32) & 15)]++;
      }
      Counts.requireEven(bytes, "the 8 bits from bit " + shift);
      Counts.requireEven(pairs, "the 4 bits from bit " + shift + " of successive words");
      Counts.requireEven(halves, "the 4 bits from bit " + shift + " and those 32 further on");
    }
  }

  private void uniformDraws() {
    Engine engine = any();
    long[] doubles = new long[100];
    long[] ints = new long[256];
    long[] bounded = new long[37];
    for (int i = 0; i < WORDS / 2; i++) {
      double x = engine.nextDouble();
      int below = engine.nextInt(bounded.length);
      require(x >= 0 && x < 1, "nextDouble gave ", x);
      require(below >= 0 && below < bounded.length, "nextInt(37) gave ", below);
      doubles[(int) (x * doubles.length)]++;
      ints[engine.nextInt() >>> 24]++;
      bounded[below]++;
    }
    Counts.requireEven(doubles, "the values of nextDouble");
    Counts.requireEven(ints, "the top 8 bits of nextInt");
    Counts.requireEven(bounded, "the values of nextInt(37)");
  }
}
