package dev.variate.api;

/**
 * A distribution with atoms, which are single values of positive probability, that is not {@link
 * Distribution.Discrete}: either an atom is not an integer, or there is a continuous part too.
 *
 * <p>Its {@link #pdf} is the probability of x where x is an atom, and the density of the continuous
 * part everywhere else. That is the factor by which an observed x enters a likelihood.
 */
public interface MixedDistribution extends Distribution {
  /** The probability of exactly x, which is 0 unless x is an atom. */
  double mass(double x);

  /**
   * The least atom strictly above x, or positive infinity if there is none. To visit all atoms,
   * start from negative infinity.
   */
  double nextAtom(double x);
}
