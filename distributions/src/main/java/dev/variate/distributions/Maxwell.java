package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.GammaPower;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.MaxwellDraw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The Maxwell distribution, which is a times {@link Chi} with 3 degrees of freedom: f(x) = √(2 / π)
 * x² exp(-x² / (2a²)) / a³, for x from 0. See Maxwell (1860), "Illustrations of the dynamical
 * theory of gases", Philosophical Magazine 19.
 *
 * <p>For example, {@code new Maxwell(1).mode()} is √2. It is sampled as a √(2E + Z²), with E
 * standard exponential and Z standard normal.
 */
public final class Maxwell extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = scale("a").alias("sigma");

  private final double a;

  /**
   * Checks the parameters.
   *
   * @param a the scale
   */
  public Maxwell(double a) {
    this.a = A.check(a);
  }

  /** The scale. */
  public double a() {
    return a;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a};
  }

  @Override
  protected Sampler newSampler() {
    return new MaxwellDraw(a);
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(1.5, ExtendedDouble.of(0.5).over(a).over(a), 2) {
      @Override
      protected Moments moments() {
        Chi chi = new Chi(3);
        return Moments.withStandardDeviation(
            a * chi.mean(), a * chi.standardDeviation(), chi.skewness(), chi.kurtosis());
      }

      @Override
      protected double mode() {
        return sqrt(2) * a;
      }
    };
  }

  /** Offers this distribution as {@code maxwell}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "maxwell",
          "The speed of a particle whose three components are normal with standard deviation a",
          "maxwell-boltzmann");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A);
    }

    @Override
    public Maxwell create(Parameters values) {
      return new Maxwell(values.get("a"));
    }

    @Override
    public Maxwell create(double a, double b, double c) {
      return new Maxwell(a);
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return MaxwellDraw.sample(word, a);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().scaleOf(new Maxwell(1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] == 0, 0);
    }
  }
}
