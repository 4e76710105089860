package dev.variate.engines.recurrence;

import dev.variate.engines.state.States;

/** The congruential part of the L64 engines: the first four words of their state. */
public final class Lcg64 implements Recurrence {
  private static final long MULTIPLIER = 0xd1342543de82ef95L;

  private final long increment;
  private long value;

  public Lcg64(int[] state) {
    States.checkOdd(state, 1, "the low word of the increment");
    increment = States.longAt(state, 0);
    value = States.longAt(state, 1);
  }

  /** Steps, and returns the value before. */
  public long next() {
    long before = value;
    value = MULTIPLIER * before + increment;
    return before;
  }

  @Override
  public void advance(long steps) {
    value = Uint128.advanced(value, MULTIPLIER, increment, steps);
  }

  @Override
  public int[] state() {
    return States.of(increment, value);
  }
}
