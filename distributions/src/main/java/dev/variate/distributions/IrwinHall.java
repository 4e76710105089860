package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.NewtonFormulas;
import dev.variate.distributions.numerics.curves.UniformSum;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.UniformSumDraw;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Irwin-Hall distribution, of the sum of n uniform numbers on [0, 1]: F(x) = Σ (-1)^k C(n, k)
 * (x - k)^n / n!, over integers k from 0 to x. See Irwin (1927) and Hall (1927), both in Biometrika
 * 19.
 *
 * <p>That sum cancels, so the functions use de Boor's B-spline recurrence (1972), and for large n a
 * contour integral through the saddle point, whose cost does not grow with n.
 *
 * <p>Sampled as the sum itself, or for large n by exact rejection from a normal distribution.
 *
 * @param n the number of terms
 */
public record IrwinHall(long n) implements ParametricDistribution {
  private static final Parameter N =
      Parameter.count("n", 1).meaning("the number of terms").withDefault(1);

  /** Checks the parameter. */
  public IrwinHall {
    N.checkWhole(n, true);
  }

  @Override
  public Sampler sampler() {
    return UniformSumDraw.sum(n);
  }

  @Override
  public double sample(RandomGenerator random) {
    return UniformSumDraw.sum(random.nextLong(), n);
  }

  @Override
  public Formulas formulas() {
    double width = (double) n;
    double mean = width / 2;
    return new NewtonFormulas(0, width) {
      @Override
      protected double pdf(double x) {
        return UniformSum.pdf(n, min(x, width - x));
      }

      @Override
      protected double logPdf(double x) {
        return UniformSum.logPdf(n, min(x, width - x));
      }

      @Override
      protected double cdf(double x) {
        return x > mean ? 1 - UniformSum.cdf(n, width - x) : UniformSum.cdf(n, x);
      }

      @Override
      protected double logCdf(double x) {
        return x > mean ? log1p(0 - sf(x)) : UniformSum.logCdf(n, x);
      }

      @Override
      protected double sf(double x) {
        return x > mean ? UniformSum.cdf(n, width - x) : 1 - UniformSum.cdf(n, x);
      }

      @Override
      protected double logSf(double x) {
        return x > mean ? logCdf(width - x) : log1p(0 - cdf(x));
      }

      @Override
      protected double quantile(double p) {
        return p > 0.5 ? width - quantile(1 - p) : super.quantile(p);
      }

      @Override
      protected double isf(double q) {
        return q > 0.5 ? quantile(1 - q) : width - quantile(q);
      }

      /** The normal approximation, or in the far tail the inverse of the first term, x^n / n!. */
      @Override
      protected double guess(double p, boolean upper) {
        double firstTerm = exp((log(p) - UniformSum.logCdf(n, 1)) / width);
        return clamp(mean + sqrt(width / 12) * Gaussian.quantile(p), min(firstTerm, mean), mean);
      }

      @Override
      protected Moments moments() {
        return Moments.withVariance(mean, width / 12, 0, -1.2 / width);
      }

      @Override
      protected double entropy() {
        return UniformSum.entropy(n);
      }

      @Override
      protected double mode() {
        return n == 1 ? 0 : mean;
      }
    };
  }

  /** Offers this distribution as {@code irwin-hall}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("irwin-hall", "The sum of n uniform numbers", "uniform-sum");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N);
    }

    @Override
    public IrwinHall create(Parameters values) {
      return new IrwinHall(values.getLong("n"));
    }

    @Override
    public IrwinHall create(double n, double b, double c) {
      return new IrwinHall((long) n);
    }

    @Override
    public double sample(long word, double n, double b, double c) {
      return UniformSumDraw.sum(word, (long) n);
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] == 0, 0);
    }
  }
}
