package dev.variate.fit;

import static org.hipparchus.util.FastMath.log;

import dev.variate.api.Distribution;
import java.util.function.IntToDoubleFunction;

/**
 * Distances between a fitted distribution and the {@link EmpiricalCdf}.
 *
 * @param poor whether the Kolmogorov-Smirnov distance is beyond chance and large enough to matter
 */
record GoodnessOfFit(double kolmogorovSmirnov, double andersonDarling, boolean poor) {
  /** After a fit to the right family, √n times the distance exceeds this about once in 100. */
  private static final double CHANCE = 1.25;

  /** A smaller distance never makes a fit poor, although a long sample can prove it real. */
  private static final double NEGLIGIBLE = 0.02;

  /** Compares a distribution with the data that it was fitted to. */
  static GoodnessOfFit of(Distribution fitted, EmpiricalCdf data) {
    IntToDoubleFunction cdf = data.exact.evaluate(fitted::cdf);
    IntToDoubleFunction sf = data.exact.evaluate(fitted::sf);
    boolean discrete = fitted instanceof Distribution.Discrete;
    double n = data.totalWeight;
    double allowed = Math.max(NEGLIGIBLE, CHANCE / Math.sqrt(Math.max(n, data.size())));
    double distance = 0;
    double integral = 0;
    boolean poor = false;
    double greenwood = 0;
    double before = 0;
    // Plain numbers, since an object that outlives a turn of the loop would be allocated each time.
    double lastX = Double.NEGATIVE_INFINITY;
    double lastCdf = 0;
    double lastSf = 1;
    for (int i = 0; i < data.size(); i++) {
      double height = data.cumulative(i);
      // The smaller tail has all its digits, so the other is taken from it.
      double lower = lastCdf > 0.5 ? 1 : cdf.applyAsDouble(i);
      double upper = lower > 0.5 ? sf.applyAsDouble(i) : 1 - lower;
      Tails previous = new Tails(lastX, lastCdf, lastSf);
      Tails at = new Tails(data.value(i), lower > 0.5 ? 1 - upper : lower, upper);
      double under = discrete ? fitted.cdf(at.x() - 1) : at.cdf();
      double gap = Math.max(Math.abs(height - at.cdf()), Math.abs(before - under));
      distance = Math.max(distance, gap);
      // Censoring widens the band of Hall and Wellner (1980).
      poor |= gap > allowed * (data.hasCensoring ? (1 - before) * (1 + greenwood) : 1);
      if (data.hasCensoring) {
        double hazard = (height - before) / (1 - before);
        greenwood += n / data.exact.weight(i) * hazard * hazard / (1 - hazard);
      }
      integral += discrete ? cell(height, previous, at) : stretch(fitted, before, previous, at);
      before = height;
      lastX = at.x();
      lastCdf = at.cdf();
      lastSf = at.sf();
    }
    if (!discrete && before == 1) {
      integral +=
          stretch(
              fitted,
              1,
              new Tails(lastX, lastCdf, lastSf),
              new Tails(Double.POSITIVE_INFINITY, 1, 0));
    }
    return new GoodnessOfFit(distance, n * integral, poor);
  }

  /** The integral of (height - u)² / (u (1 - u)) over a stretch of the fitted cdf u. */
  private static double stretch(Distribution fitted, double height, Tails from, Tails to) {
    double lower = 0;
    double upper = 0;
    if (height > 0) {
      lower =
          from.cdf() < Double.MIN_NORMAL
              ? fitted.logCdf(to.x()) - fitted.logCdf(from.x())
              : logRatio(to.cdf(), from.cdf());
    }
    if (height < 1) {
      upper =
          to.sf() < Double.MIN_NORMAL
              ? fitted.logSf(from.x()) - fitted.logSf(to.x())
              : logRatio(from.sf(), to.sf());
    }
    return height * height * lower + (1 - height) * (1 - height) * upper - (to.cdf() - from.cdf());
  }

  /** In a long sample, a and b are so close that six terms of the series of log1p are exact. */
  private static double logRatio(double a, double b) {
    double d = (a - b) / b;
    return Math.abs(d) < 1e-3
        ? d * (1 - d * (0.5 - d * (1 / 3.0 - d * (0.25 - d * (0.2 - d * (1 / 6.0))))))
        : log(a / b);
  }

  /** The term of Choulakian, Lockhart and Stephens (1994) for the integers up to the next value. */
  private static double cell(double height, Tails from, Tails to) {
    double gap = height - to.cdf();
    return gap == 0 ? 0 : gap * gap * (to.cdf() - from.cdf()) / (to.cdf() * to.sf());
  }

  /** The fitted distribution's two tails at a point. */
  private record Tails(double x, double cdf, double sf) {}
}
