package dev.variate.api;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of {@link Seed#toLiteral}. A seed whose usual text would read as another seed is written
 * as {@code variate:root/step/step}, with percent escapes, which no shell or file needs to quote.
 */
final class SeedLiteral {
  private static final String PREFIX = "variate:";
  private static final Pattern ESCAPE = Pattern.compile("%(?:u([0-9A-F]{4})|([0-9A-F]{2}))");

  /** What would not survive being printed, copied and typed, or would read as a bracketed list. */
  private static final Pattern FRAGILE =
      Pattern.compile("(?s)\\A\\z|\\A\\h|\\h\\z|[\\v\\p{Cc}\\p{Cs}\\ufeff\\ufffd]|\\A\\[.*]\\z");

  private SeedLiteral() {}

  static String of(Seed seed) {
    if (seed.path().isEmpty() && seed.text().map(SeedLiteral::standsForItself).orElse(true)) {
      return seed.toString();
    }
    Seed root = seed.root();
    StringBuilder text = new StringBuilder(PREFIX);
    text.append(root.text().map(SeedLiteral::escape).orElseGet(root::toString));
    for (Object step : seed.path()) {
      text.append('/').append(step instanceof String key ? escapeKey(key) : step);
    }
    return text.toString();
  }

  private static boolean standsForItself(String text) {
    return !text.startsWith(PREFIX) && !FRAGILE.matcher(text).find() && !Seed.isList(text);
  }

  /** Only text that {@link #of} writes with the prefix is read, so that all other stays text. */
  static Optional<Seed> parse(String text) {
    if (!text.startsWith(PREFIX)) {
      return Optional.empty();
    }
    String[] parts = text.substring(PREFIX.length()).split("/", -1);
    try {
      Seed seed = Seed.isList(parts[0]) ? Seed.parse(parts[0]) : Seed.of(unescape(parts[0]));
      for (int i = 1; i < parts.length; i++) {
        String step = parts[i];
        seed = isIndex(step) ? seed.child(Long.parseLong(step)) : seed.child(unescape(step));
      }
      return of(seed).equals(text) ? Optional.of(seed) : Optional.empty();
    } catch (IllegalArgumentException beyondLimits) {
      return Optional.empty();
    }
  }

  private static boolean isIndex(String step) {
    return step.matches("[0-9]+");
  }

  /** The key {@code "1"} is not the index 1, so its first digit is escaped. */
  private static String escapeKey(String key) {
    return isIndex(key) ? escape(key.charAt(0)) + key.substring(1) : escape(key);
  }

  /** ASCII only, since what counts as a letter beyond it changes from JDK to JDK. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c < 0x80 && (Character.isLetterOrDigit(c) || "-_.".indexOf(c) >= 0);
      escaped.append(plain ? String.valueOf(c) : escape(c));
    }
    return escaped.toString();
  }

  private static String escape(char c) {
    HexFormat hex = HexFormat.of().withUpperCase();
    return c <= 0xff ? "%" + hex.toHexDigits((byte) c) : "%u" + hex.toHexDigits(c);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String digits = escape.group(escape.group(1) != null ? 1 : 2);
              return Matcher.quoteReplacement(Character.toString(Integer.parseInt(digits, 16)));
            });
  }
}
