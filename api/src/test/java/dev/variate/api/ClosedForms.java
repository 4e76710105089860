package dev.variate.api;

import java.util.random.RandomGenerator;

/** Small distributions, written as a plugin's author would, with more or fewer of the functions. */
final class ClosedForms {
  private ClosedForms() {}

  record SamplerOnly() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble() + random.nextDouble();
    }
  }

  /** The standard logistic, by its cdf alone. */
  record CdfOnly() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return logit(random.nextDouble());
    }

    static double logit(double p) {
      return StrictMath.log(p / (1 - p));
    }

    @Override
    public double cdf(double x) {
      return 1 / (1 + StrictMath.exp(-x));
    }
  }

  /** A die, by its cdf alone. */
  record Die() implements Distribution.Discrete {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextInt(1, 7);
    }

    @Override
    public Support support() {
      return new Support(1, 6);
    }

    @Override
    public double cdf(double x) {
      return Math.min(Math.max(Math.floor(x), 0), 6) / 6;
    }
  }

  /** The standard exponential with cdf and density, but no upper tail of its own. */
  record PlainDecay() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextExponential();
    }

    @Override
    public Support support() {
      return Support.NON_NEGATIVE;
    }

    @Override
    public double pdf(double x) {
      return x < 0 ? 0 : StrictMath.exp(-x);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : 1 - StrictMath.exp(-x);
    }
  }

  /** Has every function that follows from a log density and a log survival function. */
  interface ByLogs extends Distribution {
    @Override
    default double sample(RandomGenerator random) {
      return isf(1 - random.nextDouble());
    }

    @Override
    default double pdf(double x) {
      return StrictMath.exp(logPdf(x));
    }

    @Override
    default double cdf(double x) {
      return -StrictMath.expm1(logSf(x));
    }

    @Override
    default double sf(double x) {
      return StrictMath.exp(logSf(x));
    }
  }

  /** Survival function exp(-x^shape). */
  record Decay(double shape) implements ByLogs {
    @Override
    public double sample(RandomGenerator random) {
      return StrictMath.pow(random.nextExponential(), 1 / shape);
    }

    @Override
    public Support support() {
      return Support.NON_NEGATIVE;
    }

    @Override
    public double logPdf(double x) {
      double power = shape == 1 ? 0 : StrictMath.log(shape) + (shape - 1) * StrictMath.log(x);
      return x < 0 ? Double.NEGATIVE_INFINITY : power + logSf(x);
    }

    @Override
    public double logSf(double x) {
      return -StrictMath.pow(Math.max(x, 0), shape);
    }
  }

  /** Survival function x^-index, from 1 on. */
  record Power(double index) implements ByLogs {
    @Override
    public Support support() {
      return new Support(1, Double.POSITIVE_INFINITY);
    }

    @Override
    public double logPdf(double x) {
      return x < 1 ? Double.NEGATIVE_INFINITY : StrictMath.log(index / x) + logSf(x);
    }

    @Override
    public double logSf(double x) {
      return -index * StrictMath.log(Math.max(x, 1));
    }
  }

  /** Failures before the first success. */
  record Failures(double p) implements ByLogs, Distribution.Discrete {
    @Override
    public Support support() {
      return Support.NON_NEGATIVE;
    }

    @Override
    public double pdf(double x) {
      return StrictMath.exp(logPdf(x));
    }

    @Override
    public double logPdf(double x) {
      return x < 0 || x != Math.rint(x)
          ? Double.NEGATIVE_INFINITY
          : StrictMath.log(p) + x * StrictMath.log1p(-p);
    }

    @Override
    public double logSf(double x) {
      return Math.max(Math.floor(x) + 1, 0) * StrictMath.log1p(-p);
    }
  }
}
