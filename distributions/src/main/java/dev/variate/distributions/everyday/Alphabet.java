package dev.variate.distributions.everyday;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points to make text from. It is never empty and holds no surrogate: a
 * call that would make it so throws {@link IllegalArgumentException}.
 *
 * <p>"Printable" means a graphic character of Unicode 13.0 on every JDK: a letter, mark, number,
 * punctuation, symbol or space. So it is no control, format character or line break.
 */
public final class Alphabet implements Serializable {
  private static final long serialVersionUID = 1;

  /** The first code point of each run of consecutive ones. */
  private final int[] starts;

  /** How many code points come before each run; then the total. */
  private final int[] before;

  private Alphabet(BitSet members, String description) {
    members.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    if (members.isEmpty()) {
      throw new IllegalArgumentException("an alphabet must not be empty, but " + description);
    }
    starts = members.stream().filter(c -> c == 0 || !members.get(c - 1)).toArray();
    before = new int[starts.length + 1];
    for (int i = 0; i < starts.length; i++) {
      before[i + 1] = before[i] + members.nextClearBit(starts[i]) - starts[i];
    }
  }

  private static final class Everything {
    static final Alphabet PRINTABLE = range(0, Character.MAX_CODE_POINT);
  }

  private static final class Ascii {
    static final Alphabet DIGITS = rawRange('0', '9');
    static final Alphabet LETTERS = rawRange('A', 'Z').plus(rawRange('a', 'z'));
    static final Alphabet ALPHANUMERIC = LETTERS.plus(DIGITS);
  }

  /** All printable characters. Most of them are Chinese, Japanese or Korean. */
  public static Alphabet printable() {
    return Everything.PRINTABLE;
  }

  /** The digits 0 to 9. */
  public static Alphabet digits() {
    return Ascii.DIGITS;
  }

  /** The 52 letters of ASCII. */
  public static Alphabet letters() {
    return Ascii.LETTERS;
  }

  /** The 62 letters and digits of ASCII. */
  public static Alphabet alphanumeric() {
    return Ascii.ALPHANUMERIC;
  }

  /** The code points of this text, printable or not. Their order and repeats do not matter. */
  public static Alphabet of(String characters) {
    BitSet members = new BitSet();
    Arrays.stream(codePoints(characters)).forEach(members::set);
    return new Alphabet(members, "the text is");
  }

  /** The printable characters from min to max, both included. */
  public static Alphabet range(int min, int max) {
    BitSet members = between(min, max);
    members.and(Printable.codePoints());
    return new Alphabet(members, "nothing is printable from " + name(min) + " to " + name(max));
  }

  /** All code points from min to max but surrogates, unassigned ones and controls too. */
  public static Alphabet rawRange(int min, int max) {
    return new Alphabet(between(min, max), name(min) + " to " + name(max) + " are surrogates");
  }

  /** The characters of both alphabets. */
  public Alphabet plus(Alphabet other) {
    BitSet members = members();
    members.or(other.members());
    return new Alphabet(members, "both parts are");
  }

  /**
   * The characters whose code points pass the test. A test such as {@link Character#isLetter(int)}
   * follows the JDK's Unicode version.
   */
  public Alphabet filter(IntPredicate test) {
    BitSet members = new BitSet();
    members().stream().filter(test).forEach(members::set);
    return new Alphabet(members, "no character passes the filter");
  }

  /**
   * The characters in which the regular expression is found, such as {@code [a-z0-9]}. Listed
   * characters and ranges are the same on every JDK; properties such as {@code \p{L}} follow its
   * Unicode version.
   */
  public Alphabet matching(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher("");
    return filter(c -> matcher.reset(Character.toString(c)).find());
  }

  /** The number of characters. */
  public int size() {
    return before[starts.length];
  }

  /** The characters in code point order, as a view to {@link Rand#sample sample} from. */
  public List<String> characters() {
    return new Characters();
  }

  private final class Characters extends AbstractList<String> implements RandomAccess {
    @Override
    public String get(int index) {
      return Character.toString(codePointAt(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return Alphabet.this.size();
    }
  }

  int codePointAt(int index) {
    int found = Arrays.binarySearch(before, index);
    int run = found >= 0 ? found : -found - 2;
    return starts[run] + index - before[run];
  }

  /** The code points of a text that is not empty and is well formed. */
  static int[] codePoints(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("the text to draw characters from must not be empty");
    }
    int[] codePoints = text.codePoints().toArray();
    for (int c : codePoints) {
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException(
            "the text must hold whole characters, but has the lone surrogate " + name(c));
      }
    }
    return codePoints;
  }

  private BitSet members() {
    BitSet members = new BitSet();
    for (int i = 0; i < starts.length; i++) {
      members.set(starts[i], starts[i] + before[i + 1] - before[i]);
    }
    return members;
  }

  private static BitSet between(int min, int max) {
    if (min < 0 || min > max || max > Character.MAX_CODE_POINT) {
      throw new IllegalArgumentException(
          "min and max must be code points (0 to 1114111) in order, but are "
              + min
              + " and "
              + max);
    }
    BitSet members = new BitSet();
    members.set(min, max + 1);
    return members;
  }

  private static String name(int codePoint) {
    return String.format("U+%04X", codePoint);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet alphabet
        && Arrays.equals(starts, alphabet.starts)
        && Arrays.equals(before, alphabet.before);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(before);
  }

  @Override
  public String toString() {
    return size() + " characters from " + name(starts[0]) + " to " + name(codePointAt(size() - 1));
  }
}
