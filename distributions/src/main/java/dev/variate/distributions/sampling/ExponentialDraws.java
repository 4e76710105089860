package dev.variate.distributions.sampling;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;

import dev.variate.api.scratch.Scratch;
import dev.variate.distributions.numerics.elementary.BoxCox;

/** The distributions that pass a simple variable through exp(x) - 1, log(1 + x) or the like. */
public final class ExponentialDraws {
  /**
   * A standard variable times this is so small that exp(x) - 1 is x, and over it so large that it
   * is exp(x).
   */
  private static final double NEGLIGIBLE = 0x1p-130;

  private ExponentialDraws() {}

  /** {@link BoxCox#of} a standard variable y. */
  public static Draw boxCox(Draw y, double power, double location, double scale) {
    if (abs(power) < NEGLIGIBLE) {
      return y.scaled(location, scale);
    }
    Draw growth = y.times(power).expm1();
    if (isNormal(abs(scale / power))) {
      return growth.timesPlus(scale / power, location);
    }
    double limit = BoxCox.limit(power, location, scale);
    return growth
        .dividedBy(power)
        .scaled(location, scale)
        .within(power > 0 ? limit : NEGATIVE_INFINITY, power > 0 ? POSITIVE_INFINITY : limit);
  }

  /** scale (exp(E / k) - 1)^(1 / c). */
  public static Draw burr(double c, double k, double scale) {
    if (k < NEGLIGIBLE) {
      return Draw.exponential().dividedBy(Math.max(c * k, 1e-300)).exp().times(scale);
    }
    Draw exponent = Draw.exponential().dividedBy(k);
    if (c == 1 || exponent.maxMagnitude() < VectorExp.MODERATE / 2) {
      return exponent.expm1().pow(1 / c).times(scale);
    }
    return new LogExpm1(exponent).dividedBy(Math.max(c, 1e-300)).exp().times(scale);
  }

  /** log(1 + E / eta) / b. */
  public static Draw gompertz(double eta, double b) {
    Draw e = Draw.exponential();
    return (eta < NEGLIGIBLE ? e.log().plus(-VectorLog.log(eta)) : new Log1pDraw(e.dividedBy(eta)))
        .dividedBy(b);
  }

  /** scale / (1 + exp(x)). */
  public static Draw fallingLogistic(Draw x, double scale) {
    // A large scale can bring back into range a value whose exponential overflows.
    return scale > 1 && x.maxMagnitude() > VectorExp.MODERATE
        ? x.exp().times(1 / scale).plus(1 / scale).reciprocal(1).within(0, scale)
        : x.exp().plus(1).reciprocal(scale);
  }

  /**
   * The logarithmic series as a mixture of geometric laws (Kemp 1981): 1 + floor(E / r), where the
   * rate r = -log(1 - (1 - p)^U) is written as log(1 + 1 / (exp(U L) - 1)) for L = -log(1 - p).
   */
  public static Draw logarithmic(double p) {
    Draw open = Draw.unit().scaled(0x1p-54, Doubles.NEARLY_ONE);
    Draw rate = new Log1pDraw(open.times(-StrictMath.log1p(-p)).expm1().reciprocal(1));
    return new MappedDraw(CombinedDraw.quotient(Draw.exponential(), rate), MappedDraw.Step.FLOOR)
        .plus(1);
  }

  /** log(exp(x) - 1) as x + log(1 - exp(-x)), which cannot overflow, for x above 0. */
  private static final class LogExpm1 extends TransformedDraw {
    LogExpm1(Draw source) {
      super(source);
    }

    @Override
    double apply(double x) {
      return VectorLog.log(VectorExp.oneMinusExp(Math.min(x, VectorExp.MODERATE))) + x;
    }

    @Override
    void apply(double[] values, int count, Scratch scratch) {
      double[] original = scratch.second();
      System.arraycopy(values, 0, original, 0, count);
      ClampedDraw.pass(values, count, 0, VectorExp.MODERATE);
      VectorExp.oneMinusExp(values, count, scratch);
      VectorLog.logOfPositiveNormal(values, count, scratch);
      CombinedDraw.add(values, original, count);
    }
  }
}
