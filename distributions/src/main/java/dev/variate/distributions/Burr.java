package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.GammaRatioMoments;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.special.Harmonic;
import dev.variate.distributions.sampling.ExponentialDraws;
import dev.variate.distributions.spelling.CommonParameters;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The Burr distribution of type XII on [0, ∞): F(x) = 1 - (1 + (x / scale)^c)^-k. See Burr (1942),
 * "Cumulative frequency functions", Annals of Mathematical Statistics 13. Moments of order c k and
 * above diverge. SciPy calls it {@code burr12}; its {@code burr} is type III.
 *
 * <p>For example, {@code new Burr(2, 3, 1).sf(1)} is 1/8. It is sampled as scale (exp(E / k) -
 * 1)^(1 / c), with E standard exponential.
 */
public final class Burr extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter C = Parameter.positive("c").meaning("the inner shape");
  private static final Parameter K = Parameter.positive("k").alias("d").meaning("the outer shape");
  private static final Parameter SCALE = CommonParameters.scale("scale").withDefault(1);

  private final double c;
  private final double k;
  private final double scale;

  /**
   * Checks the parameters.
   *
   * @param c the shape at 0
   * @param k the shape that, times c, is the index of the tail
   * @param scale the scale
   */
  public Burr(double c, double k, double scale) {
    this.c = C.check(c);
    this.k = K.check(k);
    this.scale = SCALE.check(scale);
  }

  /** The shape at 0. */
  public double c() {
    return c;
  }

  /** The shape that, times c, is the index of the tail. */
  public double k() {
    return k;
  }

  /** The scale. */
  public double scale() {
    return scale;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {c, k, scale};
  }

  @Override
  protected Sampler newSampler() {
    return ExponentialDraws.burr(c, k, scale);
  }

  @Override
  protected Formulas newFormulas() {
    return new HazardFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        double power = PowerHazard.of(x, c, scale);
        double factor = c * k * (power > 0x1p60 ? 1 : power / (1 + power));
        if (power >= Double.MIN_NORMAL && isNormal(factor)) {
          return timesExp(factor, -hazard(x, power), x);
        }
        return x == 0 ? powerAtZero(k / scale, c - 1) : exp(sumOfLogs(x));
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return x == 0 || isNormal(density) ? log(density) : sumOfLogs(x);
      }

      private double sumOfLogs(double x) {
        double ratio = logRatio(x, scale);
        double rise =
            ratio < 0 ? (c - 1) * ratio - log1pExp(c * ratio) : -ratio - log1pExp(-c * ratio);
        return log(c) + logRatio(k, scale) + rise - hazard(x);
      }

      @Override
      protected double hazard(double x) {
        return hazard(x, PowerHazard.of(x, c, scale));
      }

      private double hazard(double x, double power) {
        if (isNormal(power)) {
          return k * log1p(power);
        }
        return power > 1 ? k * c * logRatio(x, scale) : timesExp(k, c * logRatio(x, scale));
      }

      @Override
      protected double logHazard(double x) {
        double logPower = c * logRatio(x, scale);
        return log(k) + (logPower < -40 ? logPower : log(log1pExp(logPower)));
      }

      @Override
      protected double inverseHazard(double h) {
        double t = h / k;
        if (t >= Double.MIN_NORMAL && t < 700) {
          return timesPow(scale, expm1(t), 1 / c);
        }
        return timesExp(scale, t > 1 ? h / (k * c) : logRatio(h, k) / c);
      }

      @Override
      protected Moments moments() {
        if (c != 1) {
          return GammaRatioMoments.ofRoot(1, k, c, scale);
        }
        Pareto shifted = new Pareto(k, scale);
        return MomentsFrom.powerTail(
            k,
            Moments.withStandardDeviation(
                scale / (k - 1),
                shifted.standardDeviation(),
                shifted.skewness(),
                shifted.kurtosis()));
      }

      @Override
      protected double entropy() {
        return logRatio(scale, k) - log(c) + 1 + (1 / k + (c - 1) * Harmonic.number(k)) / c;
      }

      @Override
      protected double mode() {
        return c <= 1 ? 0 : timesExp(scale, logRatio(1 - 1 / c, k + 1 / c) / c);
      }
    };
  }

  /** Offers this distribution as {@code burr}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "burr",
          "Burr type XII: a power-law tail with shapes c and k, for losses and incomes",
          "burr12",
          "singh-maddala");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(C, K, SCALE);
    }

    @Override
    public Burr create(Parameters values) {
      return new Burr(values.get("c"), values.get("k"), values.get("scale"));
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(2, values, parameters(), 0);
    }
  }
}
