package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.api.Seed;
import dev.variate.engines.recurrence.Uint128;
import dev.variate.engines.state.NumpyFields;
import dev.variate.engines.state.SeedSequence;
import dev.variate.engines.state.States;

/**
 * What NumPy's two PCG engines (O'Neill 2014) share: a 128-bit congruential state and its odd
 * increment, their seeding, skip and jump.
 */
public abstract class Pcg extends Uint32Buffer implements Algorithm.Skippable, Algorithm.Jumpable {
  public static final int STATE_LENGTH = 10;
  public static final long MULTIPLIER_HIGH = 0x2360ed051fc65da4L;
  public static final long MULTIPLIER_LOW = 0x4385df649fccf645L;

  protected final long incrementHigh;
  protected final long incrementLow;
  protected long high;
  protected long low;

  protected Pcg(int[] state) {
    super(state);
    States.checkOdd(state, 7, "the low word of inc");
    high = States.longAt(state, 0);
    low = States.longAt(state, 1);
    incrementHigh = States.longAt(state, 2);
    incrementLow = States.longAt(state, 3);
  }

  /** Both engines seed with the full multiplier. */
  public static int[] seeded(Seed seed) {
    long[] words = SeedSequence.generate(seed, 4);
    Uint128 sequence = new Uint128(words[2], words[3]);
    Uint128 increment = sequence.plus(sequence).plus(Uint128.of(1));
    Uint128 start =
        increment
            .plus(new Uint128(words[0], words[1]))
            .times(new Uint128(MULTIPLIER_HIGH, MULTIPLIER_LOW))
            .plus(increment);
    return fresh(start.high(), start.low(), increment.high(), increment.low());
  }

  public static int[] fromNumpy(NumpyFields numpy) {
    int[] numbers = States.concat(numpy.words("state", 1, 128), numpy.words("inc", 1, 128));
    return States.concat(numbers, numpy.bufferedHalf());
  }

  protected abstract Uint128 multiplier();

  @Override
  public final void skip(long words) {
    advance(Uint128.of(words));
  }

  /** Moves ahead by 2^128 over the golden ratio, as NumPy's {@code jumped} does. */
  @Override
  public final void jump() {
    advance(new Uint128(0x9e3779b97f4a7c15L, 0xf39cc0605cedc835L));
    dropHalf();
  }

  private void advance(Uint128 steps) {
    Uint128 moved =
        new Uint128(high, low)
            .advanced(multiplier(), new Uint128(incrementHigh, incrementLow), steps);
    high = moved.high();
    low = moved.low();
  }

  @Override
  public final int[] state() {
    return withHalf(States.of(high, low, incrementHigh, incrementLow));
  }
}
