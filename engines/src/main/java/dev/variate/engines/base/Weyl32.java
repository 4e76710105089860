package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.engines.state.States;

/** A 32-bit counter that grows by an odd constant; a subclass scrambles it into the output. */
public abstract class Weyl32 implements Uint32Doubles, Algorithm.Skippable {
  private final int increment;
  private int counter;

  protected Weyl32(int counter, int increment) {
    this.counter = counter;
    this.increment = increment;
  }

  protected abstract int scramble(int value);

  @Override
  public final int nextInt() {
    counter += increment;
    return scramble(counter);
  }

  @Override
  public final void fill(long[] words, int count) {
    int local = counter;
    for (int i = 0; i < count; i++) {
      words[i] = States.join(scramble(local + increment), scramble(local + 2 * increment));
      local += 2 * increment;
    }
    counter = local;
  }

  @Override
  public final void skip(long words) {
    skipDoubles(2 * words);
  }

  @Override
  public final void skipDoubles(long count) {
    counter += (int) count * increment;
  }

  @Override
  public final int[] state() {
    return new int[] {counter};
  }
}
