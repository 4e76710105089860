package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** The distributions whose textbook power or logarithm needs care at extreme parameters. */
public final class PowerDraws {
  // Beyond these, Kumaraswamy's plain formula would lose digits.
  static final double HUGE_B = 1e30;
  static final double TINY_A = 0x1p-6;

  private PowerDraws() {}

  /** (1 - U^(1/b))^(1/a). */
  public static Draw kumaraswamy(double a, double b) {
    if (b > HUGE_B) {
      // 1 - exp(-E / b) is E / b to the last digit, and that quotient could underflow.
      return Draw.exponential().log().plus(-VectorLog.log(b)).dividedBy(Math.max(a, 1e-300)).exp();
    }
    Draw exponent = Draw.exponential().dividedBy(b);
    Draw bounded = exponent.maxMagnitude() < 1400 ? exponent : exponent.within(0, 1400);
    if (a < TINY_A) {
      // The power would magnify the rounding of a base so near 1.
      return new LogOneMinusExp(exponent).dividedBy(Math.max(a, 1e-300)).exp();
    }
    return new MappedDraw(bounded, MappedDraw.Step.ONE_MINUS_EXP).pow(1 / a);
  }

  /** The value whose logarithm is uniform from log a to log b. */
  public static Draw logUniform(double a, double b) {
    double excess = (b - a) / a;
    if (Double.isFinite(excess)) {
      return Draw.unit().times(StrictMath.log1p(excess)).exp().times(a).within(a, b);
    }
    return Draw.uniform(VectorLog.log(a), VectorLog.log(b)).exp().within(a, b);
  }

  /** log(1 - exp(-x)), with all its digits also where it is near zero. */
  private static final class LogOneMinusExp extends TransformedDraw {
    LogOneMinusExp(Draw source) {
      super(source);
    }

    @Override
    double apply(double x) {
      if (x < 1) {
        return VectorLog.log(VectorExp.oneMinusExp(x));
      }
      // log(1 - q) is the logarithm of the rounded difference, plus what the rounding lost.
      double q = VectorExp.exp(-x, 1);
      double base = 1 - q;
      return VectorLog.log(base) + ((1 - base) - q) / base;
    }

    @Override
    void apply(double[] values, int count, Scratch scratch) {
      for (int i = 0; i < count; i++) {
        values[i] = apply(values[i]);
      }
    }
  }
}
