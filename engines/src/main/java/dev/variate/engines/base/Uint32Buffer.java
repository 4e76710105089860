package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.engines.state.States;

/**
 * NumPy's 32-bit draws: the low half of a word, and next time its high half. Words and doubles
 * neither use nor clear the buffered half. It and its flag are the last two words of the state.
 */
public abstract class Uint32Buffer implements Algorithm {
  private boolean hasHalf;
  private int half;

  protected Uint32Buffer(int[] state) {
    hasHalf = States.inRange(state, state.length - 2, "has_uint32", 0, 1) == 1;
    half = state[state.length - 1];
  }

  /** A state that ends with no buffered half. */
  public static int[] fresh(long... numbers) {
    return States.concat(States.of(numbers), 0, 0);
  }

  @Override
  public final int nextInt() {
    hasHalf = !hasHalf;
    if (!hasHalf) {
      return half;
    }
    long word = nextLong();
    half = (int) (word >>> 32);
    return (int) word;
  }

  protected final void dropHalf() {
    hasHalf = false;
    half = 0;
  }

  protected final int[] withHalf(int[] state) {
    return States.concat(state, hasHalf ? 1 : 0, half);
  }
}
