package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static java.lang.Math.abs;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.PowerSum;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Zipf distribution on the ranks 1 to n: P(k) = k^-s / (1^-s + ... + n^-s). No function's time
 * grows with n.
 *
 * <p>Sampled by the method of Hörmann and Derflinger (1996), "Rejection-inversion to generate
 * variates from monotone discrete distributions".
 */
public final class Zipf extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter N = Parameter.count("n", 1).meaning("the number of ranks");
  private static final Parameter S =
      Parameter.nonNegative("s").alias("exponent", "a").meaning("the exponent");

  private final long n;
  private final double s;

  /** The distribution on n ranks, at most 2^53, with an exponent of 0 or more. */
  public Zipf(long n, double s) {
    this.n = N.checkWhole(n, true);
    this.s = S.check(s);
  }

  /** The number of ranks. */
  public long n() {
    return n;
  }

  /** The exponent. */
  public double s() {
    return s;
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.zipf((double) n, s);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {n, s};
  }

  @Override
  protected Formulas newFormulas() {
    double last = (double) n;
    return new CountFormulas(1, last) {
      // Summed on first use, since sampling does not need it.
      private @Nullable Total total;

      @Override
      protected double pdf(double k) {
        return (k == 1 ? 1 : pow(k, -s)) / total().value();
      }

      @Override
      protected double logPdf(double k) {
        return -s * log(k) - total().log();
      }

      @Override
      protected double cdf(double k) {
        double head = PowerSum.relative(1, k, s) / total().value();
        return head < 0.99 ? head : 1 - sf(k);
      }

      @Override
      protected double sf(double k) {
        return Math.min(1, weightAbove(k) / total().value());
      }

      @Override
      protected double logSf(double k) {
        return sf(k) > TINY
            ? super.logSf(k)
            : logPdf(k + 1) + log(PowerSum.relative(k + 1, last, s));
      }

      /** Approximates the weight above a rank by the area under x^-s from half a rank higher. */
      @Override
      protected double guess(double p, double q) {
        double area = q * total().value();
        double top = last + 0.5;
        return Math.rint(
            abs(s - 1) < 1e-8
                ? top * exp(-area)
                : pow(pow(top, 1 - s) + (s - 1) * area, 1 / (1 - s)));
      }

      @Override
      protected Moments moments() {
        return MomentsFrom.expectation(1, this::expectation);
      }

      @Override
      protected double entropy() {
        return s * expectation(k -> log(k)) + total().log();
      }

      @Override
      protected double mode() {
        return 1;
      }

      private double expectation(DoubleUnaryOperator f) {
        return SmoothSum.of(k -> f.applyAsDouble(k) * pow(k, -s), 1, last) / total().value();
      }

      private Total total() {
        Total known = total;
        if (known == null) {
          double rest = weightAbove(1);
          known = new Total(1 + rest, log1p(rest));
          total = known;
        }
        return known;
      }
    };
  }

  /** The sum of all weights, and its logarithm. */
  private record Total(double value, double log) {}

  private double weightAbove(double k) {
    return pow(k + 1, -s) * PowerSum.relative(k + 1, (double) n, s);
  }

  /** Offers this distribution as {@code zipf}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("zipf", "Ranks 1 to n with weight k^-s", "zipfian");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N, S);
    }

    @Override
    public Zipf create(Parameters values) {
      return new Zipf(values.getLong("n"), values.get("s"));
    }
  }
}
