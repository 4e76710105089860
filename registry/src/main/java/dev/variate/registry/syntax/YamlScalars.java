package dev.variate.registry.syntax;

import dev.variate.api.Seed;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types of unquoted scalars in the core schema of YAML 1.2, section 10.3 of its standard. */
final class YamlScalars {
  private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
  private static final Pattern BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");
  private static final Pattern RADIX = Pattern.compile("0x\\p{XDigit}++|0o[0-7]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\.\\d++|\\d++(\\.\\d*+)?+)([eE][-+]?+\\d++)?+");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");
  private static final Pattern OLD_OCTAL = Pattern.compile("[-+]?0\\d++");
  private static final Pattern OLD_BOOLEAN = Pattern.compile("(?i)yes|no|on|off");

  private YamlScalars() {}

  /** Null, a boolean, a number as {@link Numbers#parse} gives it, or else the text. */
  static @Nullable Object resolve(String text, Place place) {
    if (DECIMAL.matcher(text).matches()) {
      Number number = place.around(() -> Numbers.parse(text));
      if (OLD_OCTAL.matcher(text).matches()) {
        Warnings.warn(
            "leading zero " + text,
            place,
            Names.quote(text)
                + " is a decimal number in YAML 1.2, not octal or text; drop its leading zeros, or"
                + " put it in quotes");
      }
      return number;
    }
    if (RADIX.matcher(text).matches()) {
      if (text.length() > Limits.NUMBER) {
        throw place.error("a number is over the limit of " + Limits.NUMBER + " characters");
      }
      BigInteger integer = new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8);
      return place.around(() -> Numbers.of(integer));
    }
    if (NOT_FINITE.matcher(text).matches()) {
      return Numbers.parse(text.replace(".", ""));
    }
    if (BOOLEAN.matcher(text).matches()) {
      return text.toLowerCase(Locale.ROOT).equals("true");
    }
    return NULL.matcher(text).matches() ? null : text;
  }

  /** Warns where an unquoted seed is not what the same characters are elsewhere. */
  static void checkSeed(String text, Node node) {
    String seed = "the seed " + Names.quote(text);
    if (text.isEmpty()) {
      Warnings.warn("no seed", node.place(), "the seed is empty, so one is drawn from the system");
    } else if (RADIX.matcher(text).matches()) {
      Warnings.warn(
          "seed " + text,
          node.place(),
          seed + " is an integer in YAML, but text after --seed and in JSON; write decimal digits");
    } else if (OLD_BOOLEAN.matcher(text).matches()) {
      Warnings.warn(
          "seed " + text, node.place(), seed + " is text in YAML 1.2; put it in quotes to say so");
    } else if (node.value() instanceof String) {
      SeedWarnings.checkUnquoted(node.place().around(() -> Seed.of(text)), node.place());
    }
  }
}
