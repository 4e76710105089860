package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.GaussKronrod;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.LogBeta;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The masses and tails of the beta-binomial law.
 *
 * <p>A tail is the sum of its masses while that is short. Otherwise it uses that X ≤ k exactly when
 * the chance of success is below the (k + 1)-th of n ordered uniform numbers. That compares two
 * beta variables, so it is the integral of the narrower one's density times the other's tail.
 */
public final class BetaBinomialSums {
  private static final int MOST_TERMS = 4096;
  private static final double NEGLIGIBLE = 0x1p-54;

  /** Below this, the logarithm of the integrand's peak is that of the integral, after rounding. */
  private static final double LOG_REMOTE = -1e14;

  private final double n;
  private final double alpha;
  private final double beta;
  private final double peak;

  /** For n trials, and shapes whose sum is finite. */
  public BetaBinomialSums(double n, double alpha, double beta) {
    this.n = n;
    this.alpha = alpha;
    this.beta = beta;
    this.peak = LogBeta.peak(alpha, beta);
  }

  /**
   * log P(X = k) for n above 0, by Bayes's rule at the posterior mean of the chance, where the
   * binomial mass and both beta densities are deviances that do not cancel.
   */
  public double logMass(double k) {
    double rest = n - k;
    double shapes = alpha + beta;
    double total = n + shapes;
    ExtendedDouble p = ExtendedDouble.of(k + alpha).over(total);
    ExtendedDouble q = ExtendedDouble.of(rest + beta).over(total);
    double excess = k * (beta / total) - rest * (alpha / total);
    double choices = k == 0 || rest == 0 ? 1 : LogBeta.peak(k, rest) * (n / k / rest);
    return logRatio(peak, LogBeta.peak(k + alpha, rest + beta))
        + log(choices)
        - deviance(k, p.times(n), excess)
        - deviance(rest, q.times(n), -excess)
        - Deviance.of(alpha, p.times(shapes), -excess)
        - Deviance.of(beta, q.times(shapes), excess);
  }

  private static double deviance(double count, ExtendedDouble mean, double difference) {
    return count == 0 ? mean.value() : Deviance.of(count, mean, difference);
  }

  /** All the masses, by their ratios from a value where the mass is greatest. */
  public double[] masses(int mode) {
    double[] weights = new double[(int) n + 1];
    weights[mode] = 1;
    for (int k = mode; k < n; k++) {
      weights[k + 1] = weights[k] * ratio(n - k, beta, alpha);
    }
    for (int k = mode; k > 0; k--) {
      weights[k - 1] = weights[k] * ratio(k, alpha, beta);
    }
    Proportions proportions = Proportions.of(weights);
    Arrays.setAll(weights, k -> proportions.share(weights[k]));
    return weights;
  }

  /** P(X ≤ k) or P(X > k), whichever is not close to 1, for k below n. */
  public LogTail tail(double k) {
    return LogTail.smaller(k + 0.5 > n * (alpha / (alpha + beta)), upper -> logTail(k, upper));
  }

  private double logTail(double k, boolean upper) {
    double sum = upper ? sumDown(n - k - 1, beta, alpha) : sumDown(k, alpha, beta);
    if (sum <= MAX_VALUE) {
      return logMass(upper ? k + 1 : k) + log(sum);
    }
    return spread(k + 1, n - k) < spread(alpha, beta)
        ? logMeanTail(k + 1, n - k, alpha, beta, upper)
        : logMeanTail(alpha, beta, k + 1, n - k, !upper);
  }

  /** P(X ≤ k) / P(k) for the shapes a and b; NaN if it has too many terms. */
  private double sumDown(double k, double a, double b) {
    double sum = 1;
    double term = 1;
    for (double j = k; j > 0 && term * j > NEGLIGIBLE * sum; j--) {
      if (k - j == MOST_TERMS) {
        return NaN;
      }
      term *= ratio(j, a, b);
      sum += term;
    }
    return sum;
  }

  /** P(k - 1) / P(k) for the shapes a and b. */
  private double ratio(double k, double a, double b) {
    return k / (n - k + 1) * ((n - k + b) / (k - 1 + a));
  }

  /** About the variance of the log odds of a beta variable. */
  private static double spread(double a, double b) {
    return (1 + 1 / a) / a + (1 + 1 / b) / b;
  }

  /** The logarithm of the mean of a tail of beta(c, d), at a point drawn from beta(a, b). */
  private static double logMeanTail(double a, double b, double c, double d, boolean upper) {
    IncompleteBeta wider = new IncompleteBeta(c, d);
    ExtendedDouble odds = ExtendedDouble.of(a).over(b);
    DoubleUnaryOperator logIntegrand =
        t ->
            wider.logTail(BetaArgument.ofOdds(odds.times(ExtendedDouble.exp(t))), upper)
                - (t < 0 ? fall(a, b, t) : fall(b, a, -t));
    // In a far tail the integrand peaks near the pooled odds.
    double pooled = log1p(c / a) - log1p(d / b);
    double start = logIntegrand.applyAsDouble(pooled) > logIntegrand.applyAsDouble(0) ? pooled : 0;
    double top = logIntegrand.applyAsDouble(start);
    if (top < LOG_REMOTE) {
      return top;
    }
    DoubleUnaryOperator f = t -> exp(logIntegrand.applyAsDouble(start + t) - top);
    DoubleUnaryOperator rest = t -> f.applyAsDouble(t) * abs(t);
    double width = 3 * sqrt(1 / (a + c) + 1 / (b + d));
    double right = GaussKronrod.outward(f, width, rest, 0);
    return top + log(LogBeta.peak(a, b) * (right + GaussKronrod.outward(f, -width, rest, right)));
  }

  /** How far the log density of the log odds of beta(a, b) has fallen, at t below its peak. */
  private static double fall(double a, double b, double t) {
    double q = b / (a + b);
    double divisor = q + a / (a + b) * exp(t);
    double slope = -a * q * expm1(t) / divisor;
    return Deviance.of(a, a * (exp(t) / divisor), slope) + Deviance.of(b, b / divisor, -slope);
  }
}
