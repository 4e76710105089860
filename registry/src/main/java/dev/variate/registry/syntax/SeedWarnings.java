package dev.variate.registry.syntax;

import dev.variate.api.Seed;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns of text seeds that were probably meant as something else. Any text is a valid seed, and its
 * values are promised, so none of these can be refused.
 */
public final class SeedWarnings {
  /** No slip of the kinds below is longer, and the patterns need not scan a long text. */
  private static final int MAX_LENGTH = 200;

  /** A class of its own, so that an integer seed compiles no pattern. */
  private static final class Slips {
    /** What JSON reads as a number: 42.0, 1e3, +42. */
    static final Pattern DECIMAL =
        Pattern.compile("(?i)[+-]?(0|[1-9]\\d*)(\\.\\d*)?(e[+-]?\\d{1,2})?");

    /** What a programming language or a spreadsheet reads as an integer: 007, 0x1F, 1_000, 42L. */
    static final Pattern INTEGER =
        Pattern.compile("(?i)[+-]?(\\d[\\d_'\\h]*[ln]?|0x[\\p{XDigit}_]+l?|0o[0-7_]+|0b[01_]+)");

    static final Pattern PADDED = Pattern.compile("[\\h\\v\\ufeff]*(0|-?[1-9]\\d*)[\\h\\v]*");
    static final Pattern QUOTED = Pattern.compile("(?s)[\"'\u201c\u2018].*[\"'\u201d\u2019]");
    static final Pattern TRAILER = Pattern.compile("-?\\d+\\s*(;|#|//).*");
    static final Pattern VARIABLE =
        Pattern.compile("\\$\\{.*}|\\$\\(.*\\)|\\$(env:)?\\w+|%\\w+%|\\{\\{.*}}");

    /** An integer with a typeset minus sign or another script's digits. */
    static final Pattern TYPESET =
        Pattern.compile("(?!\\p{ASCII}*$)[-\u2212\u2013\uff0d]?\\p{Nd}+");

    /** Integers as NumPy or Python prints them, or with separators of thousands. */
    static final Pattern GROUPED =
        Pattern.compile(
            "\\[[\\d\\s-]*\\d\\s*]|\\([\\d\\s,-]*\\d[\\s,]*\\)|\\d{1,3}(,\\d{3})+|\\d{1,3}(\\.\\d{3}){2,}");

    static final Pattern NO_VALUE = Pattern.compile("(?i)null|none|nil|undefined|nan");

    /** As {@link Seed#toString} prints a child, unless it is a date. */
    static final Pattern CHILD = Pattern.compile("(?!\\d{1,4}/\\d{1,2}/\\d{2,4}$)-?\\d[\\d,]*/.+");
  }

  private SeedWarnings() {}

  /**
   * Checks a seed from any source.
   *
   * @param profile the name of the profile, or null for the default one
   */
  public static void check(Seed seed, @Nullable String profile, Place place) {
    String text = doubtfulText(seed);
    if (text == null) {
      return;
    }
    if (text.isBlank()) {
      warn(text, place, "is empty text, a fixed seed; leave it out to get one from the system");
    } else if (Slips.PADDED.matcher(text).matches()) {
      warn(text, place, "is text, not an integer, because of the white space in it");
    } else if (Slips.TYPESET.matcher(text).matches()) {
      warn(text, place, "is text, not an integer; type plain digits and a plain minus sign");
    } else if (Slips.VARIABLE.matcher(text).matches()) {
      warn(text, place, "is text; a variable in it was not replaced");
    } else if (text.startsWith("variate:") && text.contains("/")) {
      warn(
          text,
          place,
          "is text here; Seed.parse and --seed read a child's seed exactly as printed, and a file has the key stream");
    } else if (Slips.CHILD.matcher(text).matches()) {
      warn(
          text,
          place,
          "is text, not a child stream; name that with --stream, Options.child or the key stream");
    } else if (profile != null && (isNumber(text) || isList(text))) {
      warn(text, place, "is text here; for the values of " + profile + ", " + advice(text));
    }
  }

  /** Checks a flag's value, where no quotes show whether text was meant. */
  public static void checkFlag(Seed seed, Place place) {
    String text = doubtfulText(seed);
    if (text == null) {
      return;
    }
    if (Slips.QUOTED.matcher(text).matches()) {
      warn(text, place, "is text that includes the quotes; leave them out");
    } else if (Slips.TRAILER.matcher(text).matches()) {
      warn(text, place, "is text that includes what follows the digits");
    } else if (Slips.DECIMAL.matcher(text).matches()) {
      warn(text, place, "is text, not a number; " + advice(text));
    } else if (Slips.GROUPED.matcher(text).matches() && !isList(text)) {
      warn(text, place, "is text; write an integer in plain digits, or a list as [1, 2, 3]");
    } else if (Slips.NO_VALUE.matcher(text).matches()) {
      warn(text, place, "is text, a fixed seed; leave it out to get one from the system");
    }
  }

  /** Checks an unquoted value in a file, which other readers of that file may take as a number. */
  public static void checkUnquoted(Seed seed, Place place) {
    checkFlag(seed, place);
    String text = doubtfulText(seed);
    if (text != null && (isNumber(text) || isList(text)) && !Slips.PADDED.matcher(text).matches()) {
      warn(
          text, place, "is text, not " + (isList(text) ? "a list; " : "a number; ") + advice(text));
    }
  }

  private static @Nullable String doubtfulText(Seed seed) {
    Seed root = seed.root();
    return root.integer().isPresent()
        ? null
        : root.text().filter(text -> text.length() <= MAX_LENGTH).orElse(null);
  }

  private static boolean isNumber(String text) {
    return Slips.DECIMAL.matcher(text.strip()).matches()
        || Slips.INTEGER.matcher(text.strip()).matches();
  }

  private static boolean isList(String text) {
    return SeedText.parse(text).list().isPresent();
  }

  private static String advice(String text) {
    return isList(text)
        ? "write a list in brackets, without quotes"
        : "write the integer in plain decimal digits";
  }

  private static void warn(String text, Place place, String cause) {
    Warnings.warn("seed " + text, place, "the seed " + Names.quote(text) + " " + cause);
  }
}
