package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.Moments;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The Fréchet distribution on [m, ∞), the extreme value distribution of type II: F(x) = exp(-((x -
 * m) / s)^-α). See Fréchet (1927), "Sur la loi de probabilité de l'écart maximum". Moments of order
 * α and above diverge.
 *
 * <p>Sampled as m + s E^(-1 / α), with E standard exponential.
 *
 * @param alpha the shape
 * @param s the scale
 * @param m the location, which is the lower limit
 */
public record Frechet(double alpha, double s, double m) implements Distribution.WordSampled {
  private static final Parameter ALPHA = Parameter.positive("alpha");
  private static final Parameter S = Parameter.positive("s");
  private static final Parameter M = Parameter.finite("m");

  /** Checks the parameters. */
  public Frechet {
    ALPHA.check(alpha);
    S.check(s);
    M.check(m);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().pow(-1 / alpha).timesPlus(s, m);
  }

  @Override
  public Support support() {
    return new Support(m, POSITIVE_INFINITY);
  }

  @Override
  public double pdf(double x) {
    return x <= m ? 0 : PowerHazard.pdf(x - m, -alpha, s);
  }

  @Override
  public double logPdf(double x) {
    return x <= m ? NEGATIVE_INFINITY : PowerHazard.logPdf(x - m, -alpha, s);
  }

  @Override
  public double cdf(double x) {
    return exp(logCdf(x));
  }

  @Override
  public double logCdf(double x) {
    return x <= m ? NEGATIVE_INFINITY : 0 - PowerHazard.of(x - m, -alpha, s);
  }

  @Override
  public double sf(double x) {
    return 0 - expm1(logCdf(x));
  }

  @Override
  public double logSf(double x) {
    return x <= m ? 0 : PowerHazard.logComplement(x - m, -alpha, s);
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? atHazard(0 - log(p)) : NaN;
  }

  @Override
  public double isf(double q) {
    return isProbability(q) ? atHazard(0 - log1p(-q)) : NaN;
  }

  @Override
  public double mean() {
    return m + moments().mean();
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  @Override
  public double standardDeviation() {
    return moments().deviation();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  @Override
  public double entropy() {
    return 1 + EULER + EULER / alpha + logRatio(s, alpha);
  }

  @Override
  public double mode() {
    return atHazard(1 + 1 / alpha);
  }

  private double atHazard(double hazard) {
    double x = m + timesPow(s, hazard, -1 / alpha);
    // A huge negative location can bring an overflowing product back into range.
    return x == POSITIVE_INFINITY && s > 1 ? 2 * (m / 2 + timesPow(s / 2, hazard, -1 / alpha)) : x;
  }

  private Moments moments() {
    return PowerMoments.ofExponential(-alpha, s);
  }

  /** Offers this distribution as {@code frechet}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "frechet";
    }

    @Override
    public List<String> aliases() {
      return List.of("fréchet", "inverse-weibull", "invweibull");
    }

    @Override
    public String summary() {
      return "Maxima of heavy-tailed values, with shape alpha, scale s and location m";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, S, M);
    }

    @Override
    public Frechet create(Parameters values) {
      return new Frechet(values.get("alpha"), values.get("s"), values.get("m"));
    }
  }
}
