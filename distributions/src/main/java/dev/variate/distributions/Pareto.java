package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The Pareto distribution of type I, on [β, ∞): F(x) = 1 - (β / x)^α. See Arnold (2015), "Pareto
 * Distributions". Moments of order α and above diverge.
 *
 * <p>Sampled as β exp(E / α), with E standard exponential.
 *
 * @param alpha the shape
 * @param beta the scale, which is the lower limit
 */
public record Pareto(double alpha, double beta) implements Distribution.WordSampled {
  private static final Parameter ALPHA = Parameter.positive("alpha").withDefault(1);
  private static final Parameter BETA = Parameter.positive("beta").withDefault(1);

  /** Checks the parameters. */
  public Pareto {
    ALPHA.check(alpha);
    BETA.check(beta);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().dividedBy(alpha).exp().times(beta);
  }

  @Override
  public Support support() {
    return new Support(beta, POSITIVE_INFINITY);
  }

  @Override
  public double pdf(double x) {
    if (x < beta) {
      return 0;
    }
    double sf = sf(x);
    return sf > 0x1p-500 && alpha > 0x1p-500 ? alpha * sf / x : timesExp(alpha, logSf(x), x);
  }

  @Override
  public double logPdf(double x) {
    return x < beta ? NEGATIVE_INFINITY : logRatio(alpha, x) + logSf(x);
  }

  @Override
  public double cdf(double x) {
    return 0 - expm1(logSf(x));
  }

  @Override
  public double logCdf(double x) {
    if (x <= beta) {
      return NEGATIVE_INFINITY;
    }
    double logSf = logSf(x);
    return -logSf < Double.MIN_NORMAL ? log(alpha) + log(logRatio(x, beta)) : log1mExp(logSf);
  }

  @Override
  public double sf(double x) {
    return x <= beta ? 1 : PowerHazard.of(x, -alpha, beta);
  }

  @Override
  public double logSf(double x) {
    return x <= beta ? 0 : -alpha * logRatio(x, beta);
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? timesExp(beta, -log1p(-p) / alpha) : NaN;
  }

  @Override
  public double isf(double q) {
    return isProbability(q) ? timesPow(beta, abs(q), -1 / alpha) : NaN;
  }

  @Override
  public double mean() {
    return alpha > 1 ? beta * (alpha / (alpha - 1)) : POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    double deviation = standardDeviation();
    return deviation * deviation;
  }

  @Override
  public double standardDeviation() {
    return alpha > 2 ? beta / (alpha - 1) * sqrt(alpha / (alpha - 2)) : POSITIVE_INFINITY;
  }

  @Override
  public double skewness() {
    if (alpha <= 3) {
      return alpha > 2 ? POSITIVE_INFINITY : NaN;
    }
    return (alpha + 1) / (alpha - 3) * 2 * sqrt((alpha - 2) / alpha);
  }

  @Override
  public double kurtosis() {
    if (alpha <= 4) {
      return alpha > 2 ? POSITIVE_INFINITY : NaN;
    }
    // 6 (α³ + α² - 6α - 2) / (α (α - 3) (α - 4)), in a form that cannot overflow.
    return (alpha + 1 - (6 + 2 / alpha) / alpha) / (alpha - 3) * (alpha / (alpha - 4)) * 6;
  }

  @Override
  public double entropy() {
    return logRatio(beta, alpha) + 1 / alpha + 1;
  }

  @Override
  public double mode() {
    return beta;
  }

  /** Offers this distribution as {@code pareto}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "pareto";
    }

    @Override
    public List<String> aliases() {
      return List.of("pareto-type1", "pareto1");
    }

    @Override
    public String summary() {
      return "A power-law tail with shape alpha, from beta upwards";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public Pareto create(Parameters values) {
      return new Pareto(values.get("alpha"), values.get("beta"));
    }
  }
}
