package dev.variate.registry.document;

import java.util.Locale;

/** The keys of a document. */
public enum Key {
  TYPE,
  VERSION,
  NAME,
  PARAMS,
  TRUNCATE,
  PRNG,
  PROFILE,
  SEED,
  /** The steps from the seed to a child stream. */
  STREAM,
  STATE,
  /** What a profile's method holds beside the engine's state. */
  CARRY,
  SAMPLING,
  /** Which coordinate of a quasi-random sequence a generator takes. */
  DIMENSION,
  /** What a correlated generator needs to draw without its set. */
  LOADINGS,
  CORRELATION,
  COPULA,
  GENERATORS;

  /** As a document spells it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
