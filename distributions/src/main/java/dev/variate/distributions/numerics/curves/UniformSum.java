package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * The lower half of the distribution of a sum of n uniform numbers: x runs from 0 to n / 2.
 *
 * <p>The textbook's alternating sum cancels. The density is a B-spline, and for small n the
 * recurrence of de Boor (1972), "On calculating with B-splines", has only positive terms. For large
 * n see {@link UniformSumContour}.
 */
public final class UniformSum {
  private static final int LARGEST_SPLINE = 64;

  private UniformSum() {}

  /** The density. */
  public static double pdf(long n, double x) {
    if (n <= LARGEST_SPLINE) {
      return spline((int) n, x)[(int) x];
    }
    return x < 1 ? pow(x, n - 1.0) * pdf(n, 1) : exp(logPdf(n, x));
  }

  /** The logarithm of the density. */
  public static double logPdf(long n, double x) {
    if (x < 1 && n > 1) {
      return (n - 1.0) * log(x) + logPdf(n, 1);
    }
    return n > LARGEST_SPLINE ? UniformSumContour.logPdf((double) n, x) : log(pdf(n, x));
  }

  /** The probability of a sum at or below x. */
  public static double cdf(long n, double x) {
    if (2 * x == (double) n) {
      return 0.5;
    }
    if (x < 1) {
      return pow(x, (double) n) * (n == 1 ? 1 : cdf(n, 1));
    }
    // The density of n + 1 terms is cdf(x) - cdf(x - 1), which telescopes.
    return min(
        n > LARGEST_SPLINE ? exp(logCdf(n, x)) : Sum.of(spline((int) n + 1, x)).getAsDouble(), 0.5);
  }

  /** The logarithm of {@link #cdf}. */
  public static double logCdf(long n, double x) {
    if (x < 1) {
      return (double) n * log(x) + (n == 1 ? 0 : logCdf(n, 1));
    }
    return n > LARGEST_SPLINE ? UniformSumContour.logCdf((double) n, x) : log(cdf(n, x));
  }

  /** The entropy of the whole distribution. */
  public static double entropy(long n) {
    double size = (double) n;
    double deviation = sqrt(size / 12);
    if (n > 100_000) {
      // The Edgeworth series: a normal's entropy, minus the squared kurtosis over 48.
      return Gaussian.ENTROPY + log(deviation) - 0.03 / size / size;
    }
    DoubleUnaryOperator integrand =
        x -> {
          double logPdf = logPdf(n, x);
          return -2 * logPdf * exp(logPdf);
        };
    if (n > LARGEST_SPLINE) {
      return QuadratureRule.gaussLegendre(size / 2 - 10 * deviation, size / 2, 8)
          .integrate(integrand);
    }
    if (n == 1) {
      return 0;
    }
    // Up to 1 the density is a power, whose logarithm is singular; the other panels end on knots.
    double firstPiece = 2 * cdf(n, 1) * (1 - 1 / size - logPdf(n, 1));
    return firstPiece + QuadratureRule.gaussLegendre(1, size / 2, (int) n - 2).integrate(integrand);
  }

  /** The densities of n terms at x and at each integer step below it, lowest first. */
  private static double[] spline(int n, double x) {
    double[] values = new double[(int) x + 1];
    double fraction = x - Math.floor(x);
    double factorial = 1;
    values[0] = 1;
    for (int k = 2; k <= n; k++) {
      for (int j = min(k, values.length) - 1; j > 0; j--) {
        values[j] = (j + fraction) * values[j] + (k - j - fraction) * values[j - 1];
      }
      values[0] *= fraction;
      factorial *= k - 1;
    }
    for (int j = 0; j < values.length; j++) {
      values[j] /= factorial;
    }
    return values;
  }
}
