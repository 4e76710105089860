package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.api.Seed;
import dev.variate.engines.state.States;

/**
 * Park and Miller's minimal standard (1988), s = 16807 s mod (2^31 - 1). The engines built on it
 * differ in seeding, doubles and the layout of their state.
 */
public abstract class Lehmer implements Algorithm.Skippable, Algorithm.OwnDoubles {
  public static final int MODULUS = Integer.MAX_VALUE;

  /** The number of values that a step can give, and the period in steps. */
  public static final int RANGE = MODULUS - 1;

  public static final String PERIOD = "(2^31 - 2) / 3";
  public static final String WEAKNESSES =
      "Fails large test batteries and repeats within seconds. Doubles have 31 bits. Seeds 1, 2, 3 give related draws, and any two streams are shifts of one short cycle.";

  private static final int MULTIPLIER = 16807;
  private static final int STEPS_A_WORD = 3;

  private int current;

  /** Starts from the state's word at this index. */
  protected Lehmer(int[] state, int index) {
    current = checked(state, index);
  }

  public static int checked(int[] state, int index) {
    return States.inRange(state, index, "a value of the recurrence", 1, RANGE);
  }

  /** A start for a seed that the reproduced library has no rule for. */
  public static int hashed(Seed seed) {
    return 1 + (int) Long.remainderUnsigned(seed.hashLongs(1)[0], RANGE);
  }

  public static int after(int value) {
    return times(value, MULTIPLIER);
  }

  /**
   * Three steps as the digits of a 93-bit number, of which the low 64 bits are kept. For
   * independent steps that is uniform to 2^-29, and no step is ever rejected.
   */
  public static long word(int first, int second, int third) {
    return ((first - 1L) * RANGE + (second - 1)) * RANGE + (third - 1);
  }

  public static double unit(int value) {
    return (value - 1) / (double) RANGE;
  }

  private static int times(int a, int b) {
    // 2^31 is 1 modulo 2^31 - 1, so the high bits fold onto the low.
    long product = (long) a * b;
    long folded = (product & MODULUS) + (product >>> 31);
    return (int) ((folded & MODULUS) + (folded >>> 31));
  }

  protected final int current() {
    return current;
  }

  protected final int step() {
    current = after(current);
    return current;
  }

  @Override
  public final long nextLong() {
    return word(step(), step(), step());
  }

  @Override
  public double nextDouble() {
    return unit(step());
  }

  @Override
  public final void fill(long[] words, int count) {
    int value = current;
    int squared = after(MULTIPLIER);
    int cubed = after(squared);
    for (int i = 0; i < count; i++) {
      int third = times(value, cubed);
      words[i] = word(after(value), times(value, squared), third);
      value = third;
    }
    current = value;
  }

  @Override
  public final void skip(long words) {
    skipDoubles(words % RANGE * STEPS_A_WORD);
  }

  @Override
  public final void skipDoubles(long count) {
    int factor = MULTIPLIER;
    for (long left = count % RANGE; left > 0; left >>>= 1) {
      if ((left & 1) != 0) {
        current = times(current, factor);
      }
      factor = times(factor, factor);
    }
  }
}
