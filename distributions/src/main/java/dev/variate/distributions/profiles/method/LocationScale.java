package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Sampler;

/** The values {@code location + scale * x}, with x from other draws. */
public record LocationScale(double location, double scale, Draws standard) implements BulkDraws {
  /** The values {@code scale * x}. */
  public static Draws scaled(double scale, Draws standard) {
    // Adding -0.0 changes no number, not even the sign of a zero.
    return new LocationScale(-0.0, scale, standard);
  }

  @Override
  public double next() {
    return location + scale * standard.next();
  }

  @Override
  public void fill(double[] out, int from, int to) {
    // Block by block, so that the second pass finds the values in the cache.
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(to - start, 4 * Sampler.BLOCK);
      Fills.fill(standard, out, start, end);
      for (int i = start; i < end; i++) {
        out[i] = location + scale * out[i];
      }
    }
  }
}
