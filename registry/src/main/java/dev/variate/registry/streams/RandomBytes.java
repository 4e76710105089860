package dev.variate.registry.streams;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.syntax.Limits;
import java.io.InputStream;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, reusable factory for byte streams: {@code
 * RandomBytes.of(Mode.ALPHA).limit(100).inputStream()}. A stream's bytes do not depend on the read
 * sizes, the chunk size or the rate, and a limit only cuts them short. Each setting returns a new
 * factory.
 */
public final class RandomBytes {
  /** What the bytes are. */
  public enum Mode {
    /** {@code 0}: zero bytes. */
    ZEROS("0"),
    /** {@code 01}: the bytes 0 and 1 in turn. */
    ALTERNATING("01"),
    /** {@code random}: secure bytes from the system; with an engine or seed, as {@link #PSEUDO}. */
    RANDOM("random"),
    /** {@code pseudo}: the engine's raw output, as one long {@link Engine#nextBytes}. */
    PSEUDO("pseudo"),
    /** {@code alpha}: the letters a to z, all equally likely. */
    ALPHA("alpha"),
    /** {@code num}: the digits 0 to 9, all equally likely. */
    NUM("num"),
    /** {@code pregenerated}: slices from random places in 1 MiB of pseudorandom bytes. */
    PREGENERATED("pregenerated");

    private final String label;

    Mode(String label) {
      this.label = label;
    }

    /** The short name, such as {@code 01}. */
    public String label() {
      return label;
    }

    /** The mode with this label or constant's name, in any case. */
    public static Mode named(String name) {
      String key = name.strip().toLowerCase(Locale.ROOT);
      for (Mode mode : values()) {
        if (mode.label.equals(key) || mode.name().equalsIgnoreCase(key)) {
          return mode;
        }
      }
      List<String> labels = Arrays.stream(values()).map(Mode::label).toList();
      throw new IllegalArgumentException(
          "mode must be one of " + labels + ", but is \"" + name + "\"");
    }
  }

  private static final int DEFAULT_CHUNK = 1 << 16;
  private static final int MAX_CHUNK = 1 << 24;

  /** Only ever reseeded, so that a new stream need not scan for plugins again. */
  private static volatile @Nullable Engine prototype;

  private final Mode mode;
  private final @Nullable Supplier<Engine> engines;
  private final long limit;
  private final int chunkSize;
  private final double rate;

  private RandomBytes(
      Mode mode, @Nullable Supplier<Engine> engines, long limit, int chunkSize, double rate) {
    this.mode = mode;
    this.engines = engines;
    this.limit = limit;
    this.chunkSize = chunkSize;
    this.rate = rate;
  }

  /** Endless streams at full speed, each on the default engine with a seed from the system. */
  public static RandomBytes of(Mode mode) {
    Objects.requireNonNull(mode, "mode");
    return new RandomBytes(mode, null, Long.MAX_VALUE, DEFAULT_CHUNK, Double.POSITIVE_INFINITY);
  }

  /** Starts each stream on the default engine with this seed, instead of on an {@link #engine}. */
  public RandomBytes seed(Seed seed) {
    Objects.requireNonNull(seed, "seed");
    return new RandomBytes(mode, () -> defaultEngine(seed), limit, chunkSize, rate);
  }

  /** Draws every stream from this source, which is advanced, instead of from a {@link #seed}. */
  public RandomBytes engine(RandomGenerator source) {
    Engine engine = Engine.from(Objects.requireNonNull(source, "source"));
    return new RandomBytes(mode, () -> engine, limit, chunkSize, rate);
  }

  /** Ends each stream after exactly that many bytes. */
  public RandomBytes limit(long bytes) {
    return new RandomBytes(mode, engines, Limits.atLeast(0, "limit", bytes), chunkSize, rate);
  }

  /** The most bytes in one read, or in one write of {@code transferTo}; by default 65,536. */
  public RandomBytes chunkSize(int bytes) {
    int size = (int) Math.min(Limits.atLeast(1, "chunkSize", bytes), MAX_CHUNK);
    return new RandomBytes(mode, engines, limit, size, rate);
  }

  /** Makes reads wait, to keep to this rate. {@code transferTo} then flushes each write. */
  public RandomBytes rate(double bytesPerSecond) {
    if (!(bytesPerSecond > 0)) {
      throw new IllegalArgumentException("rate must be above 0, but is " + bytesPerSecond);
    }
    return new RandomBytes(mode, engines, limit, chunkSize, bytesPerSecond);
  }

  /** A new stream, for one thread. */
  public InputStream inputStream() {
    Throttle throttle =
        rate < Double.POSITIVE_INFINITY ? new Throttle(rate, Throttle.SYSTEM) : null;
    return new ByteInputStream(filler(), limit, chunkSize, throttle);
  }

  private ByteFiller filler() {
    return switch (mode) {
      case ZEROS -> block -> {};
      case ALTERNATING -> ByteFiller::alternate;
      case RANDOM -> engines == null ? new SecureRandom()::nextBytes : engines.get()::nextBytes;
      case PSEUDO -> nextEngine()::nextBytes;
      case ALPHA -> ByteFiller.letters(nextEngine());
      case NUM -> ByteFiller.digits(nextEngine());
      case PREGENERATED -> ByteFiller.slices(nextEngine());
    };
  }

  private Engine nextEngine() {
    return engines != null ? engines.get() : defaultEngine(Seed.random());
  }

  private static Engine defaultEngine(Seed seed) {
    Engine known = prototype;
    if (known == null) {
      known = Registry.load().engine("splittable", Options.defaults().seed(0));
      prototype = known;
    }
    return known.reseeded(seed);
  }
}
