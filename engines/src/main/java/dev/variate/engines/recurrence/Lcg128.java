package dev.variate.engines.recurrence;

import dev.variate.api.words.JdkTuning;
import dev.variate.engines.state.States;

/** The congruential part of the L128 engines: the first eight words of their state. */
public final class Lcg128 implements Recurrence {
  /** The multiplier is 2^64 plus this. */
  private static final long MULTIPLIER = 0xd605bbb58c8abbfdL;

  private final long incrementHigh;
  private final long incrementLow;
  private long high;
  private long low;

  public Lcg128(int[] state) {
    States.checkOdd(state, 3, "the low word of the increment");
    incrementHigh = States.longAt(state, 0);
    incrementLow = States.longAt(state, 1);
    high = States.longAt(state, 2);
    low = States.longAt(state, 3);
  }

  /** Steps, and returns the high half of the value before. */
  public long next() {
    long before = high;
    long product = low * MULTIPLIER;
    high =
        before * MULTIPLIER
            + (JdkTuning.multiplyHigh(low, MULTIPLIER)
                + low
                + incrementHigh
                + Uint128.carry(product, incrementLow));
    low = product + incrementLow;
    return before;
  }

  @Override
  public void advance(long steps) {
    Uint128 moved =
        new Uint128(high, low)
            .advanced(
                new Uint128(1, MULTIPLIER),
                new Uint128(incrementHigh, incrementLow),
                Uint128.of(steps));
    high = moved.high();
    low = moved.low();
  }

  @Override
  public int[] state() {
    return States.of(incrementHigh, incrementLow, high, low);
  }
}
