package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.profiles.numpy.ExtendedPrecision.logOfCount;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.ProductPoisson;
import dev.variate.distributions.profiles.method.Rounds;

/** NumPy's Poisson values. */
final class NumpyPoisson {
  /** Ten standard deviations below 2^63. */
  static final double MAX_MEAN = 0x1p63 - 10 * sqrt(0x1p63);

  private static final double[] STIRLING = {
    1.0 / 12,
    -1.0 / 360,
    1.0 / 1260,
    -1.0 / 1680,
    1.0 / 1188,
    -691.0 / 360360,
    1.0 / 156,
    -3617.0 / 122400,
    43867.0 / 244188,
    -1.3924322169059
  };

  private NumpyPoisson() {}

  static double next(Engine engine, double mean) {
    if (mean == 0) {
      return 0;
    }
    return mean < 10 ? ProductPoisson.next(engine, mean) : transformedRejection(engine, mean);
  }

  /** PTRS: Hormann, "The transformed rejection method for Poisson random variables" (1993). */
  private static double transformedRejection(Engine engine, double mean) {
    double b = 0.931 + 2.53 * sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double hat = 1.1239 + 1.1328 / (b - 3.4);
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble() - 0.5;
      double v = engine.nextDouble();
      double s = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / s + b) * u + mean + 0.43);
      if (s >= 0.07 && v <= squeeze) {
        return k;
      }
      if (k < 0 || k >= 0x1p63 || (s < 0.013 && v > s)) {
        continue;
      }
      if (log(v) + log(hat) - log(a / (s * s) + b)
          <= -mean + k * logOfCount(mean) - logGamma(k + 1)) {
        return k;
      }
    }
  }

  /**
   * Stirling's series for log gamma at an integer x, stepping down from 7 where x is too small for
   * it.
   */
  static double logGamma(double x) {
    if (x <= 2) {
      return 0;
    }
    double y = Math.max(x, 7);
    double inverseSquare = (1 / y) * (1 / y);
    double series = 0;
    for (int i = STIRLING.length - 1; i >= 0; i--) {
      series = series * inverseSquare + STIRLING[i];
    }
    double result = series / y + 0.9189385332046727 + (y - 0.5) * logOfCount(y) - y;
    for (int j = 6; j >= x; j--) {
      result -= log(j);
    }
    return result;
  }
}
