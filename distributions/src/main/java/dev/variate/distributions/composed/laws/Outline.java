package dev.variate.distributions.composed.laws;

import dev.variate.api.Support;

/**
 * What is known of a law before any of its functions is called.
 *
 * @param hasCdf false if a part is a plugin that can only be sampled
 * @param hasPdf whether masses and densities are known
 * @param draws how many values of the innermost parts may be drawn to make one value of this law
 */
record Outline(Kind kind, Support support, boolean hasCdf, boolean hasPdf, double draws) {
  /** How the probability is spread. */
  enum Kind {
    CONTINUOUS,
    /** Atoms only, at integers. */
    INTEGERS,
    /** Atoms only, anywhere. */
    ATOMS,
    /** Atoms and a density. */
    MIXED;

    boolean hasAtoms() {
      return this != CONTINUOUS;
    }

    boolean hasDensity() {
      return this == CONTINUOUS || this == MIXED;
    }

    /** The kind of a mixture of the two. */
    Kind and(Kind other) {
      return this == other ? this : hasDensity() || other.hasDensity() ? MIXED : ATOMS;
    }

    /** The kind of one atom. */
    static Kind of(double atom) {
      return atom == Math.rint(atom) && atom >= -0x1p63 && atom < 0x1p63 ? INTEGERS : ATOMS;
    }
  }

  /** The outline of a law whose functions are all known. */
  static Outline of(Kind kind, double lower, double upper) {
    return new Outline(kind, new Support(lower + 0.0, upper + 0.0), true, true, 1);
  }

  /** The outline of a law that has just the functions that this one has. */
  Outline with(Kind otherKind, double lower, double upper) {
    return new Outline(otherKind, new Support(lower + 0.0, upper + 0.0), hasCdf, hasPdf, draws);
  }

  /** The outline of a law on integers, whose masses come from this one's cdf. */
  Outline onIntegers(Support integers) {
    return new Outline(Kind.INTEGERS, integers, hasCdf, hasCdf, draws);
  }

  /** The outline of an order statistic, whose density needs the cdf too. */
  Outline ordered(double ownDraws) {
    return new Outline(kind, support, hasCdf, hasCdf && hasPdf, ownDraws);
  }

  /** The outline of a mixture of the two. */
  Outline and(Outline other) {
    Support both =
        new Support(
            Math.min(support.lower(), other.support.lower()),
            Math.max(support.upper(), other.support.upper()));
    return new Outline(
        kind.and(other.kind),
        both,
        hasCdf && other.hasCdf,
        hasPdf && other.hasPdf,
        Math.max(draws, other.draws));
  }
}
