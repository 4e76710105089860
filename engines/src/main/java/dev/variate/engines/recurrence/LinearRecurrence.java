package dev.variate.engines.recurrence;

import java.math.BigInteger;

/** A recurrence whose step is linear over GF(2), so that it skips in logarithmic time. */
public interface LinearRecurrence extends Recurrence {
  /** Below this, stepping is quicker than polynomial arithmetic. */
  int FEW_STEPS = 4096;

  /** Takes one step of the recurrence. */
  void step();

  /** Continues from a state in the form that {@link #state} gives. */
  void load(int[] state);

  /** The recurrence's characteristic polynomial. */
  CharacteristicPolynomial polynomial();

  /** Finds the polynomial, whose degree is the number of state bits, by stepping this instance. */
  default CharacteristicPolynomial findPolynomial(int degree) {
    return new CharacteristicPolynomial(
        degree,
        () -> {
          step();
          int[] state = state();
          return state[state.length - 1];
        });
  }

  @Override
  default void advance(long steps) {
    if (steps >= 0 && steps < FEW_STEPS) {
      for (long i = 0; i < steps; i++) {
        step();
      }
    } else {
      jumpBy(polynomial().power(new BigInteger(Long.toUnsignedString(steps))));
    }
  }

  /** Moves to the XOR of the coming states that the mask's bits pick, lowest bit first. */
  default void jumpBy(long... mask) {
    int[] sum = new int[state().length];
    for (int bit = 0; bit < mask.length * Long.SIZE; bit++) {
      if (CharacteristicPolynomial.hasTerm(mask, bit)) {
        int[] state = state();
        for (int i = 0; i < sum.length; i++) {
          sum[i] ^= state[i];
        }
      }
      step();
    }
    load(sum);
  }
}
