package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Math.abs;

import dev.variate.api.Formulas;
import dev.variate.distributions.numerics.incomplete.TailIntegral;
import org.jspecify.annotations.Nullable;

/**
 * A variable that is a monotone function of a gamma or beta variable.
 *
 * @param <P> the type of a point of the standard law
 */
public abstract class Transform<P> extends Formulas {
  private final int power;
  private final double start;
  private final double limit;

  // Made on first use, since the moments do not need it. It is immutable, so threads may race.
  private @Nullable TailIntegral<P> law;

  /**
   * The standard law is integrated over a coordinate: log z for gamma, the log odds for beta. That
   * coordinate is {@code power} times a function t(x) that rises from x = 0 to the limit.
   */
  Transform(int power, double limit) {
    this(power, 0, limit);
  }

  /** The same, for a variable that starts elsewhere than at 0. */
  Transform(int power, double start, double limit) {
    super(start, limit);
    this.power = power;
    this.start = start;
    this.limit = limit;
  }

  /** Makes the standard law. */
  abstract TailIntegral<P> newLaw();

  final TailIntegral<P> law() {
    TailIntegral<P> made = law;
    if (made == null) {
      made = newLaw();
      law = made;
    }
    return made;
  }

  /** The standard law's point for an x inside the support. */
  abstract P point(double x);

  /** The inverse of {@link #point}. */
  abstract double value(P point);

  /** The Jacobian dx / dt. */
  abstract double jacobian(double x);

  /** The expected logarithm of {@link #jacobian}. */
  abstract double meanLogJacobian();

  /** The limit of the density at a finite end of the support. */
  abstract double densityAtEnd(double x);

  @Override
  protected double pdf(double x) {
    return isEnd(x) ? densityAtEnd(x) : law().density(point(x), abs(power), jacobian(x));
  }

  @Override
  protected double logPdf(double x) {
    return isEnd(x) ? log(densityAtEnd(x)) : law().logDensity(point(x), abs(power), jacobian(x));
  }

  @Override
  protected double cdf(double x) {
    return law().tail(point(x), power < 0);
  }

  @Override
  protected double logCdf(double x) {
    return law().logTail(point(x), power < 0);
  }

  @Override
  protected double sf(double x) {
    return law().tail(point(x), power > 0);
  }

  @Override
  protected double logSf(double x) {
    return law().logTail(point(x), power > 0);
  }

  @Override
  protected double quantile(double p) {
    return value(law().inverse(p, power < 0));
  }

  @Override
  protected double isf(double q) {
    return value(law().inverse(q, power > 0));
  }

  @Override
  protected double entropy() {
    return law().entropy() + meanLogJacobian() - log(abs(power));
  }

  private boolean isEnd(double x) {
    return x == start || x == limit;
  }
}
