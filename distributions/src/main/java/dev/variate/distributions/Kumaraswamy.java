package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static dev.variate.distributions.spelling.CommonParameters.firstShape;
import static dev.variate.distributions.spelling.CommonParameters.secondShape;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.numerics.special.Harmonic;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.PowerDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Kumaraswamy distribution on [0, 1]: F(x) = 1 - (1 - x^a)^b. See Kumaraswamy (1980), "A
 * generalized probability density function for double-bounded random processes", Journal of
 * Hydrology 46.
 *
 * <p>Sampled as (1 - exp(-E / b))^(1 / a), with E standard exponential.
 *
 * @param a the shape at 0
 * @param b the shape at 1
 */
public record Kumaraswamy(double a, double b) implements ParametricDistribution {
  private static final Parameter A = firstShape("a");
  private static final Parameter B = secondShape("b");

  /** Checks the parameters. */
  public Kumaraswamy {
    A.check(a);
    B.check(b);
  }

  @Override
  public Sampler sampler() {
    return PowerDraws.kumaraswamy(a, b);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.kumaraswamy(random.nextLong(), a, b);
  }

  @Override
  public Formulas formulas() {
    return new HazardFormulas(0, 1) {
      @Override
      protected double pdf(double x) {
        if (x == 0 || x == 1) {
          return x == 0 ? powerAtZero(b, a - 1) : powerAtZero(a, b - 1);
        }
        double power = pow(x, a);
        double factor = a * power * b;
        return isNormal(a * power) && isNormal(power) && isNormal(factor)
            ? timesExp(factor, (b - 1) * logRest(x), x)
            : exp(sumOfLogs(x));
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return x == 0 || x == 1 || isNormal(density) ? log(density) : sumOfLogs(x);
      }

      @Override
      protected double hazard(double x) {
        double logRest = logRest(x);
        return -logRest < Double.MIN_NORMAL ? timesPow(b, x, a) : -b * logRest;
      }

      @Override
      protected double logHazard(double x) {
        return log(b) + (isNormal(pow(x, a)) ? log(-logRest(x)) : a * log(x));
      }

      @Override
      protected double inverseHazard(double h) {
        double t = h / b;
        if (t < Double.MIN_NORMAL) {
          return exp(logRatio(h, b) / a);
        }
        return t < LN_2 ? pow(-expm1(-t), 1 / a) : exp(log1mExp(-t) / a);
      }

      @Override
      protected Moments moments() {
        Moments m = PowerMoments.ofBeta(a, b);
        return Moments.withStandardDeviation(
            min(m.mean(), 1), m.standardDeviation(), m.skewness(), m.kurtosis());
      }

      @Override
      protected double entropy() {
        double harmonic = Harmonic.number(b);
        return (1 - 1 / b) + (harmonic - harmonic / a) - log(a) - log(b);
      }

      @Override
      protected double mode() {
        if (a > 1 && b > 1) {
          return exp(-log1p((b - 1) * (a / (a - 1))) / a);
        }
        return a < 1 || (a == 1 && b >= 1) ? 0 : 1;
      }
    };
  }

  /** log(1 - x^a). */
  private double logRest(double x) {
    double power = pow(x, a);
    if (power < 0.5) {
      return log1p(-power);
    }
    double logPower = a * log(x);
    return -logPower < Double.MIN_NORMAL ? log(a) + log(-log(x)) : log1mExp(logPower);
  }

  private double sumOfLogs(double x) {
    return log(a) + log(b) + (a - 1) * log(x) + (b - 1) * logRest(x);
  }

  /** Offers this distribution as {@code kumaraswamy}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("kumaraswamy", "Values from 0 to 1 with two shapes, like beta but with a simple cdf");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public Kumaraswamy create(Parameters values) {
      return new Kumaraswamy(values.get("a"), values.get("b"));
    }

    @Override
    public Kumaraswamy create(double a, double b, double c) {
      return new Kumaraswamy(a, b);
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return DirectDraws.kumaraswamy(word, a, b);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().shapesOf(Kumaraswamy::new).list();
    }
  }
}
