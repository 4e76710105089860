package dev.variate.engines.recurrence;

import dev.variate.engines.state.States;

/** The linear recurrence xoshiro256 (Blackman and Vigna 2021), without an output function. */
public class Xoshiro256 implements LinearRecurrence {
  public long s0;
  public long s1;
  public long s2;
  public long s3;

  /** Starts from the last eight words of a state. */
  public Xoshiro256(int[] state) {
    States.checkNotZero(state, state.length - 8);
    load(state);
  }

  /** A copy that, if it never escapes a loop's method, the compiler keeps in registers. */
  public Xoshiro256(Xoshiro256 other) {
    copyFrom(other);
  }

  public final void copyFrom(Xoshiro256 other) {
    s0 = other.s0;
    s1 = other.s1;
    s2 = other.s2;
    s3 = other.s3;
  }

  @Override
  public final void step() {
    long even = s2 ^ s0;
    long odd = s3 ^ s1;
    s0 ^= odd;
    s2 = even ^ (s1 << 17);
    s1 ^= even;
    s3 = Long.rotateLeft(odd, 45);
  }

  /** Moves 2^128 steps ahead. */
  public final void jump() {
    jumpBy(0x180ec6d33cfd0abaL, 0xd5a61266f0c9392cL, 0xa9582618e03fc9aaL, 0x39abdc4529b1661cL);
  }

  @Override
  public final int[] state() {
    return States.of(s0, s1, s2, s3);
  }

  @Override
  public final void load(int[] state) {
    int first = state.length / 2 - 4;
    s0 = States.longAt(state, first);
    s1 = States.longAt(state, first + 1);
    s2 = States.longAt(state, first + 2);
    s3 = States.longAt(state, first + 3);
  }

  @Override
  public final CharacteristicPolynomial polynomial() {
    return PolynomialHolder.POLYNOMIAL;
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL =
        new Xoshiro256(States.of(1, 2, 3, 4)).findPolynomial(256);
  }
}
