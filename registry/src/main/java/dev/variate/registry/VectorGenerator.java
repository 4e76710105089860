package dev.variate.registry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.document.Document;
import dev.variate.registry.document.DocumentWriter;
import dev.variate.registry.draw.Recipe;
import dev.variate.registry.draw.VectorSource;
import dev.variate.registry.model.Model;
import dev.variate.registry.model.VectorModel;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Limits;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream of random vectors: a {@link VectorDistribution} on an engine. Single calls, fills in any
 * pieces, skips and streams all walk the same vectors. A generator is for one thread; give each
 * thread a {@link #child(long) child}.
 *
 * <p>A {@linkplain VectorDistribution.Sequence sequence} has an end. A call that would go past it
 * is refused, and changes nothing.
 */
public final class VectorGenerator implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most coordinates that {@link #fillRows} draws at once. */
  private static final int BUFFER = 1 << 14;

  private final transient Catalog catalog;

  // Not transient, so that Kryo fails at once instead of leaving an empty generator.
  @SuppressWarnings("serial")
  private final VectorModel model;

  private final transient Engine engine;
  private final transient VectorSource source;
  private final transient int dimension;

  VectorGenerator(Catalog catalog, VectorModel model, Engine engine, int @Nullable [] carry) {
    this.catalog = catalog;
    this.model = model;
    this.engine = engine;
    dimension = (int) Limits.atLeast(1, "the dimension", model.distribution().dimension());
    source = VectorSource.open(model.distribution(), engine, carry);
  }

  /** The number of coordinates in a vector. */
  public int dimension() {
    return dimension;
  }

  /** The next vector, in a new array. Fills are several times faster. */
  public double[] next() {
    double[] vector = new double[dimension];
    source.fill(vector, 0, 1);
    return vector;
  }

  /** Fills the array with the next vectors, row by row. It must hold whole vectors. */
  public void fill(double[] rows) {
    fill(rows, 0, rows.length);
  }

  /** As {@link #fill(double[])}, from index {@code from} up to but not including {@code to}. */
  public void fill(double[] rows, int from, int to) {
    if (from < 0 || from > to || to > rows.length) {
      throw new IllegalArgumentException(
          "from " + from + " and to " + to + " are not a range within a length of " + rows.length);
    }
    source.fill(rows, from, vectorsIn(to - from));
  }

  /** Fills each row with the next vector. Every row's length must be the dimension. */
  public void fillRows(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != dimension) {
        throw new IllegalArgumentException(
            "each row must have %s places, but row %s has %s"
                .formatted(dimension, i, rows[i].length));
      }
    }
    source.checkAhead(rows.length);
    int most = Math.min(rows.length, Math.max(1, BUFFER / dimension));
    double[] block = new double[most * dimension];
    for (int done = 0; done < rows.length; ) {
      int count = Math.min(most, rows.length - done);
      source.fill(block, 0, count);
      for (int i = 0; i < count; i++) {
        System.arraycopy(block, i * dimension, rows[done++], 0, dimension);
      }
    }
  }

  /** As {@link #parallelFill(double[], ForkJoinPool)}, on the common pool. */
  public void parallelFill(double[] rows) {
    parallelFill(rows, ForkJoinPool.commonPool());
  }

  /** Gives the vectors and final state of {@link #fill(double[])}, on the pool's threads. */
  public void parallelFill(double[] rows, ForkJoinPool pool) {
    if (vectorsIn(rows.length) > 0) {
      source.fill(rows, pool);
    }
  }

  private int vectorsIn(int length) {
    if (length % dimension != 0) {
      throw new IllegalArgumentException(
          "the length to fill must be a multiple of the dimension "
              + dimension
              + ", but is "
              + length);
    }
    return length / dimension;
  }

  /** Skips that many vectors. */
  public void skip(long count) {
    source.skip(Limits.atLeast(0, "count", count));
  }

  /** Whether {@link #skip} takes constant or logarithmic time. */
  public boolean skipsQuickly() {
    return distribution() instanceof VectorDistribution.Sequence || engine.skipsQuickly();
  }

  /** The next {@code count} vectors, in order. The generator advances as they are taken. */
  public Stream<double[]> stream(long count) {
    return StreamSupport.stream(
        Spliterators.spliterator(
            Stream.generate(this::next).limit(Limits.atLeast(0, "count", count)).iterator(),
            count,
            Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  /** A generator that gives the same vectors from here on, and shares nothing with this one. */
  public VectorGenerator copy() {
    return new VectorGenerator(catalog, model, engine.copy(), source.carry());
  }

  /**
   * The same distribution on the engine's {@link Engine#child(long) child} with this index. A
   * sequence starts again, under another randomisation.
   */
  public VectorGenerator child(long index) {
    return new VectorGenerator(catalog, model, engine.child(index), null);
  }

  /** As {@link #child(long)}, on the engine's {@link Engine#child(String) child} with this key. */
  public VectorGenerator child(String key) {
    return new VectorGenerator(catalog, model, engine.child(key), null);
  }

  /** The registered name of the distribution. */
  public String name() {
    return model instanceof VectorModel.Named named
        ? catalog.nameOf(named.provider())
        : distribution().toString();
  }

  /** The distribution. */
  public VectorDistribution distribution() {
    return model.distribution();
  }

  /** Whether the coordinates are integers. */
  public boolean isWhole() {
    return distribution() instanceof VectorDistribution.Discrete;
  }

  /** The name of the engine. */
  public String engineName() {
    return engine.name();
  }

  /** The seed, also if it was drawn from the system. Null as {@link Engine#seed} is. */
  public @Nullable Seed seed() {
    return engine.seed();
  }

  /** Whether there is a state to copy and save: false for a foreign or secure source. */
  public boolean hasState() {
    return engine.hasState();
  }

  /**
   * A snapshot from which {@link Registry#vectorGenerator(Configuration)} continues, or null unless
   * it {@link #hasState has a state}.
   *
   * @throws IllegalStateException if no registered provider would make the same distribution or
   *     engine again
   */
  public @Nullable String toJSON() {
    Document snapshot = snapshot();
    return snapshot == null ? null : DocumentWriter.write(snapshot);
  }

  Document.@Nullable Single snapshot() {
    if (!hasState()) {
      return null;
    }
    Recipe words = new Recipe(catalog, null, new Model.EngineDoubles());
    return words.snapshot(engine, source.carry()).with(model.term());
  }

  @Override
  public String toString() {
    return name() + " in " + dimension + " dimensions on " + engine;
  }

  private Object writeReplace() {
    return SavedVectorGenerator.of(model, engine, source.carry());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a generator is read through its saved form");
  }

  @JsonValue
  Object toJackson() {
    return JacksonBinding.write(toJSON());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static VectorGenerator fromJackson(Object value) {
    return JacksonBinding.registry().vectorGenerator(JacksonBinding.read(value));
  }
}
