package dev.variate.distributions.transforms;

import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.special.Stirling;

/** The variable x for which rate × x is the odds B / (1 - B) of a beta variable B. */
public final class BetaOdds extends Transform<BetaArgument> {
  private final double a;
  private final double b;
  private final ExtendedDouble rate;

  /** The odds for shapes a and b, divided by the rate. */
  public BetaOdds(double a, double b, ExtendedDouble rate) {
    super(new IncompleteBeta(a, b), 1, Double.POSITIVE_INFINITY);
    this.a = Math.max(a, Double.MIN_VALUE);
    this.b = Math.max(b, Double.MIN_VALUE);
    this.rate = rate;
  }

  @Override
  BetaArgument point(double x) {
    return BetaArgument.ofOdds(rate.times(x));
  }

  @Override
  double value(BetaArgument point) {
    return point.odds().over(rate).value();
  }

  @Override
  double stretch(double x) {
    return x;
  }

  @Override
  double meanLogStretch() {
    double least = Math.min(a, b); // Dividing last avoids the difference of two infinities.
    double gap = Stirling.digammaGap(b) * (least / b) - Stirling.digammaGap(a) * (least / a);
    return ExtendedDouble.of(a).over(b).over(rate).log() + gap / least;
  }

  @Override
  double densityAtEnd(double x) {
    return powerAtZero(rate.times(b).value(), a - 1);
  }

  /** The variance; infinite for b up to 2. */
  public double variance() {
    return wideVariance().value();
  }

  /** The square root of the variance. */
  public double standardDeviation() {
    return wideVariance().sqrt();
  }

  /** The skewness; infinite for b up to 3, and undefined for b up to 2. */
  public double skewness() {
    if (b <= 3) {
      return b > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return 2 * excess(4).times(b - 2).over(b - 3).over(b - 3).sqrt();
  }

  /** The excess kurtosis; infinite for b up to 4, and undefined for b up to 2. */
  public double kurtosis() {
    if (b <= 4) {
      return b > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return 6 * excess(5 - 1 / (b - 2)).times((b - 2) / (b - 3)).over(b - 4).value();
  }

  /** Where the density is greatest. */
  public double mode() {
    return a <= 1 ? 0 : ExtendedDouble.of(a - 1).over(b + 1).over(rate).value();
  }

  private ExtendedDouble wideVariance() {
    return b > 2
        ? spread().over(b - 2).over(rate.square())
        : ExtendedDouble.of(Double.POSITIVE_INFINITY);
  }

  /** m (m + 1), where m is the mean of the odds. */
  private ExtendedDouble spread() {
    ExtendedDouble mean = ExtendedDouble.of(a).over(b - 1);
    return mean.times(mean.value() + 1);
  }

  /** base + 1 / spread. */
  private ExtendedDouble excess(double base) {
    ExtendedDouble inverse = ExtendedDouble.of(1).over(spread());
    return inverse.value() > 0x1p60 ? inverse : ExtendedDouble.of(base + inverse.value());
  }
}
