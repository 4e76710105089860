package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Exact.productError;
import static dev.variate.distributions.numerics.elementary.MathConstants.TWO_PI;

import dev.variate.distributions.numerics.incomplete.FiniteSums;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Stirling;

/**
 * Poisson and binomial probabilities in the form of Loader's "Fast and accurate computation of
 * binomial probabilities" (2000), in which no large terms cancel. Binomial counts need not be
 * integers.
 */
public final class SaddlePoint {

  private SaddlePoint() {}

  /** The probability of k events, zero or more, where {@code mean} are expected. */
  public static double poisson(double k, double mean) {
    if (k == 0) {
      return exp(-mean);
    }
    if (k <= FiniteSums.MAX_SHAPE && mean > 0x1p-32 && mean < 700) {
      return FiniteSums.gammaKernel(2 * (int) k, mean) / k;
    }
    double root = Math.sqrt(TWO_PI * k);
    return mean >= k / 8
        ? exp(-Stirling.error(k) - Deviance.of(k, mean)) / root
        : exp(-Stirling.error(k)) / root * Deviance.expMinus(k, mean, k - mean);
  }

  /** The logarithm of {@link #poisson}. */
  public static double logPoisson(double k, double mean) {
    if (k == 0) {
      return -mean;
    }
    return -Stirling.error(k) - 0.5 * (log(k) + log(TWO_PI)) - Deviance.of(k, mean, k - mean);
  }

  /** The probability of x successes and y failures, both above 0, where a success has chance p. */
  public static double binomial(double x, double y, double p) {
    double n = x + y;
    double excess = excess(x, y, p);
    double root = Math.sqrt(n / y / TWO_PI) / Math.sqrt(x);
    double successes = n * p;
    double failures = n * (1 - p);
    if (successes >= x / 8 && failures >= y / 8) {
      return root
          * exp(
              stirlingErrors(x, y)
                  - Deviance.of(x, successes, excess)
                  - Deviance.of(y, failures, -excess));
    }
    return root
        * exp(stirlingErrors(x, y))
        * Deviance.expMinus(x, successes, excess)
        * Deviance.expMinus(y, failures, -excess);
  }

  /** The logarithm of {@link #binomial}. */
  public static double logBinomial(double x, double y, double p) {
    double n = x + y;
    double excess = excess(x, y, p);
    return stirlingErrors(x, y)
        - 0.5 * log(y / n * TWO_PI * x)
        - Deviance.of(x, n * p, excess)
        - Deviance.of(y, n * (1 - p), -excess);
  }

  private static double stirlingErrors(double x, double y) {
    return Stirling.error(x + y) - Stirling.error(x) - Stirling.error(y);
  }

  /** The successes beyond those expected, x (1 - p) - y p, without the rounding of its terms. */
  private static double excess(double x, double y, double p) {
    double q = 1 - p;
    double plain = x * q - y * p;
    if (x + y > 1e290) {
      return plain;
    }
    return plain + (productError(x, q) - productError(y, p) + x * (1 - q - p));
  }
}
