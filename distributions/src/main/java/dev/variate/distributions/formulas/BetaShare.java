package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.special.LogBeta;
import dev.variate.distributions.numerics.special.Stirling;

/** A beta variable itself, on [0, 1]. */
public abstract class BetaShare extends Transform<BetaArgument> {
  private final double a;
  private final double b;

  /** The variable of shapes a and b. */
  protected BetaShare(double a, double b) {
    super(1, 1);
    this.a = a;
    this.b = b;
  }

  @Override
  IncompleteBeta newLaw() {
    return new IncompleteBeta(a, b);
  }

  @Override
  BetaArgument point(double x) {
    return BetaArgument.of(x, 1 - x);
  }

  @Override
  double value(BetaArgument point) {
    return point.x().value();
  }

  @Override
  double jacobian(double x) {
    return x * (1 - x);
  }

  @Override
  double meanLogJacobian() {
    return meanLog(a, b) + meanLog(b, a);
  }

  /** The expected logarithm of a beta variable. */
  static double meanLog(double a, double b) {
    double gap = Stirling.digammaGap(a) - Stirling.digammaGap(a + b) * (a / (a + b));
    return LogBeta.logShare(a, b) - gap / a;
  }

  @Override
  double densityAtEnd(double x) {
    return x == 0 ? powerAtZero(b, a - 1) : powerAtZero(a, b - 1);
  }
}
