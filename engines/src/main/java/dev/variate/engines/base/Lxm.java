package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.engines.recurrence.Recurrence;
import dev.variate.engines.state.States;

/**
 * An LXM generator (Steele and Vigna 2021): the scrambled sum of a congruential and a linear
 * recurrence. The state is the first one's, then the second's.
 */
public abstract class Lxm<L extends Recurrence, X extends Recurrence>
    implements Algorithm.Skippable {
  protected final L lcg;
  protected final X linear;

  protected Lxm(L lcg, X linear) {
    this.lcg = lcg;
    this.linear = linear;
  }

  /** Doug Lea's mixing function. */
  public static long mix(long z) {
    z = (z ^ (z >>> 32)) * 0xdaba0b6eb09322e3L;
    z = (z ^ (z >>> 32)) * 0xdaba0b6eb09322e3L;
    return z ^ (z >>> 32);
  }

  @Override
  public final void skip(long words) {
    lcg.advance(words);
    linear.advance(words);
  }

  @Override
  public final int[] state() {
    return States.concat(lcg.state(), linear.state());
  }
}
