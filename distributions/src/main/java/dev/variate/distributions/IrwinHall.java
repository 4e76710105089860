package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.TailSearch;
import dev.variate.distributions.numerics.curves.UniformSum;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.UniformSumDraw;
import java.util.List;

/**
 * The Irwin-Hall distribution, of the sum of n uniform numbers on [0, 1]: F(x) = Σ (-1)^k C(n, k)
 * (x - k)^n / n!, over whole k from 0 to x. See Irwin (1927) and Hall (1927), both in Biometrika
 * 19.
 *
 * <p>That sum cancels, so the functions use de Boor's B-spline recurrence (1972), and for large n a
 * contour integral through the saddle point, whose cost does not grow with n.
 *
 * <p>Sampled as the sum itself, or for large n by exact rejection from a normal distribution.
 *
 * @param n the number of terms
 */
public record IrwinHall(long n) implements Distribution.WordSampled {
  private static final Parameter N = Parameter.count("n", 1).withDefault(1);

  /** Checks the parameter. */
  public IrwinHall {
    N.checkWhole(n, true);
  }

  @Override
  public Sampler sampler() {
    return UniformSumDraw.sum(n);
  }

  @Override
  public Support support() {
    return new Support(0, upper());
  }

  @Override
  public double pdf(double x) {
    return x >= 0 && x <= upper()
        ? UniformSum.pdf(n, min(x, upper() - x))
        : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double logPdf(double x) {
    return x >= 0 && x <= upper() ? UniformSum.logPdf(n, min(x, upper() - x)) : log(pdf(x));
  }

  @Override
  public double cdf(double x) {
    return x > mean() ? 1 - lowerTail(upper() - x) : lowerTail(x);
  }

  @Override
  public double logCdf(double x) {
    return x > mean() ? log1p(0 - sf(x)) : x > 0 ? UniformSum.logCdf(n, x) : log(cdf(x));
  }

  @Override
  public double sf(double x) {
    return x > mean() ? lowerTail(upper() - x) : 1 - lowerTail(x);
  }

  @Override
  public double logSf(double x) {
    return x > mean() ? logCdf(upper() - x) : log1p(0 - cdf(x));
  }

  @Override
  public double quantile(double p) {
    return p > 0.5
        ? upper() - quantile(1 - p)
        : TailSearch.invert(this, p, false, (tail, upper) -> guess(tail));
  }

  @Override
  public double isf(double q) {
    return q > 0.5 ? quantile(1 - q) : upper() - quantile(q);
  }

  @Override
  public double mean() {
    return upper() / 2;
  }

  @Override
  public double variance() {
    return upper() / 12;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return -1.2 / upper();
  }

  @Override
  public double entropy() {
    return UniformSum.entropy(n);
  }

  @Override
  public double mode() {
    return n == 1 ? 0 : mean();
  }

  private double upper() {
    return (double) n;
  }

  private double lowerTail(double x) {
    return x > 0 ? UniformSum.cdf(n, x) : Double.isNaN(x) ? x : 0;
  }

  /** The normal approximation, or in the far tail the inverse of the first term, x^n / n!. */
  private double guess(double p) {
    double firstTerm = exp((log(p) - UniformSum.logCdf(n, 1)) / upper());
    return clamp(
        mean() + standardDeviation() * Gaussian.quantile(p), min(firstTerm, mean()), mean());
  }

  /** Offers this distribution as {@code irwin-hall}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "irwin-hall";
    }

    @Override
    public List<String> aliases() {
      return List.of("uniform-sum");
    }

    @Override
    public String summary() {
      return "The sum of n uniform numbers";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N);
    }

    @Override
    public IrwinHall create(Parameters values) {
      return new IrwinHall(values.getLong("n"));
    }
  }
}
