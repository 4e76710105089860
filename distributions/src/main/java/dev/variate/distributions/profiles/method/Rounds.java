package dev.variate.distributions.profiles.method;

/** Ends a rejection loop that would never end, as on a source that always gives one value. */
public final class Rounds {
  // The slowest method that a profile admits accepts one proposal in about 10^4.
  private static final int LIMIT = 1_000_000;

  private Rounds() {}

  /** The number of the next round, unless there have been too many. */
  public static int after(int round) {
    if (round >= LIMIT) {
      throw new IllegalArgumentException(
          "this profile's method found no value in a million rounds: the prng is constant or"
              + " nearly so, or the parameters are too extreme for it; profile v1 has no such limit");
    }
    return round + 1;
  }
}
