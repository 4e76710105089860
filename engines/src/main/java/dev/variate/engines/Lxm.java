package dev.variate.engines;

import dev.variate.api.Algorithm;

/**
 * An LXM generator (Steele and Vigna 2021): the scrambled sum of a congruential and a linear
 * recurrence. The state is the first one's, then the second's.
 */
abstract class Lxm<L extends Recurrence, X extends Recurrence> implements Algorithm.Skippable {
  final L lcg;
  final X linear;

  Lxm(L lcg, X linear) {
    this.lcg = lcg;
    this.linear = linear;
  }

  /** Doug Lea's mixing function. */
  static long mix(long z) {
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
