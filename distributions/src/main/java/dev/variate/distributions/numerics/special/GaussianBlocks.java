package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.scratch.Scratch;
import dev.variate.distributions.numerics.elementary.Exact;
import dev.variate.distributions.numerics.elementary.Polynomials;

/**
 * {@link Gaussian}'s functions on a block, with the same bits. The central formula runs over all
 * arguments as vector code. Those in the tails are then listed, without a branch to mispredict, and
 * done again.
 */
public final class GaussianBlocks {
  private GaussianBlocks() {}

  /** {@link Gaussian#pdf(double)} of each z, or NaN where it is far out. */
  public static void pdf(double[] z, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double square = z[i] * z[i];
      out[i] = square < 37 * 37 ? exp(-0.5 * square) : Double.NaN;
    }
    try (Scratch scratch = Scratch.take()) {
      int[] tails = scratch.indexes();
      for (int k = list(z, count, -2, 2, tails) - 1; k >= 0; k--) {
        int i = tails[k];
        out[i] += out[i] * -0.5 * Exact.productError(z[i], z[i]);
      }
    }
    for (int i = 0; i < count; i++) {
      out[i] *= Gaussian.PEAK;
    }
  }

  /** {@link Gaussian#cdf} of each z. */
  public static void cdf(double[] z, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      double[] squares = scratch.first();
      squarePass(z, squares, count);
      Polynomials.ofDegree12(Gaussian.CENTRAL, squares, out, count);
      seriesPass(z, squares, out, count);
      int[] tails = scratch.indexes();
      for (int k = list(z, count, -1, Gaussian.CENTRAL_LIMIT, tails) - 1; k >= 0; k--) {
        int i = tails[k];
        double tail = Gaussian.beyond(Math.abs(z[i]));
        out[i] = z[i] < 0 ? tail : 1 - tail;
      }
    }
  }

  /** {@link Gaussian#quantile} of each p, or NaN where it is far out. */
  public static void quantile(double[] p, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      double[] q = scratch.result();
      double[] r = scratch.first();
      double[] denominators = scratch.second();
      centrePass(p, q, r, count);
      Polynomials.ofDegree7(Gaussian.BODY_NUMERATOR, r, out, count);
      Polynomials.ofDegree7(Gaussian.BODY_DENOMINATOR, r, denominators, count);
      bodyPass(q, denominators, out, count);
      int[] tails = scratch.indexes();
      double limit = Math.nextUp(Gaussian.BODY_LIMIT);
      int left = list(q, count, -limit, limit, tails);
      tailQuantiles(p, tails, left, out, scratch.inner());
    }
  }

  /** Sets the quantiles at the listed places; one beyond the nearer of the two fits is NaN. */
  private static void tailQuantiles(
      double[] p, int[] places, int count, double[] out, Scratch scratch) {
    double[] r = scratch.first();
    double[] numerators = scratch.second();
    double[] denominators = scratch.result();
    for (int k = 0; k < count; k++) {
      r[k] = log(Math.min(p[places[k]], 1 - p[places[k]]));
    }
    rootPass(r, count);
    Polynomials.ofDegree7(Gaussian.NEAR_NUMERATOR, r, numerators, count);
    Polynomials.ofDegree7(Gaussian.NEAR_DENOMINATOR, r, denominators, count);
    for (int k = 0; k < count; k++) {
      double z = Math.copySign(numerators[k] / denominators[k], p[places[k]] - 0.5);
      out[places[k]] = r[k] < Gaussian.NEAR_LIMIT - Gaussian.NEAR_CENTRE ? z : Double.NaN;
    }
  }

  /** Lists the x that are not strictly between the limits, and counts them. It may miss a NaN. */
  private static int list(double[] x, int count, double lower, double upper, int[] indexes) {
    int listed = 0;
    for (int i = 0; i < count; i++) {
      indexes[listed] = i;
      // The product is negative just where x lies between the limits.
      listed += (int) (~Double.doubleToRawLongBits((x[i] - lower) * (x[i] - upper) + 0.0) >>> 63);
    }
    return listed;
  }

  private static void squarePass(double[] z, double[] squares, int count) {
    for (int i = 0; i < count; i++) {
      squares[i] = z[i] * z[i];
    }
  }

  private static void seriesPass(double[] z, double[] squares, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = 0.5 + Gaussian.series(z[i], squares[i], values[i]);
    }
  }

  private static void centrePass(double[] p, double[] q, double[] r, int count) {
    for (int i = 0; i < count; i++) {
      double centred = p[i] - 0.5;
      q[i] = centred;
      r[i] = Gaussian.BODY_SQUARE - centred * centred;
    }
  }

  private static void rootPass(double[] logs, int count) {
    for (int i = 0; i < count; i++) {
      logs[i] = Math.sqrt(-logs[i]) - Gaussian.NEAR_CENTRE;
    }
  }

  private static void bodyPass(double[] q, double[] denominators, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = q[i] * values[i] / denominators[i];
    }
  }
}
