package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Profile.Request;

/**
 * The second value of a method that makes normal values in pairs, kept for the next call. As a
 * carry it is the bits of the double, high word first, or no words when there is none.
 */
public final class SpareNormal {
  /** NaN when there is none. */
  private double value = Double.NaN;

  /** The spare that this carry holds. */
  public SpareNormal(int... carry) {
    if (carry.length == 2) {
      value = Double.longBitsToDouble((long) carry[0] << 32 | Integer.toUnsignedLong(carry[1]));
    }
    if (carry.length != 0 && !Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "carry must be empty or the two words of a finite spare normal, but has %s words"
              .formatted(carry.length));
    }
  }

  /** The spare that earlier draws left, if the request resumes any. */
  public static SpareNormal of(Request request) {
    return new SpareNormal(request.carry().orElse(new int[0]));
  }

  /** Whether a value is waiting. */
  public boolean isPresent() {
    return !Double.isNaN(value);
  }

  /** Removes and returns the waiting value. */
  public double take() {
    double taken = value;
    value = Double.NaN;
    return taken;
  }

  /** Keeps this value for the next call. */
  public void keep(double normal) {
    value = normal;
  }

  /** The words from which the constructor makes this spare again. */
  public int[] carry() {
    long bits = Double.doubleToLongBits(value);
    return isPresent() ? new int[] {(int) (bits >>> 32), (int) bits} : new int[0];
  }

  /** The same draws, with this spare as their carry. */
  public Draws carriedBy(Draws draws) {
    return new Carrying(draws, this);
  }

  private record Carrying(Draws draws, SpareNormal spare) implements BulkDraws {
    @Override
    public double next() {
      return draws.next();
    }

    @Override
    public void fill(double[] out, int from, int to) {
      Fills.fill(draws, out, from, to);
    }

    @Override
    public int[] carry() {
      return spare.carry();
    }

    @Override
    public void discardSpare() {
      spare.take();
    }
  }
}
