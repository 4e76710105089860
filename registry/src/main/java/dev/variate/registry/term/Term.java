package dev.variate.registry.term;

import dev.variate.api.names.BuiltIns;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A name and its arguments, before any name is looked up. Expressions, JSON and maps all become
 * terms, and a snapshot is written from one.
 *
 * @param depth follows from the arguments; it is kept so that no operator walks its operand again
 */
public record Term(
    Name name, List<Argument> positional, Map<String, Argument> named, Origin origin, int depth)
    implements Argument {
  /** The built-in that the key {@code truncate} stands for. */
  public static final String TRUNCATE = BuiltIns.PREFIX + "truncate";

  /** The built-in that a number stands for, where a distribution is wanted. */
  public static final String CONSTANT = BuiltIns.PREFIX + "constant";

  /** The built-in that arithmetic on a distribution stands for. */
  public static final String AFFINE = BuiltIns.PREFIX + "affine";

  /** Copies the arguments, and refuses a term that nests too deep. */
  public Term {
    positional = List.copyOf(positional);
    named = named.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(named));
    depth = depthOf(positional, named);
    if (depth > Limits.TERM_DEPTH) {
      throw new IllegalArgumentException(
          "distributions nest deeper than the limit of " + Limits.TERM_DEPTH);
    }
  }

  /** A term whose depth is worked out. */
  public Term(Name name, List<Argument> positional, Map<String, Argument> named, Origin origin) {
    this(name, positional, named, origin, 0);
  }

  /** A term that was made in code. */
  public static Term of(String name, List<Argument> positional) {
    return new Term(Name.of(name), positional, Map.of(), Origin.of(Place.NOWHERE));
  }

  /** Stands in where a document gives no name. */
  public static Term unnamed(Place place) {
    return new Term(new Name("", place, false), List.of(), Map.of(), Origin.of(place));
  }

  /** Whether this is {@link #unnamed}. */
  public boolean isUnnamed() {
    return name.text().isEmpty();
  }

  /** Whether any argument is given. */
  public boolean hasArguments() {
    return !positional.isEmpty() || !named.isEmpty();
  }

  /** This term, confined to an interval. */
  public Term truncate(double lower, double upper, Place place) {
    return new Term(
        new Name(TRUNCATE, place, false),
        List.of(this, new Scalar(lower), new Scalar(upper)),
        Map.of(),
        Origin.of(place));
  }

  /** The term that {@link #truncate} was applied to, or else this one. */
  public Term untruncated() {
    return name.text().equals(TRUNCATE)
            && positional.size() == 3
            && positional.get(0) instanceof Term base
        ? base
        : this;
  }

  /** Another term under this one's truncation, if it has one. */
  public Term withBase(Term base) {
    return isTruncation()
        ? new Term(name, List.of(base, positional.get(1), positional.get(2)), named, origin)
        : base;
  }

  /** Whether {@link #untruncated} is another term. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isTruncation() {
    return untruncated() != this;
  }

  private static int depthOf(List<Argument> positional, Map<String, Argument> named) {
    return 1
        + Stream.concat(positional.stream(), named.values().stream())
            .mapToInt(Argument::depth)
            .max()
            .orElse(0);
  }
}
