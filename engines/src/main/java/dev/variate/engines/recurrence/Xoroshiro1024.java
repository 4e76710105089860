package dev.variate.engines.recurrence;

import dev.variate.engines.state.States;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear recurrence xoroshiro1024 (Blackman and Vigna 2021). Its state lists the ring from the
 * number that is read next, so it needs no index.
 */
public final class Xoroshiro1024 implements LinearRecurrence {
  private static final int SIZE = 16;

  private final long[] ring = new long[SIZE];
  private int head;

  /** The number before the head, which the ring takes only at the next step. */
  private long last;

  /** Starts from the last 32 words of a state. */
  public Xoroshiro1024(int[] state) {
    States.checkNotZero(state, state.length - 2 * SIZE);
    load(state);
  }

  /** Steps, and returns the number that was first before. */
  public long next() {
    long first = ring[head & (ring.length - 1)];
    long both = first ^ last;
    ring[(head - 1) & (ring.length - 1)] = Long.rotateLeft(first, 25) ^ both ^ (both << 27);
    last = Long.rotateLeft(both, 36);
    head++;
    return first;
  }

  @Override
  public void step() {
    next();
  }

  @Override
  public int[] state() {
    long[] ordered = new long[SIZE];
    Arrays.setAll(ordered, i -> ring[(head + i) & (SIZE - 1)]);
    ordered[SIZE - 1] = last;
    return States.of(ordered);
  }

  @Override
  public void load(int[] state) {
    Arrays.setAll(ring, i -> States.longAt(state, state.length / 2 - SIZE + i));
    head = 0;
    last = ring[SIZE - 1];
  }

  @Override
  public CharacteristicPolynomial polynomial() {
    return PolynomialHolder.POLYNOMIAL;
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL =
        new Xoroshiro1024(IntStream.range(0, 2 * SIZE).toArray()).findPolynomial(1024);
  }
}
