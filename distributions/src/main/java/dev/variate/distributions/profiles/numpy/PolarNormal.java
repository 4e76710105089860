package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Sampler;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.SpareNormal;
import dev.variate.distributions.profiles.method.UniformDoubles;

/** RandomState's standard normal values: the polar method of Marsaglia and Bray (1964). */
final class PolarNormal implements BulkDraws {
  private final UniformDoubles uniforms;
  private final SpareNormal spare;

  PolarNormal(UniformDoubles uniforms, SpareNormal spare) {
    this.uniforms = uniforms;
    this.spare = spare;
  }

  @Override
  public double next() {
    if (spare.isPresent()) {
      return spare.take();
    }
    for (int round = 0; ; round = Rounds.after(round)) {
      double x = 2 * uniforms.next() - 1;
      double y = 2 * uniforms.next() - 1;
      if (isInDisc(x, y)) {
        double factor = factor(x, y);
        spare.keep(factor * x);
        return factor * y;
      }
    }
  }

  /**
   * Two values need at least two uniforms, so the unfilled part of the array can hold uniforms that
   * are all sure to be needed. The accepted points move to its front and become values.
   */
  @Override
  public void fill(double[] out, int from, int to) {
    int done = from;
    while (done < to) {
      int end = done + (Math.min(to - done, Sampler.BLOCK) & ~1);
      int accepted = spare.isPresent() ? done : acceptedPoints(out, done, end);
      if (accepted == done) {
        out[done++] = next();
        continue;
      }
      for (; done < accepted; done += 2) {
        double x = out[done];
        double y = out[done + 1];
        double factor = factor(x, y);
        out[done] = factor * y;
        out[done + 1] = factor * x;
      }
    }
  }

  /** Draws points into the range, and returns the end of those that are kept. */
  private int acceptedPoints(double[] out, int from, int to) {
    uniforms.fill(out, from, to);
    int end = from;
    for (int i = from; i < to; i += 2) {
      double x = 2 * out[i] - 1;
      double y = 2 * out[i + 1] - 1;
      out[end] = x;
      out[end + 1] = y;
      // As isInDisc, by sign bits: a branch would be mispredicted for a fifth of the points.
      double s = x * x + y * y;
      long signs = Double.doubleToRawLongBits(s - 1) & Double.doubleToRawLongBits(0 - s);
      end += 2 * (int) (signs >>> 63);
    }
    return end;
  }

  private static boolean isInDisc(double x, double y) {
    double s = x * x + y * y;
    return s < 1 && s > 0;
  }

  private static double factor(double x, double y) {
    double s = x * x + y * y;
    return sqrt(-2 * log(s) / s);
  }
}
