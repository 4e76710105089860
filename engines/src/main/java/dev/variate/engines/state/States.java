package dev.variate.engines.state;

import java.util.Arrays;

/** Packs and checks states. A 64-bit number takes two words, high half first. */
public final class States {
  private States() {}

  public static long join(int high, int low) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }

  /** The 64-bit number in words {@code 2 * index} and {@code 2 * index + 1}. */
  public static long longAt(int[] state, int index) {
    return join(state[2 * index], state[2 * index + 1]);
  }

  public static int[] of(long... numbers) {
    int[] state = new int[2 * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      state[2 * i] = (int) (numbers[i] >>> 32);
      state[2 * i + 1] = (int) numbers[i];
    }
    return state;
  }

  public static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** The word at this index, which must lie in {@code least..most}. */
  public static int inRange(int[] state, int index, String field, int least, int most) {
    if (state[index] < least || state[index] > most) {
      String rule = least == most ? "be " + least : "be from " + least + " to " + most;
      throw refusal(state, index, field, rule);
    }
    return state[index];
  }

  public static void checkOdd(int[] state, int index, String field) {
    if ((state[index] & 1) == 0) {
      throw refusal(state, index, field, "be odd");
    }
  }

  /** Refuses a state whose words from this index on are all zero. */
  public static void checkNotZero(int[] state, int from) {
    for (int i = from; i < state.length; i++) {
      if (state[i] != 0) {
        return;
      }
    }
    throw stuck("all zero" + (from == 0 ? "" : " from word " + from + " on"));
  }

  public static IllegalArgumentException stuck(String condition) {
    return new IllegalArgumentException(
        "state must not be " + condition + ": the engine would be stuck");
  }

  public static IllegalArgumentException refusal(
      int[] state, int index, String field, String rule) {
    return new IllegalArgumentException(
        "state word "
            + index
            + " ("
            + field
            + ") must "
            + rule
            + ", but is "
            + Integer.toUnsignedString(state[index]));
  }
}
