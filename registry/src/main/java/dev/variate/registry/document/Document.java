package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.sampling.Correlation;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.ExpressionParser;
import dev.variate.registry.term.Term;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a configuration or a snapshot says, before any name is looked up. */
public sealed interface Document extends Serializable {
  /** The engine, the profile and where the stream starts. */
  Settings settings();

  /** Where the document was written. */
  Place place();

  /** One generator. */
  record Single(Term term, Settings settings, Place place) implements Document {
    /** The document of a term alone. */
    public static Single of(Term term) {
      return new Single(term, Settings.NONE, Place.NOWHERE);
    }

    /** The document of an expression alone. */
    public static Single of(String expression) {
      return of(ExpressionParser.parse(expression, Place.NOWHERE));
    }

    /** This document with other settings. */
    public Single with(Settings other) {
      return new Single(term, other, place);
    }

    /** This document with another term. */
    public Single with(Term other) {
      return new Single(other, settings, place);
    }

    /** Draws something else. Under the same name, the truncation and unspoken parameters stay. */
    public Single withExpression(String expression) {
      Term next = ExpressionParser.parse(expression, Place.NOWHERE);
      Term base = term.untruncated();
      if (!next.origin().isWholeText()
          || !Names.key(base.name().text()).equals(Names.key(next.name().text()))) {
        return with(next);
      }
      return next.hasArguments() ? with(term.withBase(next)) : this;
    }
  }

  /** Several generators under one seed, in the order written. */
  record Group(
      Map<String, Single> members,
      Settings settings,
      @Nullable Correlation correlation,
      Place place)
      implements Document {
    /** Copies the map. */
    public Group {
      members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    /** A set's snapshot. */
    public static Group of(
        Seed seed, Map<String, Single> members, @Nullable Correlation correlation) {
      return new Group(
          members, Settings.NONE.withSeed(Located.of(seed)), correlation, Place.NOWHERE);
    }
  }
}
