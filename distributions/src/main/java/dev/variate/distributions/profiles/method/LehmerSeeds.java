package dev.variate.distributions.profiles.method;

import dev.variate.api.Seed;

/** Seeds for the JavaScript libraries, whose Lehmer engines take 1 to 2^31 - 2. */
public final class LehmerSeeds {
  /** The greatest seed, and the number of states. */
  public static final int GREATEST = Integer.MAX_VALUE - 1;

  private LehmerSeeds() {}

  /** A seed from the system's entropy. */
  public static int random() {
    return 1 + Math.floorMod(Seed.random().hashLongs(1)[0], GREATEST);
  }
}
