package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Support;
import dev.variate.api.Truncated;
import java.util.List;

/** The rules for the numbers that summarise a distribution. */
record MomentChecks(String subject, Distribution d) {
  /** A moment this large may come from a tail that looks divergent as far as the doubles go. */
  private static final double HUGE = 1e50;

  List<Check> all() {
    return List.of(
        new Check(subject, "moments", "moments and entropy match integration", this::moments),
        new Check(subject, "deviation", "the standard deviation suits the rest", this::deviation),
        new Check(subject, "mode", "the density is greatest at the mode", this::mode));
  }

  private void moments() {
    Grid.assumeCdf(d);
    assume(!(d instanceof Truncated), "its moments come from the same integration");
    assume(
        !Double.isNaN(d.mean()) || !Double.isNaN(d.variance()) || !Double.isNaN(d.entropy()),
        "it states no moments");
    double spread = d.isf(1e-3) - d.quantile(1e-3);
    boolean resolved = Grid.isWhole(d) || spread > 1e7 * (Grid.over(d, d.median()) - d.median());
    assume(resolved && Double.isFinite(spread), "doubles do not resolve its shape");
    // A truncation finds its moments from density and cdf alone.
    Distribution sums = d.truncate(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double tolerance = Grid.hasDensity(d) ? 1e-6 : 1e-3;
    double deviation = sums.standardDeviation();
    double unit = Double.isFinite(deviation) ? deviation : spread;
    if (!pilesUpAtALimit()) {
      compare("the entropy", d.entropy(), sums.entropy(), 1, 0, tolerance);
    }
    // A very heavy tail puts the mean far beyond the spread of the quantiles.
    double meanUnit =
        Double.isFinite(deviation) ? unit : Math.max(unit, Math.abs(sums.mean() - d.median()));
    compare("the mean", d.mean(), sums.mean(), meanUnit, 1, tolerance);
    compare("the standard deviation", d.standardDeviation(), deviation, 0, 2, tolerance);
    compare("the skewness", d.skewness(), sums.skewness(), 1, 3, tolerance);
    compare("the kurtosis", d.kurtosis(), sums.kurtosis(), 1, 4, tolerance);
  }

  private void compare(
      String name, double stated, double summed, double unit, int order, double tolerance) {
    if (Double.isNaN(stated) || Double.isNaN(summed) || stated == summed) {
      return;
    }
    double size = order == 1 ? unit + 1e-8 * Math.abs(summed) : unit + Math.abs(summed);
    require(
        (Math.abs(stated - summed) <= tolerance * size + Double.MIN_NORMAL
                && Double.isFinite(summed))
            || isOutOfReach(order, stated)
            || (Double.isInfinite(summed) && Math.abs(stated) > HUGE),
        name + " is " + stated + ", but integration gives " + summed);
  }

  /** Whether the moment depends on values that no double holds, or its variance is not one. */
  private boolean isOutOfReach(int order, double stated) {
    double far = 1e300;
    double beyond = Math.max(d.logSf(far), d.logCdf(-far));
    double size = order > 2 ? d.standardDeviation() : Math.max(1, Math.abs(stated));
    boolean varianceOutOfRange = order == 2 && (stated == 0 || Double.isInfinite(stated));
    return beyond + order * StrictMath.log(far / size) > -20
        || (varianceOutOfRange && stated == Math.sqrt(d.variance()) && isExtreme());
  }

  /** Whether some mass lies nearer to a limit than any double, where no integral sees its shape. */
  private boolean pilesUpAtALimit() {
    Support support = d.support();
    double hidden = d.cdf(Math.nextUp(support.lower())) + d.sf(Math.nextDown(support.upper()));
    if (d instanceof MixedDistribution mixed) {
      hidden -= mixed.mass(support.lower()) + mixed.mass(support.upper());
    }
    return !Grid.isWhole(d) && hidden > 1e-6;
  }

  private boolean isExtreme() {
    double spread = d.isf(1e-3) - d.quantile(1e-3);
    return spread > 1e100 || (spread < 1e-100 && !Grid.isWhole(d));
  }

  private void deviation() {
    double variance = d.variance();
    double deviation = d.standardDeviation();
    assume(!Double.isNaN(variance) || !Double.isNaN(deviation), "it states no variance");
    double square = deviation * deviation;
    require(
        variance >= 0 && deviation >= 0,
        "variance and deviation are ",
        variance,
        " and ",
        deviation);
    require(
        square == variance
            || Math.abs(square - variance)
                <= 1e-10 * Math.min(square, variance) + Double.MIN_NORMAL,
        "the variance is " + variance + ", but the standard deviation " + deviation);
    double mean = d.mean();
    double median = d.median();
    require(
        Double.isNaN(mean) || d.support().contains(mean),
        "the mean ",
        mean,
        " is outside the support");
    if (Double.isFinite(mean) && Double.isFinite(median) && variance > Double.MIN_NORMAL) {
      require(
          Math.abs(mean - median) <= deviation * (1 + 1e-9) + 16 * Math.ulp(mean),
          "the mean " + mean + " and the median " + median + " are more than a deviation apart");
    }
  }

  private void mode() {
    double mode = d.mode();
    assume(!Double.isNaN(mode), "it states no mode");
    assume(Grid.hasDensity(d), "it has no density");
    require(d.support().contains(mode), "the mode ", mode, " is outside the support");
    if (d instanceof MixedDistribution mixed
        && mixed.nextAtom(-Double.MAX_VALUE) <= Double.MAX_VALUE) {
      for (double x : Grid.points(d)) {
        require(
            !(mixed.mass(x) > mixed.mass(mode) * (1 + 1e-9)),
            "the mass is " + mixed.mass(mode) + " at the mode " + mode,
            ", but " + mixed.mass(x) + " at " + x);
      }
      return;
    }
    double peak =
        Math.max(
            d.logPdf(mode), Math.max(d.logPdf(Math.nextUp(mode)), d.logPdf(Math.nextDown(mode))));
    for (double x : Grid.points(d)) {
      boolean same = x >= Grid.under(d, mode) && x <= Grid.over(d, mode);
      double allowed = Double.isFinite(peak) ? peak + 1e-9 * (1 + Math.abs(peak)) : peak;
      require(
          same || !(d.logPdf(x) > allowed),
          "the density is " + d.pdf(mode) + " at the mode " + mode,
          ", but " + d.pdf(x) + " at " + x);
    }
  }
}
