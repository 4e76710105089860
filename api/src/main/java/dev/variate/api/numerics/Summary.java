package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.api.numerics.MomentQuadrature.Peak;

/**
 * The moments, entropy and mode of a distribution, by quadrature or summation. A moment that
 * diverges is infinite. One whose estimated error leaves fewer than 9 digits is NaN; without a
 * density, that is 5 digits.
 */
public record Summary(
    double mean,
    double standardDeviation,
    double skewness,
    double kurtosis,
    double entropy,
    double mode) {

  /** Nothing but NaN. */
  public static final Summary UNKNOWN =
      new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** The summary of any distribution that has a cdf. It costs milliseconds, so keep it. */
  public static Summary of(Distribution d) {
    return of(d, 0);
  }

  /** The same for a distribution whose cdf is known to have this error. */
  public static Summary of(Distribution d, double cdfError) {
    Support support = d.support();
    if (support.lower() == support.upper()) {
      return new Summary(support.lower(), 0, Double.NaN, Double.NaN, 0, support.lower());
    }
    Measure measure = Measure.of(d, support);
    // The mean is within a deviation of the median, so moments about it hardly cancel.
    double centre = centre(finite(d.quantile(0.5)), measure);
    double spread = finite(d.isf(0.25)) / 2 - finite(d.quantile(0.25)) / 2;
    double least = Math.max(measure.isDiscrete() ? 1 : 0x1p-990, 4096 * Math.ulp(centre));
    double width = Math.scalb(1.0, Math.getExponent(Math.max(spread, least)));
    MomentQuadrature lower = new MomentQuadrature(measure, Tail.LOWER, centre, cdfError);
    MomentQuadrature upper = new MomentQuadrature(measure, Tail.UPPER, centre, cdfError);
    for (MomentQuadrature side : new MomentQuadrature[] {lower, upper}) {
      if (measure.hasDensity()) {
        side.integrateDensity(width);
      } else {
        side.integrateQuantile(Math.max(0x1p-40, 0x1p10 * cdfError));
      }
    }
    return of(measure, centre, width, lower, upper);
  }

  private static Summary of(
      Measure measure,
      double centre,
      double width,
      MomentQuadrature lower,
      MomentQuadrature upper) {
    MomentSums sums = lower.sums.plus(upper.sums);
    MomentSums error = lower.error.plus(upper.error);
    double mass = sums.mass().value();
    double tolerance = Math.abs(mass - 1) > 1e-6 ? Double.NaN : measure.hasDensity() ? 1e-9 : 1e-5;
    // In units of the root mean square distance, which may itself be beyond the doubles.
    Mass square = sums.powers()[2];
    Mass unit = Double.isFinite(square.log()) ? square.times(1 / mass).sqrt() : Mass.ONE;
    double[] m = new double[MomentSums.ORDERS];
    Mass scale = sums.mass();
    for (int order = 1; order < m.length; order++) {
      scale = scale.times(unit);
      double below = lower.sums.powers()[order].over(scale);
      double above = upper.sums.powers()[order].over(scale);
      double moment = order % 2 == 0 ? above + below : above - below;
      // The two sides of an odd moment may cancel, so its error is judged against a typical size.
      double typical = order == 1 ? new Mass(Math.abs(centre) + width, 0).over(unit) : order % 2;
      double doubt = error.powers()[order].over(scale) + 0x1p-50 * (above + below);
      boolean known =
          Double.isInfinite(moment)
              ? error.powers()[order].over(sums.powers()[order]) <= tolerance
              : doubt <= tolerance * (Math.abs(moment) + typical);
      m[order] = known ? moment : Double.NaN;
    }
    double mean = centre + (upper.sums.powers()[1].value() - lower.sums.powers()[1].value()) / mass;
    double variance = m[2] == Double.POSITIVE_INFINITY ? m[2] : m[2] - m[1] * m[1];
    double deviation = unit.value() * Math.sqrt(variance);
    double third = m[3] - 3 * m[1] * m[2] + 2 * m[1] * m[1] * m[1];
    double fourth = m[4] - 4 * m[1] * m[3] + m[1] * m[1] * (6 * m[2] - 3 * m[1] * m[1]);
    boolean spread = variance > 0 && Double.isFinite(variance);
    boolean hasEntropy =
        measure.hasDensity() && error.entropy() <= tolerance * (1 + Math.abs(sums.entropy()));
    Support support = measure.base().support();
    Peak atom = lower.greatestAtom.or(upper.greatestAtom);
    return new Summary(
        Double.isNaN(m[1]) ? m[1] : Math.min(Math.max(mean, support.lower()), support.upper()),
        deviation,
        spread ? third / variance / Math.sqrt(variance) : Double.NaN,
        !spread ? Double.NaN : Double.isInfinite(m[4]) ? m[4] : fourth / variance / variance - 3,
        !hasEntropy
            ? Double.NaN
            : sums.entropy() / mass
                + (sums.entropy() < 0.5 && measure.isDiscrete() ? 0 : StrictMath.log(mass)),
        !measure.hasDensity() || !Double.isNaN(atom.x())
            ? atom.x()
            : mode(measure, lower.peak.or(upper.peak)));
  }

  /** The square of the standard deviation. */
  public double variance() {
    return standardDeviation * standardDeviation;
  }

  /** The median, or an end of the support so near that a pole there could not be told from it. */
  private static double centre(double median, Measure measure) {
    for (Tail tail : Tail.values()) {
      double end = tail.end(measure.base().support());
      if (!measure.isDiscrete()
          && Math.abs(median - end) < Math.max(0x1p20 * Math.ulp(median), 0x1p-980)
          && measure.base().pdf(end) == Double.POSITIVE_INFINITY) {
        return end;
      }
    }
    return median;
  }

  private static double finite(double x) {
    return Math.min(Math.max(x, -Double.MAX_VALUE), Double.MAX_VALUE);
  }

  /** An end of the support, unless the density is clearly greater at the peak or near it. */
  private static double mode(Measure measure, Peak peak) {
    Distribution d = measure.base();
    boolean discrete = measure.isDiscrete();
    double radius = discrete ? Math.ceil(peak.radius()) : peak.radius();
    double low = Math.max(peak.x() - radius, d.support().lower());
    double high = Math.min(peak.x() + radius, d.support().upper());
    for (int i = 0; i < 100 && low < high; i++) {
      double third = discrete ? Math.floor((high - low) / 3) : (high - low) / 3;
      if (d.logPdf(low + third) < d.logPdf(high - third)) {
        low += discrete ? third + 1 : third;
      } else {
        high -= discrete ? third + 1 : third;
      }
    }
    Peak best = peak.or(new Peak(low, d.logPdf(low) - (discrete ? 0 : 0x1p-45), 0));
    for (Tail tail : Tail.values()) {
      double end = tail.end(d.support());
      // A point that is a rounding short of the upper end yields to it.
      boolean beside = !discrete && Math.abs(best.x() - end) < 0x1p-40 * Math.abs(end);
      best =
          beside ? new Peak(end, best.logDensity(), 0) : best.or(new Peak(end, d.logPdf(end), 0));
    }
    // A peak at 0 ties with the doubles beside it.
    return Math.abs(best.x()) < Double.MIN_NORMAL && d.logPdf(0) >= best.logDensity()
        ? 0
        : best.x();
  }
}
