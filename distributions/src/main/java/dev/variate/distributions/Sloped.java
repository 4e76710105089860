package dev.variate.distributions;

import dev.variate.api.Distribution;
import dev.variate.distributions.numerics.curves.Trapezoid;
import org.jspecify.annotations.Nullable;

/** A distribution whose functions are those of a {@link Trapezoid}, which may be a triangle. */
abstract class Sloped extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;

  private final transient Trapezoid shape;

  // Immutable, so that threads may race to make it.
  private transient @Nullable Trapezoid mirror;

  Sloped(Trapezoid shape) {
    this.shape = shape;
  }

  private Trapezoid mirror() {
    Trapezoid made = mirror;
    if (made == null) {
      made = shape.mirror();
      mirror = made;
    }
    return made;
  }

  @Override
  public double pdf(double x) {
    return shape.pdf(x);
  }

  @Override
  public double logPdf(double x) {
    return shape.logPdf(x);
  }

  @Override
  public double cdf(double x) {
    return shape.cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return shape.logCdf(x);
  }

  @Override
  public double sf(double x) {
    return mirror().cdf(-x);
  }

  @Override
  public double logSf(double x) {
    return mirror().logCdf(-x);
  }

  @Override
  public double quantile(double p) {
    return shape.quantile(p);
  }

  @Override
  public double isf(double q) {
    return 0 - mirror().quantile(q);
  }

  @Override
  public double mean() {
    return shape.moments().mean();
  }

  @Override
  public double variance() {
    return shape.moments().variance();
  }

  @Override
  public double standardDeviation() {
    return shape.moments().deviation();
  }

  @Override
  public double skewness() {
    return shape.moments().skewness();
  }

  @Override
  public double kurtosis() {
    return shape.moments().kurtosis();
  }

  @Override
  public double entropy() {
    return shape.entropy();
  }
}
