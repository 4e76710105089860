package dev.variate.distributions.profiles.stdlib;

/**
 * Powers as stdlib rounds them. They equal StrictMath's, except for the exponents 3, 4 and -0.5,
 * and except that a result below the least positive double becomes 0. That underflow decides which
 * branch Jöhnk's method takes.
 */
final class Powers {
  private static final double LOG_LEAST = StrictMath.log(Double.MIN_VALUE);

  private Powers() {}

  static double pow(double x, double exponent) {
    if (exponent == 3) {
      return x * x * x;
    }
    if (exponent == 4) {
      return (x * x) * (x * x);
    }
    double power = exponent == -0.5 ? 1 / StrictMath.sqrt(x) : StrictMath.pow(x, exponent);
    return power == Double.MIN_VALUE && exponent * StrictMath.log(x) < LOG_LEAST ? 0 : power;
  }

  static double exp(double x) {
    return x < LOG_LEAST ? 0 : StrictMath.exp(x);
  }
}
