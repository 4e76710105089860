package dev.variate.registry.cli;

import dev.variate.api.Plugin;
import dev.variate.api.Seed;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.model.Signatures;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.sampling.SamplingDesign;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.syntax.SeedText;
import dev.variate.registry.syntax.SeedWarnings;
import dev.variate.registry.syntax.TextDecoder;
import dev.variate.registry.syntax.Warnings;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.Term;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that the command line needs beyond the exported API, so that it reads names, numbers and
 * seeds as configuration files do. It is no part of the API, and may change in any release.
 */
public final class CliSupport {
  /** The name of the default profile. */
  public static final String DEFAULT_PROFILE = Catalog.DEFAULT_PROFILE;

  /** The name of the default profile's engine. */
  public static final String DEFAULT_ENGINE = Catalog.DEFAULT_ENGINE;

  /** The names of the ways of sampling. */
  public static final List<String> SAMPLINGS = SamplingDesign.NAMES;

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

  /** As {@link Names#unknownPlugin}. */
  public static String unknownPlugin(String kind, String name, Collection<String> known) {
    return Names.unknownPlugin(kind, name, known);
  }

  /** As {@link Warnings#redirect}. */
  public static void redirectWarnings(Consumer<String> destination) {
    Warnings.redirect(destination);
  }

  /** As {@link Numbers#parse}: a {@code Double}, or a {@code BigDecimal} where digits matter. */
  public static Number parseNumber(String text) {
    return Numbers.parse(text);
  }

  /** The nearest double; a finite number beyond the range of doubles is refused. */
  public static double parseDouble(String text) {
    return Numbers.toDouble(Numbers.parse(text));
  }

  /** As {@link SeedText#parse}, with a warning if the text was probably meant as something else. */
  public static Seed parseSeed(String text) {
    Seed seed = SeedText.parse(text);
    SeedWarnings.checkFlag(seed, Place.NOWHERE);
    return seed;
  }

  /** As {@link TextDecoder#charset}. */
  public static Charset charset(byte[] start) {
    return TextDecoder.charset(start);
  }

  /** The name that an expression starts with, taken literally. */
  public static String nameOf(String expression) {
    return parse(expression).name().text();
  }

  /** Whether an expression gives any parameter. */
  public static boolean hasArguments(String expression) {
    return parse(expression).hasArguments();
  }

  /** Whether an expression is arithmetic, provided that no plugin has its {@link #nameOf name}. */
  public static boolean isArithmetic(String expression) {
    Term term = parse(expression);
    return !term.origin().isWholeText() || !ExpressionParser.asArithmetic(term).equals(term);
  }

  /** As {@link Signatures#spellings}: the other ways to give a family's parameters. */
  public static List<String> spellings(Family family) {
    return Signatures.spellings(family.provider());
  }

  /** As {@link Signatures#names}: every name that a family's parameters can be given by. */
  public static List<String> parameterNames(Plugin family) {
    return Signatures.names(family);
  }

  /** The family of vectors that an expression names, if it names one. */
  public static Optional<VectorDistributionProvider> vectorFamily(
      Registry registry, String expression) {
    try {
      return Optional.of(registry.vectorFamily(nameOf(expression)));
    } catch (IllegalArgumentException otherKind) {
      return Optional.empty();
    }
  }

  private static Term parse(String expression) {
    return ExpressionParser.parse(expression, Place.NOWHERE);
  }
}
