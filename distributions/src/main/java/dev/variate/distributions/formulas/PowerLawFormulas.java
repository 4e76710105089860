package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.counting.PowerSum;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** Masses in proportion to k^-s on the ranks from 1 to a last one, which may be infinite. */
public final class PowerLawFormulas extends CountFormulas {
  /** Beyond this rank a sum of smooth terms is their integral. */
  private static final double FAR = 0x1p40;

  private final double s;

  // Summed on first use, since not every sampler needs it.
  private @Nullable Total total;

  /** Takes the last rank and the exponent, which is above 1 if the ranks have no end. */
  public PowerLawFormulas(double last, double s) {
    super(1, last);
    this.s = s;
  }

  @Override
  protected double pdf(double k) {
    return (k == 1 ? 1 : pow(k, -s)) / total().value();
  }

  @Override
  protected double logPdf(double k) {
    return -s * log(k) - total().log();
  }

  @Override
  protected double cdf(double k) {
    double head = PowerSum.relative(1, k, s) / total().value();
    return head < 0.99 ? head : 1 - sf(k);
  }

  @Override
  protected double sf(double k) {
    return Math.min(1, weightAbove(k) / total().value());
  }

  @Override
  protected double logSf(double k) {
    if (sf(k) > TINY) {
      return super.logSf(k);
    }
    return isSmooth(k)
        ? (1 - s) * log(k) - log(s - 1) - total().log()
        : logPdf(k + 1) + log(PowerSum.relative(k + 1, greatest, s));
  }

  /** Approximates the weight above a rank by the area under x^-s from half a rank higher. */
  @Override
  protected double guess(double p, double q) {
    double area = q * total().value();
    double top = greatest + 0.5;
    return Math.rint(
        abs(s - 1) < 1e-8 && !isEndless()
            ? top * exp(-area)
            : pow(pow(top, 1 - s) + (s - 1) * area, 1 / (1 - s)));
  }

  @Override
  protected Moments moments() {
    if (!isEndless()) {
      return MomentsFrom.expectation(1, this::expectation);
    }
    // Those of X - 1, to which the first rank adds nothing: forward differences of ζ(s - r) - 1.
    DD[] sums = new DD[5];
    Arrays.setAll(
        sums,
        r ->
            DD.of(
                s - r > 1
                    ? pow(2, r - s) * PowerSum.relative(2, greatest, s - r) / total().value()
                    : 0));
    for (int order = 1; order < sums.length; order++) {
      for (int r = sums.length - 1; r >= order; r--) {
        sums[r] = sums[r].subtract(sums[r - 1]);
      }
    }
    return MomentsFrom.powerTail(
        s - 1, MomentsFrom.raw(sums[1], sums[2], sums[3], sums[4]).affine(1, 1));
  }

  @Override
  protected double entropy() {
    double edge = FAR + 0.5;
    double beyond = isEndless() ? pow(edge, 1 - s) * (log(edge) + 1 / (s - 1)) / (s - 1) : 0;
    return s * (expectation(k -> log(k)) + beyond / total().value()) + total().log();
  }

  @Override
  protected double mode() {
    return 1;
  }

  private boolean isEndless() {
    return greatest == POSITIVE_INFINITY;
  }

  /** Whether the weight above k is the area under x^-s, whose factors may be out of range. */
  private boolean isSmooth(double k) {
    return k / s > 0x1p60 && isEndless();
  }

  /** Over the ranks up to {@link #FAR}, if they have no end. */
  private double expectation(DoubleUnaryOperator f) {
    return SmoothSum.of(k -> f.applyAsDouble(k) * pow(k, -s), 1, isEndless() ? FAR : greatest)
        / total().value();
  }

  private double weightAbove(double k) {
    if (isSmooth(k)) {
      return pow(k, 1 - s) / (s - 1);
    }
    double relative = PowerSum.relative(k + 1, greatest, s);
    return isEndless() ? timesPow(relative, k + 1, -s) : pow(k + 1, -s) * relative;
  }

  private Total total() {
    Total known = total;
    if (known == null) {
      double rest = weightAbove(1);
      known = new Total(1 + rest, log1p(rest));
      total = known;
    }
    return known;
  }

  /** The sum of all weights, and its logarithm. */
  private record Total(double value, double log) {}
}
