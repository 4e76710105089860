package dev.variate.fit;

import static org.hipparchus.util.FastMath.log;

import dev.variate.api.Distribution;

/**
 * Distances between a fitted distribution and the {@link EmpiricalCdf}. They come without p-values,
 * since the usual tables hold only for parameters that were not estimated from the same data.
 */
public final class GoodnessOfFit {
  /** After a fit to the right family, √n times the distance exceeds this about once in 100. */
  private static final double CHANCE = 1.25;

  /** A million values reveal differences that matter to nobody. */
  private static final double NEGLIGIBLE = 0.02;

  private final double kolmogorovSmirnov;
  private final double andersonDarling;
  private final boolean poor;

  private GoodnessOfFit(double kolmogorovSmirnov, double andersonDarling, boolean poor) {
    this.kolmogorovSmirnov = kolmogorovSmirnov;
    this.andersonDarling = andersonDarling;
    this.poor = poor;
  }

  /** The greatest distance between the two distribution functions; NaN without a cdf. */
  public double kolmogorovSmirnov() {
    return kolmogorovSmirnov;
  }

  /**
   * The Anderson-Darling statistic A², which stresses the tails. It is infinite if a value lies on
   * an end of a continuous distribution's support.
   */
  public double andersonDarling() {
    return andersonDarling;
  }

  /** Whether the Kolmogorov-Smirnov distance is both beyond chance and large enough to matter. */
  public boolean isPoor() {
    return poor;
  }

  static GoodnessOfFit of(Distribution fitted, EmpiricalCdf data) {
    boolean discrete = fitted instanceof Distribution.Discrete;
    double n = data.totalWeight;
    double allowed = Math.max(NEGLIGIBLE, CHANCE / Math.sqrt(Math.max(n, data.size())));
    double distance = 0;
    double integral = 0;
    boolean poor = false;
    double greenwood = 0;
    double before = 0;
    Tails previous = Tails.START;
    for (int i = 0; i < data.size(); i++) {
      double height = data.cumulative(i);
      Tails at = Tails.of(fitted, data.value(i), previous.cdf() > 0.5);
      double under = discrete ? fitted.cdf(data.value(i) - 1) : at.cdf();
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
      previous = at;
    }
    if (!discrete && before == 1) {
      integral += stretch(fitted, 1, previous, Tails.END);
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

  /** In a long sample, neighbours are so close that three terms of the series are exact. */
  private static double logRatio(double a, double b) {
    double d = (a - b) / b;
    return Math.abs(d) < 1e-5 ? d * (1 - d * (0.5 - d * (1 / 3.0))) : log(a / b);
  }

  /** The term of Choulakian, Lockhart and Stephens (1994) for the integers up to the next value. */
  private static double cell(double height, Tails from, Tails to) {
    double gap = height - to.cdf();
    return gap == 0 ? 0 : gap * gap * (to.cdf() - from.cdf()) / (to.cdf() * to.sf());
  }

  /** Both tails at a point, from the one that is smaller and so has all its digits. */
  private record Tails(double x, double cdf, double sf) {
    static final Tails START = new Tails(Double.NEGATIVE_INFINITY, 0, 1);
    static final Tails END = new Tails(Double.POSITIVE_INFINITY, 1, 0);

    static Tails of(Distribution fitted, double x, boolean upper) {
      double cdf = upper ? 1 : fitted.cdf(x);
      double sf = cdf > 0.5 ? fitted.sf(x) : 1 - cdf;
      return new Tails(x, upper ? 1 - sf : cdf, sf);
    }
  }
}
