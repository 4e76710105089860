package dev.variate.distributions.composed.laws;

import dev.variate.api.Sampler;

/** Moves a sampler's values onto the nearer limit if they lie outside the limits. */
record ClampingSampler(Sampler source, double lower, double upper) implements Sampler {
  static double clamp(double x, double lower, double upper) {
    return Math.min(Math.max(x, lower), upper);
  }

  @Override
  public double sample(long word) {
    return clamp(source.sample(word), lower, upper);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    source.fill(words, out, offset, count);
    pass(out, offset, offset + count, lower, upper);
  }

  private static void pass(double[] values, int from, int to, double lower, double upper) {
    for (int i = from; i < to; i++) {
      values[i] = clamp(values[i], lower, upper);
    }
  }
}
