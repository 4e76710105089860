package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.syntax.Arguments;
import dev.variate.registry.syntax.Expression;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Place;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a configuration or snapshot says, before any name is looked up. Null means "not said". It is
 * filled in while it is read or made; after that, only copies change.
 */
public final class Spec implements Serializable {
  private static final long serialVersionUID = 1;

  public @Nullable String name;
  public Arguments arguments = Arguments.NONE;
  public double @Nullable [] truncate;
  public @Nullable String prng;
  public @Nullable String profile;
  public @Nullable Seed seed;
  public @Nullable State state;
  public int @Nullable [] carry;

  /** The engine that the state was saved for, once {@link #prng} has been overridden. */
  public @Nullable String stateEngine;

  /** The members, if this is a set. */
  @SuppressWarnings("NonApiType") // The declared type must be serializable.
  public @Nullable LinkedHashMap<String, Spec> generators;

  private Place place = Place.NOWHERE;
  private @Nullable EnumMap<Key, Place> places;

  /** The spec of an expression alone. */
  public static Spec of(String expression) {
    Spec spec = new Spec();
    spec.replaceExpression(expression);
    return spec;
  }

  /** Draws something else from the same engine; the same name alone changes nothing. */
  public void replaceExpression(String text) {
    Expression expression = Expression.parse(text);
    boolean same = name != null && Names.key(name).equals(Names.key(expression.name()));
    if (!same) {
      name = expression.name();
      truncate = null;
      clearPlace(Key.NAME);
    }
    if (!same || !expression.arguments().isEmpty()) {
      arguments = expression.arguments();
      clearPlace(Key.PARAMS);
    }
  }

  /** Where this key was written, or else where the spec was. */
  public Place placeOf(Key key) {
    return places == null ? place : places.getOrDefault(key, place);
  }

  /** Says that the caller overrode this key, so no file is to blame for it. */
  public void clearPlace(Key key) {
    if (places != null || place.line() > 0 || !place.source().isEmpty()) {
      setPlace(key, Place.NOWHERE);
    }
  }

  /** Says where a key was written. */
  public void setPlace(Key key, Place where) {
    if (places == null) {
      places = new EnumMap<>(Key.class);
    }
    places.put(key, where);
  }

  void setPlace(Place where) {
    place = where;
  }

  /** A copy that can be changed; it shares its members, which cannot. */
  public Spec copy() {
    Spec copy = new Spec();
    copy.name = name;
    copy.arguments = arguments;
    copy.truncate = truncate;
    copy.prng = prng;
    copy.profile = profile;
    copy.seed = seed;
    copy.state = state;
    copy.carry = carry;
    copy.stateEngine = stateEngine;
    copy.generators = generators == null ? null : new LinkedHashMap<>(generators);
    copy.place = place;
    copy.places = places == null ? null : places.clone();
    return copy;
  }
}
