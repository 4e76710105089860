package dev.variate.distributions.everyday;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Draws values of any kind again until they meet its conditions: {@code Producer.of(() ->
 * rand.integer(1, 49)).filter(n -> n != 13).set(6)}.
 *
 * <p>A call that adds a condition or setting returns a new producer, with nothing remembered or
 * counted yet; their order does not matter. When a value's retries are used up, or the source is
 * exhausted, the producer is <em>exhausted</em>, and throws {@link ExhaustedException} unless told
 * to {@link #orStop stop} or {@link #orElse fall back}. A producer is for one thread.
 *
 * @param <T> the type of the values, which are never null
 */
public final class Producer<T> implements Supplier<T>, Iterable<T> {
  private static final int DEFAULT_RETRIES = 10_000;

  private final Supplier<? extends T> source;
  private final Set<T> recent = new LinkedHashSet<>();

  // Settings: assigned only on a fresh copy, before it is handed out.
  private Predicate<T> test = value -> true;
  private ObjIntConsumer<T> listener = (value, retries) -> {};
  private int window;
  private int maxRetries = DEFAULT_RETRIES;
  private boolean stops;
  private @Nullable Supplier<? extends T> fallback;

  private long accepted;
  private long rejected;
  private long exhausted;

  /** Set if the last attempt ended because the source itself was exhausted. */
  private @Nullable ExhaustedException sourceEnd;

  private Producer(Supplier<? extends T> source) {
    this.source = source;
  }

  /** The source's values, as yet without conditions. */
  public static <T> Producer<T> of(Supplier<? extends T> source) {
    return new Producer<>(Objects.requireNonNull(source, "source"));
  }

  /** Only values that pass this test too. */
  public Producer<T> filter(Predicate<? super T> test) {
    Producer<T> copy = copy();
    copy.test = this.test.and(test);
    return copy;
  }

  /**
   * Only values in whose {@code toString()} the regular expression is found; anchor it to match the
   * whole. Properties such as {@code \p{L}} follow the JDK's Unicode version.
   */
  public Producer<T> matching(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return filter(value -> pattern.matcher(value.toString()).find());
  }

  /** No value twice. */
  public Producer<T> distinct() {
    return distinct(Integer.MAX_VALUE);
  }

  /** No value that is among the latest {@code window} given; only those are remembered. */
  public Producer<T> distinct(int window) {
    Ranges.checkCount("window", window);
    Producer<T> copy = copy();
    copy.window = window;
    return copy;
  }

  /** No value that the collection holds at the time. The collection is only read. */
  public Producer<T> excluding(Collection<?> values) {
    return filter(value -> !values.contains(value));
  }

  /** Only values that are new to the collection; each is then added to it. */
  public Producer<T> newTo(Collection<? super T> seen) {
    return excluding(seen).onValue((value, retries) -> seen.add(value));
  }

  /** How often one value may be drawn again after its first attempt; by default 10,000. */
  public Producer<T> maxRetries(int maxRetries) {
    Ranges.checkCount("maxRetries", maxRetries);
    Producer<T> copy = copy();
    copy.maxRetries = maxRetries;
    return copy;
  }

  /** On exhaustion, iterators, streams, lists and sets end early. */
  public Producer<T> orStop() {
    Producer<T> copy = copy();
    copy.stops = true;
    copy.fallback = null;
    return copy;
  }

  /** On exhaustion, the fallback's value is given, unchecked and not remembered. */
  public Producer<T> orElse(Supplier<? extends T> fallback) {
    Producer<T> copy = copy();
    copy.stops = false;
    copy.fallback = Objects.requireNonNull(fallback, "fallback");
    return copy;
  }

  /** Tells the listener each accepted value, and how many were rejected just before it. */
  public Producer<T> onValue(ObjIntConsumer<? super T> listener) {
    ObjIntConsumer<T> earlier = this.listener;
    Producer<T> copy = copy();
    copy.listener =
        (value, retries) -> {
          earlier.accept(value, retries);
          listener.accept(value, retries);
        };
    return copy;
  }

  private Producer<T> copy() {
    Producer<T> copy = new Producer<>(source);
    copy.test = test;
    copy.listener = listener;
    copy.window = window;
    copy.maxRetries = maxRetries;
    copy.stops = stops;
    copy.fallback = fallback;
    return copy;
  }

  /**
   * The next value.
   *
   * @throws ExhaustedException on exhaustion without a fallback
   */
  @Override
  public T get() {
    return tryGet().orElseThrow(this::exhaustion);
  }

  /** The next value, or nothing on exhaustion without a fallback. */
  public Optional<T> tryGet() {
    return Optional.ofNullable(attempt(Set.of()));
  }

  /** The next values; endless unless exhaustion stops it. */
  @Override
  public Iterator<T> iterator() {
    return Spliterators.iterator(spliterator());
  }

  /** The next values; endless unless exhaustion stops it. They are drawn on demand, in order. */
  public Stream<T> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Spliterator<T> spliterator() {
    return new Values();
  }

  /** The next {@code size} values. */
  public List<T> list(int size) {
    Ranges.checkCount("size", size);
    List<T> values = new ArrayList<>();
    for (Values walk = new Values(); values.size() < size; ) {
      if (!walk.tryAdvance(values::add)) {
        break;
      }
    }
    return values;
  }

  /**
   * That many different values, in the order drawn.
   *
   * @throws ExhaustedException also if the set needs a fallback that it already holds
   */
  public Set<T> set(int size) {
    Ranges.checkCount("size", size);
    Set<T> values = new LinkedHashSet<>();
    while (values.size() < size) {
      T value = attempt(values);
      if (value == null && stops) {
        break;
      }
      if (value == null || !values.add(value)) {
        throw exhaustion();
      }
    }
    return values;
  }

  /** The attempts so far. */
  public Stats stats() {
    return new Stats(accepted, rejected, exhausted);
  }

  /**
   * What became of a producer's attempts.
   *
   * @param accepted the values that met the conditions
   * @param rejected the values that did not
   * @param exhausted how often the retries or the source ran out
   */
  public record Stats(long accepted, long rejected, long exhausted) {}

  /** A value that is not yet taken, else the fallback's, else null. */
  private @Nullable T attempt(Set<T> taken) {
    sourceEnd = null;
    for (long retries = 0; retries <= maxRetries; retries++) {
      T value;
      try {
        value = Objects.requireNonNull(source.get(), "a producer's source gave null");
      } catch (ExhaustedException e) {
        sourceEnd = e;
        break;
      }
      if (!taken.contains(value) && !recent.contains(value) && test.test(value)) {
        accepted++;
        remember(value);
        listener.accept(value, (int) retries);
        return value;
      }
      rejected++;
    }
    exhausted++;
    return fallback == null
        ? null
        : Objects.requireNonNull(fallback.get(), "a producer's fallback gave null");
  }

  private void remember(T value) {
    if (window > 0 && recent.add(value) && recent.size() > window) {
      recent.remove(recent.iterator().next());
    }
  }

  private ExhaustedException exhaustion() {
    if (sourceEnd != null) {
      return sourceEnd;
    }
    return new ExhaustedException(
        "no value met the conditions in "
            + (maxRetries + 1L)
            + " attempts, after "
            + accepted
            + " that did; loosen them or raise maxRetries");
  }

  /** It never splits, so a parallel stream draws no more than a sequential one. */
  private final class Values implements Spliterator<T> {
    private boolean stopped;

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      T value = stopped ? null : attempt(Set.of());
      if (value != null) {
        action.accept(value);
      } else if (stops) {
        stopped = true;
      } else {
        throw exhaustion();
      }
      return !stopped;
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
      return null;
    }

    @Override
    public long estimateSize() {
      return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
      return ORDERED | NONNULL;
    }
  }
}
