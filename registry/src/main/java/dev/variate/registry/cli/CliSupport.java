package dev.variate.registry.cli;

import dev.variate.api.Seed;
import dev.variate.registry.Family;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Expression;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.SeedText;
import dev.variate.registry.syntax.TextDecoder;
import java.nio.charset.Charset;
import java.util.Collection;

/**
 * All that the command line needs beyond the exported API, so that it reads names, numbers and
 * seeds as configuration files do. It is no part of the API, and may change in any release.
 */
public final class CliSupport {
  /** The name of the default profile. */
  public static final String DEFAULT_PROFILE = Catalog.DEFAULT_PROFILE;

  /** The name of the default profile's engine. */
  public static final String DEFAULT_ENGINE = Catalog.DEFAULT_ENGINE;

  private CliSupport() {}

  /** As {@link Names#key}: the form in which two spellings of a name are equal. */
  public static String key(String name) {
    return Names.key(name);
  }

  /** As {@link Names#quote}: a user's text, made fit for a message. */
  public static String quote(String text) {
    return Names.quote(text);
  }

  /** As {@link Names#unknownAmong}: the message for a name that is not among the known ones. */
  public static String unknown(String kind, String name, Collection<String> known) {
    return Names.unknownAmong(kind, name, known);
  }

  /** As {@link Numbers#parse}: a {@code Double}, or a {@code BigDecimal} where digits matter. */
  public static Number parseNumber(String text) {
    return Numbers.parse(text);
  }

  /** The nearest double; a finite number beyond the range of doubles is refused. */
  public static double parseDouble(String text) {
    return Numbers.toDouble(Numbers.parse(text));
  }

  /** As {@link SeedText#parse}. */
  public static Seed parseSeed(String text) {
    return SeedText.parse(text);
  }

  /** As {@link TextDecoder#charset}. */
  public static Charset charset(byte[] start) {
    return TextDecoder.charset(start);
  }

  /** The name that an expression calls. */
  public static String nameOf(String expression) {
    return Expression.parse(expression).name();
  }

  /** Whether an expression gives any parameter. */
  public static boolean hasArguments(String expression) {
    return !Expression.parse(expression).arguments().isEmpty();
  }

  /** The expression under the family's own name, with its defaults filled in. */
  public static String canonical(String expression, Family family) {
    return family.name() + Expression.parse(expression).arguments().bind(family.parameters());
  }
}
