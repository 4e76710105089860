package dev.variate.distributions.composed.laws;

import java.util.Arrays;

/** Sorts doubles in linear time, by one byte after another, the least significant first. */
final class RadixSort {
  private RadixSort() {}

  /** The indexes of the values, from the least value to the greatest. */
  static int[] order(double[] values) {
    long[] keys = Arrays.stream(values).mapToLong(RadixSort::key).toArray();
    int[] order = new int[values.length];
    Arrays.setAll(order, i -> i);
    long[] nextKeys = new long[values.length];
    int[] nextOrder = new int[values.length];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      int[] starts = new int[257];
      for (long key : keys) {
        starts[(int) (key >>> shift & 0xff) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int i = 0; i < keys.length; i++) {
        int to = starts[(int) (keys[i] >>> shift & 0xff)]++;
        nextKeys[to] = keys[i];
        nextOrder[to] = order[i];
      }
      System.arraycopy(nextKeys, 0, keys, 0, keys.length);
      System.arraycopy(nextOrder, 0, order, 0, order.length);
    }
    return order;
  }

  /** Bits whose unsigned order is that of the doubles. */
  private static long key(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return bits ^ (bits >> 63 | Long.MIN_VALUE);
  }
}
