package dev.variate.distributions.transforms;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.special.Stirling;

/** The variable x for which rate × x^power has the standard gamma law, with power 1, 2 or -1. */
public final class GammaPower extends Transform<ExtendedDouble> {
  private final double shape;
  private final ExtendedDouble rate;
  private final int power;

  /** For a root: the reciprocal of the mean square, and x times the density where x² is that. */
  private final double perMean;

  private final double height;

  private GammaPower(double shape, ExtendedDouble rate, int power) {
    super(new IncompleteGamma(shape), power, Double.POSITIVE_INFINITY);
    this.shape = Math.max(shape, Double.MIN_VALUE);
    this.rate = rate;
    this.power = power;
    perMean = power == 2 ? rate.over(this.shape).value() : Double.NaN;
    height = power == 2 ? 2 * Stirling.peak(this.shape) : Double.NaN;
  }

  /** A gamma variable divided by the rate. */
  public static GammaPower scaled(double shape, double rate) {
    return new GammaPower(shape, ExtendedDouble.of(rate), 1);
  }

  /** The square root of a gamma variable divided by the rate. */
  public static GammaPower root(double shape, ExtendedDouble rate) {
    return new GammaPower(shape, rate, 2);
  }

  /** The scale divided by a gamma variable. */
  public static GammaPower reciprocal(double shape, double scale) {
    return new GammaPower(shape, ExtendedDouble.of(scale), -1);
  }

  @Override
  public double pdf(double x) {
    // The plain deviance errs by no more than the rounding of a square brings in any case.
    double ratio = perMean * x * x;
    if (ratio > 0x1p-10 && x > 0 && perMean >= Double.MIN_NORMAL) {
      double kernel = height * exp(shape * (log(ratio) + (1 - ratio)));
      if (kernel > 0x1p-500) {
        return kernel / x;
      }
    }
    return super.pdf(x);
  }

  @Override
  ExtendedDouble point(double x) {
    return power == 1 ? rate.times(x) : power == 2 ? rate.times(x).times(x) : rate.over(x);
  }

  @Override
  double value(ExtendedDouble z) {
    return power == 1
        ? z.over(rate).value()
        : power == 2 ? z.over(rate).sqrt() : rate.over(z).value();
  }

  @Override
  double stretch(double x) {
    return x;
  }

  @Override
  double meanLogStretch() {
    double meanLog = ExtendedDouble.of(shape).over(rate).log() - Stirling.digammaGap(shape) / shape;
    return meanLog / power;
  }

  @Override
  double densityAtEnd(double x) {
    if (power < 0) {
      return 0;
    }
    double factor = power == 1 ? rate.value() : rate.times(4 / Math.PI).sqrt();
    return powerAtZero(factor, power * shape - 1);
  }
}
