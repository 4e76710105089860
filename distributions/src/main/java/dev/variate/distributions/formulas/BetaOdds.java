package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.special.Stirling;

/** The variable x for which rate × x is the odds B / (1 - B) of a beta variable B. */
public final class BetaOdds extends Transform<BetaArgument> {
  private final double a;
  private final double b;
  private final ExtendedDouble rate;
  private final double mean;

  /** The odds for shapes a and b, divided by the rate. The mean is used only if b is above 1. */
  public BetaOdds(double a, double b, ExtendedDouble rate, double mean) {
    super(1, Double.POSITIVE_INFINITY);
    this.a = Math.max(a, Double.MIN_VALUE);
    this.b = Math.max(b, Double.MIN_VALUE);
    this.rate = rate;
    this.mean = mean;
  }

  @Override
  IncompleteBeta newLaw() {
    return new IncompleteBeta(a, b);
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
  double jacobian(double x) {
    return x;
  }

  @Override
  double meanLogJacobian() {
    double least = Math.min(a, b); // Dividing last avoids the difference of two infinities.
    double gap = Stirling.digammaGap(b) * (least / b) - Stirling.digammaGap(a) * (least / a);
    return ExtendedDouble.of(a).over(b).over(rate).log() + gap / least;
  }

  @Override
  double densityAtEnd(double x) {
    return powerAtZero(rate.times(b).value(), a - 1);
  }

  @Override
  protected Moments moments() {

    ExtendedDouble variance = spread().over(b - 2).over(rate.square());
    double skewness = 2 * excess(4).times(b - 2).over(b - 3).over(b - 3).sqrt();
    double kurtosis = 6 * excess(5 - 1 / (b - 2)).times((b - 2) / (b - 3)).over(b - 4).value();
    return MomentsFrom.powerTail(
        b, new Moments(mean, variance.value(), variance.sqrt(), skewness, kurtosis));
  }

  @Override
  protected double mode() {
    return a <= 1 ? 0 : ExtendedDouble.of(a - 1).over(b + 1).over(rate).value();
  }

  /** m (m + 1), where m is the mean of the odds. */
  private ExtendedDouble spread() {
    ExtendedDouble m = ExtendedDouble.of(a).over(b - 1);
    return m.times(m.value() + 1);
  }

  /** base + 1 / spread. */
  private ExtendedDouble excess(double base) {
    ExtendedDouble inverse = ExtendedDouble.of(1).over(spread());
    return inverse.value() > 0x1p60 ? inverse : ExtendedDouble.of(base + inverse.value());
  }
}
