package dev.variate.distributions.composed.laws;

/** The values on one side of a point, with or without the point. That matters at an atom. */
enum Side {
  AT_MOST,
  BELOW,
  AT_LEAST,
  ABOVE;

  boolean isUpper() {
    return this == AT_LEAST || this == ABOVE;
  }

  /** Whether the line is cut just above the point, and not just below it. */
  boolean cutsAbove() {
    return this == AT_MOST || this == ABOVE;
  }

  static Side of(boolean upper, boolean cutsAbove) {
    return upper ? (cutsAbove ? ABOVE : AT_LEAST) : (cutsAbove ? AT_MOST : BELOW);
  }

  /** All other values. */
  Side complement() {
    return of(!isUpper(), cutsAbove());
  }

  /** This side after a change of sign. */
  Side mirror() {
    return of(!isUpper(), !cutsAbove());
  }
}
