package dev.variate.registry.streams;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.syntax.Limits;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, reusable factory for streams of a generator's values: {@code
 * ValueStreams.of(generator).limit(10).separator(",").reader()}. Every kind of stream gives the
 * values that {@link Generator#next} would. Each setting returns a new factory.
 */
public final class ValueStreams {
  private static final int MAX_BUFFER = 1 << 16;

  private final Supplier<Generator> source;
  private final @Nullable Function<double[], Generator> family;
  private final Settings settings;

  /** Mutable only until it is passed to the constructor. */
  private static final class Settings {
    long limit = Long.MAX_VALUE;
    int bufferSize = 1024;
    String separator = "\n";
    Charset charset = StandardCharsets.UTF_8;
    ValueSupply.@Nullable Checkpoints checkpoints;

    Settings copy() {
      Settings copy = new Settings();
      copy.limit = limit;
      copy.bufferSize = bufferSize;
      copy.separator = separator;
      copy.charset = charset;
      copy.checkpoints = checkpoints;
      return copy;
    }
  }

  private ValueStreams(
      Supplier<Generator> source,
      @Nullable Function<double[], Generator> family,
      Settings settings) {
    this.source = source;
    this.family = family;
    this.settings = settings;
  }

  /** Streams that all draw from this generator, and advance it. */
  public static ValueStreams of(Generator generator) {
    Objects.requireNonNull(generator, "generator");
    return from(() -> generator);
  }

  /** Streams that each ask the supplier for their generator, such as {@code generator::copy}. */
  public static ValueStreams from(Supplier<Generator> generators) {
    return new ValueStreams(Objects.requireNonNull(generators, "generators"), null, new Settings());
  }

  /**
   * Streams that each get a new generator; with a seed in the options, all give the same values. A
   * bad expression is refused when a stream is opened.
   *
   * @param expression such as {@code "cauchy(2, 3)"}, or a bare name whose {@link #parameters} come
   *     later
   */
  public static ValueStreams of(Registry registry, String expression, Options options) {
    return new ValueStreams(
        () -> registry.generator(expression, options),
        values -> registry.generator(registry.distribution(expression, values), options),
        new Settings());
  }

  /**
   * Binds the named distribution's parameters, which are checked at once.
   *
   * @throws IllegalStateException if this factory was not made from a name
   */
  public ValueStreams parameters(double... values) {
    Function<double[], Generator> named = family;
    if (named == null) {
      throw new IllegalStateException("parameters need a factory made from a distribution's name");
    }
    double[] bound = values.clone();
    Generator unused = named.apply(bound);
    return new ValueStreams(() -> named.apply(bound), named, settings);
  }

  /** Ends each stream after that many values; by default it is endless. */
  public ValueStreams limit(long values) {
    Settings changed = settings.copy();
    changed.limit = Limits.atLeast(0, "limit", values);
    return new ValueStreams(source, family, changed);
  }

  /** The most values that a publisher or text stream draws ahead of its reader; by default 1024. */
  public ValueStreams bufferSize(int values) {
    Settings changed = settings.copy();
    changed.bufferSize = (int) Math.min(Limits.atLeast(1, "bufferSize", values), MAX_BUFFER);
    return new ValueStreams(source, family, changed);
  }

  /** What stands between two values in text; by default a newline. Nothing follows the last. */
  public ValueStreams separator(String separator) {
    TextBlocks.checkEncodable(separator, StandardCharsets.UTF_8);
    Settings changed = settings.copy();
    changed.separator = separator;
    return new ValueStreams(source, family, changed);
  }

  /** How {@link #inputStream} encodes its text; by default UTF-8. */
  public ValueStreams charset(Charset charset) {
    TextBlocks.checkEncodable("0", charset);
    Settings changed = settings.copy();
    changed.charset = charset;
    return new ValueStreams(source, family, changed);
  }

  /**
   * Calls back each time a stream has handed over {@code every} more values. The callback gets a
   * copy of the generator as it stood just after the last of them, whatever is buffered, and the
   * stream's count so far. The generator must have a state.
   */
  public ValueStreams onState(long every, ObjLongConsumer<Generator> callback) {
    Settings changed = settings.copy();
    changed.checkpoints =
        new ValueSupply.Checkpoints(
            Limits.atLeast(1, "every", every), Objects.requireNonNull(callback, "callback"));
    return new ValueStreams(source, family, changed);
  }

  /** The values one at a time; nothing is drawn ahead. */
  public PrimitiveIterator.OfDouble iterator() {
    return new ValueIterator(supply());
  }

  /**
   * The values in order, also when the stream is made parallel. With a state callback, one thread
   * draws them all.
   */
  public DoubleStream stream() {
    if (settings.checkpoints != null) {
      return StreamSupport.doubleStream(new ValueIterator(supply()), false);
    }
    Generator generator = source.get();
    return settings.limit == Long.MAX_VALUE ? generator.stream() : generator.stream(settings.limit);
  }

  /** As {@link #publisher(Executor)}, but signals on the thread that subscribes or requests. */
  public Flow.Publisher<Double> publisher() {
    return publisher(Runnable::run);
  }

  /**
   * A publisher that draws no more than was requested. Each subscriber gets a stream of its own;
   * subscribers on one generator share its values out among them.
   */
  public Flow.Publisher<Double> publisher(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    Supplier<ValueSupply> supplies = this::supply;
    return subscriber ->
        new ValueSubscription(subscriber, executor, supplies, settings.bufferSize).start();
  }

  /** The values as {@link NumberText text}, joined by the separator. */
  public Reader reader() {
    return new TextReader(text());
  }

  /**
   * The text of {@link #reader}, in the charset.
   *
   * @throws IllegalArgumentException if the charset cannot encode the separator
   */
  public InputStream inputStream() {
    TextBlocks.checkEncodable(settings.separator, settings.charset);
    return new TextInputStream(text(), settings.charset);
  }

  private TextBlocks text() {
    return new TextBlocks(supply(), settings.separator, settings.bufferSize);
  }

  private ValueSupply supply() {
    return new ValueSupply(source.get(), settings.limit, settings.checkpoints);
  }
}
