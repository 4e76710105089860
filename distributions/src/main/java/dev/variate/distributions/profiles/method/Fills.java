package dev.variate.distributions.profiles.method;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireSize;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import java.util.function.LongSupplier;

/** Many values of any draws, in bulk where they offer that. */
public final class Fills {
  private Fills() {}

  /** Puts the next values into {@code out[from]} up to but not including {@code out[to]}. */
  public static void fill(Draws draws, double[] out, int from, int to) {
    if (draws instanceof BulkDraws bulk) {
      bulk.fill(out, from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      out[i] = draws.next();
    }
  }

  /** The next values in a new array. */
  public static double[] doubles(Draws draws, int size) {
    double[] values = new double[requireSize("size", size)];
    fill(draws, values, 0, size);
    return values;
  }

  /** The next values of a discrete distribution in a new array. */
  public static long[] counts(Draws draws, int size) {
    return longs(() -> count(draws.next()), size);
  }

  private static long count(double value) {
    // NumPy caps a count at 2^63 - 1, which is 2^63 as a double; R's counts may be larger.
    require(value <= 0x1p63, "a count", "small enough for a long", value);
    return (long) value;
  }

  /** The next integers in a new array. */
  public static long[] longs(LongSupplier integers, int size) {
    long[] values = new long[requireSize("size", size)];
    for (int i = 0; i < size; i++) {
      values[i] = integers.getAsLong();
    }
    return values;
  }
}
