package dev.variate.engines.recurrence;

import dev.variate.engines.state.States;

/** The linear recurrence xoroshiro128 (Blackman and Vigna 2021); subclasses choose its shifts. */
public abstract class Xoroshiro128 implements LinearRecurrence {
  public long s0;
  public long s1;

  /** Starts from the last four words of a state. */
  public Xoroshiro128(int[] state) {
    States.checkNotZero(state, state.length - 4);
    load(state);
  }

  /** A copy that, if it never escapes a loop's method, the compiler keeps in registers. */
  public Xoroshiro128(Xoroshiro128 other) {
    copyFrom(other);
  }

  public final void copyFrom(Xoroshiro128 other) {
    s0 = other.s0;
    s1 = other.s1;
  }

  public final void step(int a, int b, int c) {
    long both = s0 ^ s1;
    s0 = Long.rotateLeft(s0, a) ^ both ^ (both << b);
    s1 = Long.rotateLeft(both, c);
  }

  @Override
  public final int[] state() {
    return States.of(s0, s1);
  }

  @Override
  public final void load(int[] state) {
    s0 = States.longAt(state, state.length / 2 - 2);
    s1 = States.longAt(state, state.length / 2 - 1);
  }

  /** The shifts of version 1.0, which the LXM engines use. */
  public static final class V1 extends Xoroshiro128 {
    public V1(int[] state) {
      super(state);
    }

    public V1(V1 other) {
      super(other);
    }

    @Override
    public void step() {
      step(24, 16, 37);
    }

    @Override
    public CharacteristicPolynomial polynomial() {
      return PolynomialHolder.POLYNOMIAL;
    }

    private static final class PolynomialHolder {
      static final CharacteristicPolynomial POLYNOMIAL =
          new V1(States.of(1, 2)).findPolynomial(128);
    }
  }
}
