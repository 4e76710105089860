package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.LehmerSeeds;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * Integers built from an engine's raw outputs, read as digits in base 2^32 or, for minstd, 2^31 -
 * 2.
 */
final class BoundedIntegers {
  /** stdlib rejects any result above this, however large the range. */
  static final double GREATEST = 0x1p53 - 1;

  private final Engine engine;
  private final boolean minstd;
  private final double base;

  BoundedIntegers(Engine engine) {
    this.engine = engine;
    minstd = StdlibProfile.isMinstd(engine.name());
    base = minstd ? LehmerSeeds.GREATEST : 0x1p32;
  }

  /** A number from 0 to the top: by equal buckets, or digit by digit, the lowest first. */
  double upTo(double top) {
    if (top == 0) {
      return 0;
    }
    for (int round = 0; ; round = Rounds.after(round)) {
      double value =
          top < base
              ? Math.floor(digit() / Math.floor(base / (top + 1)))
              : digit() + base * upTo(Math.floor(top / base));
      if (value <= Math.min(top, GREATEST)) {
        return value;
      }
    }
  }

  private double digit() {
    // A minstd double is its raw output, less 1, over the base.
    return minstd
        ? Math.rint(engine.nextDouble() * LehmerSeeds.GREATEST)
        : (double) Integer.toUnsignedLong(engine.nextInt());
  }
}
