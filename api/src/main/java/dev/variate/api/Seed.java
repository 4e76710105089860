package dev.variate.api;

import dev.variate.api.engine.SeedHash;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An integer of any size, a list of integers, or text; or a child of one of those. Text that is an
 * integer in its plain decimal form is that integer, so {@code "1234"} and {@code 1234} are one
 * seed, while {@code "007"} is text.
 */
public final class Seed implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most decimal digits in an integer of a seed. */
  public static final int MAX_DIGITS = 10_000;

  /** The most integers in a list, and the most characters in a text or key. */
  public static final int MAX_LENGTH = 1_000_000;

  /** The most steps from a seed to one of its descendants. */
  public static final int MAX_DEPTH = 1000;

  // No integer of MAX_DIGITS digits has more bits.
  private static final int MAX_BITS = 33_220;

  /** A {@code BigInteger}, a {@code BigInteger[]} or a {@code String}. */
  private final Serializable value;

  /** Each step is a {@code Long} or a {@code String}. */
  private final Serializable[] path;

  private Seed(Serializable value, Serializable... path) {
    this.value = value;
    this.path = path;
  }

  /** An integer seed. Zero and negative numbers are seeds like any other. */
  public static Seed of(long value) {
    return new Seed(BigInteger.valueOf(value));
  }

  /** An integer seed of any size. */
  public static Seed of(BigInteger value) {
    return new Seed(checkSize(value));
  }

  /** A text seed, or the integer that the text spells. */
  public static Seed of(String text) {
    if (!isPlainInteger(checkLength(text))) {
      return new Seed(text);
    }
    if (text.length() - (text.charAt(0) == '-' ? 1 : 0) > MAX_DIGITS) {
      throw tooManyDigits();
    }
    return of(new BigInteger(text));
  }

  /**
   * A seed as typed on a command line: integers with commas are a list, as {@code 1,2,3} or {@code
   * 7,}; a seed's {@link #toLiteral literal} is that seed; anything else is as {@link #of(String)}.
   */
  public static Seed parse(String text) {
    if (isList(text)) {
      return ofList(elements(text).map(part -> of(part).integer().orElseThrow()).toList());
    }
    return SeedLiteral.parse(text).orElseGet(() -> of(text));
  }

  static boolean isList(String text) {
    return text.contains(",") && elements(text).allMatch(Seed::isPlainInteger);
  }

  private static Stream<String> elements(String text) {
    String list = text.strip();
    int end = list.length() - (list.endsWith(",") ? 1 : 0);
    return Arrays.stream(list.substring(0, end).split(",", -1)).map(String::strip);
  }

  /** A list seed. A list of one is not the same seed as its element. */
  public static Seed ofList(long... values) {
    return ofList(Arrays.stream(values).mapToObj(BigInteger::valueOf).toList());
  }

  /** A list seed of integers of any size. */
  public static Seed ofList(List<BigInteger> values) {
    if (values.isEmpty() || values.size() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a seed list must hold 1 to " + MAX_LENGTH + " integers, but holds " + values.size());
    }
    return new Seed(values.stream().map(Seed::checkSize).toArray(BigInteger[]::new));
  }

  /** A 128-bit integer from the system's entropy. */
  public static Seed random() {
    return of(new BigInteger(128, Entropy.SOURCE));
  }

  private static final class Entropy {
    static final SecureRandom SOURCE = new SecureRandom();
  }

  /** The seed of the child stream with this index; no earlier child needs to exist. */
  public Seed child(long index) {
    if (index < 0) {
      throw new IllegalArgumentException("a child's index must be 0 or more, but is " + index);
    }
    return descend(index);
  }

  /** The seed of the child stream with this key. The key {@code "1"} is not the index 1. */
  public Seed child(String key) {
    return descend(checkLength(key));
  }

  private Seed descend(Serializable step) {
    if (path.length == MAX_DEPTH) {
      throw new IllegalArgumentException("child streams nest at most " + MAX_DEPTH + " deep");
    }
    Serializable[] longer = Arrays.copyOf(path, path.length + 1);
    longer[path.length] = step;
    return new Seed(value, longer);
  }

  /** The integer, if this is an integer seed and no child. */
  public Optional<BigInteger> integer() {
    return path.length == 0 && value instanceof BigInteger n ? Optional.of(n) : Optional.empty();
  }

  /** The integers, if this is a list seed and no child. */
  public Optional<List<BigInteger>> list() {
    return path.length == 0 && value instanceof BigInteger[] list
        ? Optional.of(List.of(list))
        : Optional.empty();
  }

  /** The text, or an integer's decimal digits, if this is neither a list nor a child. */
  public Optional<String> text() {
    return path.length == 0 && !(value instanceof BigInteger[])
        ? Optional.of(value.toString())
        : Optional.empty();
  }

  /** The seed that this one descends from, or this one if it is no child. */
  public Seed root() {
    return path.length == 0 ? this : new Seed(value);
  }

  /**
   * The steps from {@link #root} to this seed: a {@code Long} index or a {@code String} key each.
   */
  public List<Object> path() {
    return List.<Object>of((Object[]) path);
  }

  /** How many 32-bit integers the root takes up; text counts as UTF-8. At least 1. */
  public int length() {
    if (value instanceof String text) {
      return Math.max(1, (text.getBytes(StandardCharsets.UTF_8).length + 3) / 4);
    }
    List<BigInteger> integers =
        value instanceof BigInteger[] list ? List.of(list) : List.of((BigInteger) value);
    return integers.stream().mapToInt(n -> Math.max(1, (n.bitLength() + 31) / 32)).sum();
  }

  /** That many words of a SHA-256 hash of the whole seed. Different seeds give unrelated words. */
  public long[] hashLongs(int count) {
    long[] words = new long[count];
    ByteBuffer hash = SeedHash.bytes(value, path, count * Long.BYTES);
    for (int i = 0; i < count; i++) {
      words[i] = hash.getLong(i * Long.BYTES);
    }
    return words;
  }

  /** As {@link #hashLongs}, in 32-bit integers. */
  public int[] hashInts(int count) {
    int[] words = new int[count];
    SeedHash.bytes(value, path, count * Integer.BYTES).asIntBuffer().get(words);
    return words;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Seed seed
        && Objects.deepEquals(value, seed.value)
        && Arrays.equals(path, seed.path);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {value, path});
  }

  /**
   * Text that {@link #parse} reads as this very seed: the one to log, so that a run can be
   * repeated. It is {@link #toString} where that is unambiguous. A child's is like {@code
   * variate:3294/age}.
   */
  public String toLiteral() {
    return SeedLiteral.of(this);
  }

  /**
   * The integer, the text, or the list with commas; a child adds {@code /step} for each step. Two
   * seeds may look the same, so use {@link #toLiteral} for text that is to be read back.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(
        value instanceof BigInteger[] list
            ? Arrays.stream(list).map(BigInteger::toString).collect(Collectors.joining(","))
            : value);
    if (value instanceof BigInteger[] list && list.length == 1) {
      text.append(',');
    }
    for (Object step : path) {
      text.append('/').append(step);
    }
    return text.toString();
  }

  /** Builds the seed anew, so that a crafted stream meets the same checks as a caller. */
  private Object readResolve() throws InvalidObjectException {
    try {
      Seed seed =
          value instanceof BigInteger[] list
              ? ofList(List.of(list))
              : value instanceof BigInteger n ? of(n) : of((String) value);
      for (Object step : path) {
        seed = step instanceof Long index ? seed.child(index) : seed.child((String) step);
      }
      return seed;
    } catch (RuntimeException e) {
      throw Deserialization.refusal("seed", e);
    }
  }

  private static boolean isPlainInteger(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > first && (text.charAt(first) != '0' || text.length() == 1);
  }

  private static String checkLength(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a seed or key must have at most "
              + MAX_LENGTH
              + " characters, but has "
              + text.length());
    }
    return text;
  }

  private static BigInteger checkSize(BigInteger value) {
    if (value.bitLength() > MAX_BITS
        || (value.bitLength() > MAX_BITS - 4 && value.abs().toString().length() > MAX_DIGITS)) {
      throw tooManyDigits();
    }
    return value;
  }

  private static IllegalArgumentException tooManyDigits() {
    return new IllegalArgumentException("a seed must have at most " + MAX_DIGITS + " digits");
  }
}
