package dev.variate.registry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.Truncated;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.draw.FamilyCalls;
import dev.variate.registry.draw.ParameterArrays;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.Source;
import dev.variate.registry.draw.VaryingFill;
import dev.variate.registry.model.Model;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.term.ExpressionWriter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.PrimitiveIterator;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream of random values: a distribution on an engine. Single calls, fills in any pieces, skips
 * and streams all walk the same values. A generator is for one thread; give each thread a {@link
 * #child(long) child}.
 */
@SuppressWarnings("serial") // It is written as a SavedGenerator, so its base needs no constructor.
public final class Generator extends Cursor implements DoubleSupplier, Serializable {
  private static final long serialVersionUID = 1;

  // Not transient, so that Kryo fails at once instead of leaving an empty generator.
  @SuppressWarnings("serial")
  final Recipe recipe;

  private transient @Nullable ArrayFiller filler;

  /** Set at the first call with parameters, if the recipe allows the shortcut. */
  private transient @Nullable FamilyCalls calls;

  Generator(Recipe recipe, Engine engine, int @Nullable [] carry, boolean ownsEngine) {
    super(engine, recipe.open(engine, carry), ownsEngine && recipe.isPositional());
    this.recipe = recipe;
  }

  /** The next value. */
  public double next() {
    return take();
  }

  /** The same as {@link #next}. */
  @Override
  public double getAsDouble() {
    return next();
  }

  /**
   * The next value of a discrete distribution, as a whole number.
   *
   * @throws IllegalArgumentException unless it {@link #isWhole}
   */
  public long nextLong() {
    if (!isWhole()) {
      throw new IllegalArgumentException(
          name() + " is continuous; use next() instead of nextLong()");
    }
    double value = next();
    if (!(Math.abs(value) < 0x1p63)) {
      throw new IllegalArgumentException("the value " + value + " does not fit the type long");
    }
    return (long) value;
  }

  /**
   * The next value, with these parameters for this call only; NaN if they are invalid. Missing ones
   * take the distribution's defaults, not this generator's values. Under the default profile every
   * call takes one word, so no parameter shifts the later values.
   */
  public double nextWith(double... parameters) {
    FamilyCalls known = calls();
    return known != null
        ? known.sample(settledEngine().nextLong(), parameters)
        : nextByRecipe(parameters);
  }

  /** {@link #nextWith(double...)} with one parameter, which needs no array. */
  public double nextWith(double first) {
    FamilyCalls known = calls();
    return known != null ? known.sample(settledEngine().nextLong(), first) : nextByRecipe(first);
  }

  /** {@link #nextWith(double...)} with two parameters, which need no array. */
  public double nextWith(double first, double second) {
    FamilyCalls known = calls();
    return known != null
        ? known.sample(settledEngine().nextLong(), first, second)
        : nextByRecipe(first, second);
  }

  /** {@link #nextWith(double...)} with three parameters, which need no array. */
  public double nextWith(double first, double second, double third) {
    FamilyCalls known = calls();
    return known != null
        ? known.sample(settledEngine().nextLong(), first, second, third)
        : nextByRecipe(first, second, third);
  }

  /**
   * Gives the values of a loop over {@link #nextWith(double...)}. The parameters are arrays, as in
   * {@link Family#fill}.
   *
   * @throws IllegalArgumentException if an array has a wrong length; nothing is drawn then
   */
  public void fillWith(double[] out, double[]... parameters) {
    ParameterArrays arrays =
        new ParameterArrays(recipe.provider().parameters(), parameters, out.length, "out");
    FamilyCalls known = calls();
    if (known != null) {
      VaryingFill.fill(known, settledEngine(), out, arrays);
    } else {
      arrays.fill(out, this::nextByRecipe);
    }
  }

  private @Nullable FamilyCalls calls() {
    if (calls == null && recipe.usesFamilySampler()) {
      calls = new FamilyCalls(recipe.provider());
    }
    return calls;
  }

  private double nextByRecipe(double... parameters) {
    Source current = settled();
    Source once;
    try {
      once = recipe.with(parameters).open(engine, current.carry());
    } catch (IllegalArgumentException invalid) {
      int[] carry = recipe.pass(engine, current.carry());
      if (recipe.hasCarry() && recipe.profile() == null) {
        replaceSource(recipe.open(engine, carry));
      }
      return Double.NaN;
    }
    double value = once.next();
    if (recipe.hasCarry()) {
      replaceSource(recipe.open(engine, once.carry()));
    }
    return value;
  }

  /** Fills the array with the next values. */
  public void fill(double[] out) {
    take(out, 0, out.length);
  }

  /** Fills the array from index {@code from} up to but not including {@code to}. */
  public void fill(double[] out, int from, int to) {
    if (from < 0 || from > to || to > out.length) {
      throw new IllegalArgumentException(
          "from " + from + " and to " + to + " are not a range within a length of " + out.length);
    }
    take(out, from, to);
  }

  /** Fills the array with the next values, as {@link ElementType#FLOAT32} rounds them. */
  public void fill(float[] out) {
    filler().fill(settled(), ElementType.FLOAT32, out);
  }

  /** Fills the array from a discrete distribution. */
  public void fill(long[] out) {
    filler().fill(settled(), ElementType.INT64, out);
  }

  /** Fills the array from a discrete distribution; one whose values may not fit is refused. */
  public void fill(int[] out) {
    filler().fill(settled(), ElementType.INT32, out);
  }

  /**
   * As {@link #fill(int[])}, in {@link ElementType#INT8}. For raw bytes use {@link
   * Engine#nextBytes}.
   */
  public void fill(byte[] out) {
    filler().fill(settled(), ElementType.INT8, out);
  }

  /** Fills every place of a buffer or setter, in order. */
  public void fill(Target target) {
    fillStrided(target, target.length, 1, 0);
  }

  /** Puts {@code count} values a stride apart. With a negative stride they end at index 0. */
  public void fillStrided(Target target, int count, int stride) {
    filler().fill(settled(), target, count, stride, stride < 0 ? (1L - count) * stride : 0);
  }

  /**
   * Puts value i at {@code offset + i * stride}. A count of 0 or less changes nothing, and a stride
   * of 0 keeps the last value. Bounds are checked before anything is drawn.
   */
  public void fillStrided(Target target, int count, int stride, int offset) {
    filler().fill(settled(), target, count, stride, offset);
  }

  /**
   * Fills nested arrays of any rank, such as a {@code double[][]} or {@code int[][][]}, in order.
   */
  public <T> void fillRows(T[] rows) {
    filler().fillRows(settled(), rows);
  }

  /** A new array of this shape, filled row by row. */
  public ShapedArray array(ElementType type, int... shape) {
    filler().narrowing(type);
    ShapedArray array = new ShapedArray(type, shape);
    filler().fill(settled(), type, array.flat);
    return array;
  }

  /** As {@link #parallelFill(double[], ForkJoinPool)}, on the common pool. */
  public void parallelFill(double[] out) {
    parallelFill(out, ForkJoinPool.commonPool());
  }

  /**
   * Gives the values and final state of {@link #fill(double[])}, on the pool's threads. Under a
   * profile other than the default the values depend on each other, so one thread draws them.
   */
  public void parallelFill(double[] out, ForkJoinPool pool) {
    settled().fill(out, pool);
  }

  /** Passes that many values. */
  public void skip(long count) {
    settled().skip(Limits.atLeast(0, "count", count));
  }

  /** Whether {@link #skip} takes constant or logarithmic time. */
  public boolean skipsQuickly() {
    return recipe.skipsQuickly(engine);
  }

  /** The values without end. The generator advances as they are taken. */
  public DoubleStream stream() {
    return stream(ValueSpliterator.ENDLESS);
  }

  /** The next {@code count} values. A parallel stream gives the same ones, in the same order. */
  public DoubleStream stream(long count) {
    return StreamSupport.doubleStream(
        new ValueSpliterator(this, Limits.atLeast(0, "count", count)), false);
  }

  /** The values without end. The generator advances as they are taken. */
  public PrimitiveIterator.OfDouble iterator() {
    return new PrimitiveIterator.OfDouble() {
      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public double nextDouble() {
        return Generator.this.next();
      }
    };
  }

  /** A generator that gives the same values from here on, and shares nothing with this one. */
  public Generator copy() {
    return new Generator(recipe, settledEngine().copy(), settled().carry(), true);
  }

  /** The same distribution on the engine's {@link Engine#child(long) child} with this index. */
  public Generator child(long index) {
    return new Generator(recipe, engine.child(index), null, true);
  }

  /** The same distribution on the engine's {@link Engine#child(String) child} with this key. */
  public Generator child(String key) {
    return new Generator(recipe, engine.child(key), null, true);
  }

  /** The registered name of the distribution, or of the engine if there is none. */
  public String name() {
    if (recipe.model() instanceof Model.Registered model) {
      return recipe.catalog().nameOf(model.provider());
    }
    return recipe.distribution() == null ? engine.name() : recipe.distribution().toString();
  }

  /** The distribution; null for an engine's own doubles, or if parameters come with each call. */
  public @Nullable Distribution distribution() {
    return recipe.distribution();
  }

  /** Whether the values are whole numbers. */
  public boolean isWhole() {
    return recipe.distribution() instanceof Distribution.Discrete;
  }

  /** The name of the profile. */
  public String profile() {
    Profile profile = recipe.profile();
    return profile == null ? Catalog.DEFAULT_PROFILE : recipe.catalog().nameOf(profile);
  }

  /** The way of sampling. A correlated member of a set has {@code inversion} for the default. */
  public String sampling() {
    return recipe.scheme().effective().toString();
  }

  /** Whether a set's {@code correlation} ties these values to those of other generators. */
  public boolean isCorrelated() {
    return recipe.scheme().loadings() != null;
  }

  /**
   * The live engine: drawing from it advances this generator. From then on {@link #next} is slower,
   * since it can no longer draw ahead; fills keep their speed.
   */
  public Engine engine() {
    return exposedEngine();
  }

  /** The name of the engine. */
  public String engineName() {
    return engine.name();
  }

  /** The seed, also if it was drawn from the system. Null as {@link Engine#seed} is. */
  public @Nullable Seed seed() {
    return engine.seed();
  }

  /** The seed's {@link Seed#length}, or null if there is no seed. */
  public @Nullable Integer seedLength() {
    Seed seed = seed();
    return seed == null ? null : seed.length();
  }

  /** Whether there is a state to read, copy and save: false for a foreign or secure source. */
  public boolean hasState() {
    return engine.hasState();
  }

  /**
   * A copy of the engine's state, or null unless it {@link #hasState has one}. What a profile's
   * method holds beside it, such as a spare normal, and the position within a run of the sampling,
   * are in {@link #toJSON} only.
   */
  public int @Nullable [] state() {
    return settledEngine().state();
  }

  /** Continues from this state, as {@link Engine#setState}; an invalid one changes nothing. */
  public void setState(int[] state) {
    settledEngine().setState(state);
    settled().discardSpare();
  }

  /** The number of 32-bit integers in the state, or null if there is none. */
  public @Nullable Integer stateLength() {
    int[] state = state();
    return state == null ? null : state.length;
  }

  /** The number of bytes in the state, or null if there is none. */
  public @Nullable Integer byteLength() {
    Integer words = stateLength();
    return words == null ? null : words * Integer.BYTES;
  }

  /**
   * A snapshot from which {@link Registry#fromJSON} continues, or null unless it {@link #hasState
   * has a state}.
   *
   * @throws IllegalStateException if no registered provider would make the same distribution or
   *     engine again
   */
  public @Nullable String toJSON() {
    Document snapshot = snapshot();
    return snapshot == null ? null : DocumentWriter.write(snapshot);
  }

  Document.@Nullable Single snapshot() {
    return hasState() ? recipe.snapshot(settledEngine(), settled().carry()) : null;
  }

  @Override
  public String toString() {
    Model model = recipe.model();
    if (model instanceof Model.EngineDoubles) {
      return engine.toString();
    }
    if (model instanceof Model.Bound bound && !bound.parts().isEmpty()) {
      return new ExpressionWriter(recipe.catalog()::shorten).write(model.term()) + " on " + engine;
    }
    String limits =
        recipe.distribution() instanceof Truncated t
            ? " in [" + t.lower() + ", " + t.upper() + "]"
            : "";
    return name()
        + (model instanceof Model.Bound bound ? bound.parameters() : "")
        + limits
        + " on "
        + engine;
  }

  private ArrayFiller filler() {
    if (filler == null) {
      filler = new ArrayFiller(recipe.distribution());
    }
    return filler;
  }

  private Object writeReplace() {
    return SavedGenerator.of(recipe, settledEngine(), settled().carry());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a generator is read through its saved form");
  }

  @JsonValue
  Object toJackson() {
    return JacksonBinding.write(toJSON());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Generator fromJackson(Object value) {
    return JacksonBinding.registry().generator(JacksonBinding.read(value));
  }
}
