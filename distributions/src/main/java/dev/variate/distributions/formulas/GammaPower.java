package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.api.scratch.Scratch;
import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.special.Stirling;

/** The variable x for which rate × x^power has the standard gamma law, with power 1, 2 or -1. */
public abstract class GammaPower extends Transform<ExtendedDouble> {
  private final double shape;
  private final ExtendedDouble rate;
  private final int power;

  /** For power 2: 1 / E[x²], and x times the density where x² is E[x²]. */
  private final double perMean;

  private final double height;

  /** Takes the shape of the gamma variable, the rate and the power. */
  protected GammaPower(double shape, ExtendedDouble rate, int power) {
    super(power, Double.POSITIVE_INFINITY);
    this.shape = Math.max(shape, Double.MIN_VALUE);
    this.rate = rate;
    this.power = power;
    perMean = power == 2 ? rate.over(this.shape).value() : Double.NaN;
    height = power == 2 ? 2 * Stirling.peak(this.shape) : Double.NaN;
  }

  @Override
  protected double pdf(double x) {
    // A shortcut for power 2, whose error is no greater than that of rounding x².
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
  public boolean pdfAll(double[] x, double[] out, int count) {
    if (power != 1 || !rate.isDouble()) {
      return false;
    }
    try (Scratch scratch = Scratch.take()) {
      timesPass(x, scratch.first(), count, rate.value());
      ((IncompleteGamma) law()).kernels(scratch.first(), out, count, scratch.second());
    }
    dividePass(out, x, count);
    return true;
  }

  @Override
  public boolean logPdfAll(double[] x, double[] out, int count) {
    if (!pdfAll(x, out, count)) {
      return false;
    }
    Elementary.logOfNormal(out, count);
    return true;
  }

  private static void dividePass(double[] values, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      values[i] /= x[i];
    }
  }

  private static void timesPass(double[] x, double[] out, int count, double factor) {
    for (int i = 0; i < count; i++) {
      out[i] = factor * x[i];
    }
  }

  @Override
  IncompleteGamma newLaw() {
    return new IncompleteGamma(shape);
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
  double jacobian(double x) {
    return x;
  }

  @Override
  double meanLogJacobian() {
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
