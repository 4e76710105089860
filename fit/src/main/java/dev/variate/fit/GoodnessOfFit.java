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
      // Censoring widens the band of Hall and Wellner (1980); without it the factor is 1.
      poor |= gap > allowed * (1 - before) * (1 + greenwood);
      double hazard = (height - before) / (1 - before);
      greenwood += n / data.exact.weight(i) * hazard * hazard / (1 - hazard);
      integral += discrete ? cell(height, previous, at) : stretch(before, previous, at);
      before = height;
      previous = at;
    }
    if (!discrete && before == 1) {
      integral += stretch(1, previous, Tails.END);
    }
    return new GoodnessOfFit(distance, n * integral, poor);
  }

  /** The integral of (height - u)² / (u (1 - u)) over a stretch of the fitted cdf u. */
  private static double stretch(double height, Tails from, Tails to) {
    double lower = height == 0 ? 0 : height * height * (to.logCdf() - from.logCdf());
    double upper = height == 1 ? 0 : (1 - height) * (1 - height) * (from.logSf() - to.logSf());
    return lower + upper - (to.cdf() - from.cdf());
  }

  /** The term of Choulakian, Lockhart and Stephens (1994) for the integers up to the next value. */
  private static double cell(double height, Tails from, Tails to) {
    double gap = height - to.cdf();
    return gap == 0 ? 0 : gap * gap * (to.cdf() - from.cdf()) / (to.cdf() * to.sf());
  }

  /** Both tails at a point, from the one that is smaller and so has all its digits. */
  private record Tails(double cdf, double sf, double logCdf, double logSf) {
    static final Tails START = new Tails(0, 1, Double.NEGATIVE_INFINITY, 0);
    static final Tails END = new Tails(1, 0, 0, Double.NEGATIVE_INFINITY);

    static Tails of(Distribution fitted, double x, boolean upper) {
      double cdf = upper ? 1 : fitted.cdf(x);
      double sf = cdf > 0.5 ? fitted.sf(x) : 1 - cdf;
      cdf = upper ? 1 - sf : cdf;
      return new Tails(
          cdf,
          sf,
          cdf < Double.MIN_NORMAL ? fitted.logCdf(x) : log(cdf),
          sf < Double.MIN_NORMAL ? fitted.logSf(x) : log(sf));
    }
  }
}
