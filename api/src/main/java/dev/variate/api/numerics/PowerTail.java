package dev.variate.api.numerics;

import dev.variate.api.Distribution;

/**
 * The moments of an unbounded tail beyond the last point that doubles reach, by extrapolation.
 *
 * <p>Against the logarithm of x, the log density of a Pareto tail is a line and that of a lognormal
 * tail a parabola. Both are continued exactly. The minus slope of the mass is the tail index, and
 * where it is constant, moments of that order and above diverge. Any other tail counts as error.
 *
 * @param start the absolute value of the point where the extrapolation starts
 */
record PowerTail(double start, MomentSums sums, MomentSums error) {
  private static final Mass INFINITE = new Mass(Double.POSITIVE_INFINITY, 0);
  private static final double LOG_2 = StrictMath.log(2);

  static PowerTail of(Distribution d, Tail tail, double centre, double width) {
    double x = tail.outward * Double.MAX_VALUE;
    double least = 4096 * width + 2 * Math.abs(centre);
    while (!hasDigits(d, x) && Math.abs(x) > least) {
      x /= 2;
    }
    double logPdf = ContinuousPart.logDensity(d, x);
    // A density that ends before it could underflow has really ended.
    if (!(hasDigits(d, x) && logPdf < -600 && logPdf > -10_000)) {
      return new PowerTail(Double.MAX_VALUE, MomentSums.NONE, MomentSums.NONE);
    }
    // The longest stride, in octaves, over which a parabola fits.
    for (int stride = 128; ; stride /= 8) {
      double[] h = new double[4];
      for (int i = 0; i < h.length; i++) {
        double inner = Math.scalb(x, -i * stride);
        h[i] = ContinuousPart.logDensity(d, inner) + StrictMath.log(Math.abs(inner));
      }
      double noise = 0x1p-49 * (1000 - logPdf);
      double misfit = Math.abs(h[3] - 3 * h[2] + 3 * h[1] - h[0]);
      if (misfit <= noise || stride == 2) {
        double shift = 4 * Math.abs(centre / x);
        return extrapolate(
            Math.abs(x), h, stride * LOG_2, Math.max(misfit, noise), misfit <= noise, shift);
      }
    }
  }

  /** Whether the log density is finite, and not merely the logarithm of a subnormal number. */
  private static boolean hasDigits(Distribution d, double x) {
    double log = ContinuousPart.logDensity(d, x);
    return Double.isFinite(log)
        && (log > -700 || log != StrictMath.log(ContinuousPart.density(d, x)));
  }

  /**
   * From the log mass per unit of log x, at the start and at three steps inward.
   *
   * @param shift the relative error from measuring distances from 0 instead of the centre
   */
  private static PowerTail extrapolate(
      double start, double[] h, double step, double noise, boolean fits, double shift) {
    double bend = h[2] - 2 * h[1] + h[0];
    boolean line = fits && Math.abs(bend) <= noise;
    double index = line ? (h[3] - h[0]) / (3 * step) : (h[1] - h[0] - bend / 2) / step;
    double curvature = fits && !line ? -bend / (step * step) : 0;
    Mass[] sums = new Mass[MomentSums.ORDERS];
    Mass[] errors = new Mass[MomentSums.ORDERS];
    for (int order = 0; order < sums.length; order++) {
      double rate = index - order;
      Mass height = MomentSums.scaled(Mass.ofLog(h[0]), start, order);
      double relative;
      if (curvature > 0) {
        sums[order] = gaussianIntegral(height, rate, curvature);
        double extent = (Math.max(0, -rate / curvature) + 1 / Math.sqrt(curvature)) / step;
        relative = Math.min(1, noise / 16 * (1 + extent * extent));
      } else {
        sums[order] = rate > noise / step ? height.times(1 / rate) : INFINITE;
        relative = line ? noise / step / rate / 16 : 1;
      }
      errors[order] =
          line && rate <= noise / step ? Mass.NONE : sums[order].times(relative + order * shift);
    }
    double entropy = sums[0].value() * (StrictMath.log(start) - h[0] + 1 + 1 / index);
    return new PowerTail(
        start, new MomentSums(sums, entropy), new MomentSums(errors, line ? 0 : Math.abs(entropy)));
  }

  /** The height times the integral of exp(-rate u - curvature u² / 2) over positive u. */
  private static Mass gaussianIntegral(Mass height, double rate, double curvature) {
    double top = Math.max(0, -rate / curvature);
    double slope = Math.max(rate, 0);
    double step = Math.min(1 / Math.sqrt(curvature), 4 / slope);
    double from = Math.max(-top, -10 * step);
    double sum = 0;
    for (int panel = 0; panel < 20; panel++) {
      for (int i = 0; i < Panel.POINTS; i++) {
        double u = from + (panel + Panel.NODES[i]) * step;
        sum += Panel.WEIGHTS[i] * step * StrictMath.exp(-u * (slope + curvature * u / 2));
      }
    }
    return new Mass(height.factor(), height.logScale() - rate * top / 2).times(sum);
  }

  /** The tail of probability p of a distribution without a density, as a Pareto tail. */
  static PowerTail ofQuantiles(Distribution d, Tail tail, double centre, double p) {
    double ratio = StrictMath.pow(p, -0.2);
    double start = Math.abs(tail.invert(d, p) - centre);
    double middle = Math.abs(tail.invert(d, p * ratio) - centre);
    double inner = Math.abs(tail.invert(d, p * ratio * ratio) - centre);
    // The reciprocals of two estimates of the tail index.
    double near = StrictMath.log(middle / inner) / StrictMath.log(ratio);
    double far = StrictMath.log(start / middle) / StrictMath.log(ratio);
    boolean line = Math.abs(far - near) < 0.01 * far && Double.isInfinite(tail.end(d.support()));
    MomentSums sums = pareto(p, start, far, line);
    MomentSums error = sums.distance(pareto(p, start, near, line));
    return new PowerTail(
        start, sums, MomentSums.of(k -> line && k * far > 0.99 ? Mass.NONE : error.powers()[k], 0));
  }

  private static MomentSums pareto(double p, double start, double shape, boolean line) {
    return MomentSums.of(
        order ->
            order * shape > (line ? 0.99 : 1)
                ? INFINITE
                : MomentSums.scaled(new Mass(p, 0), start, order).times(1 / (1 - order * shape)),
        0);
  }
}
