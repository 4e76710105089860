package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.GammaPower;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The Nakagami distribution: f(x) = 2 (m/Ω)^m x^(2m - 1) e^(-m x²/Ω) / Γ(m), for x from 0. Any m
 * above 0 is allowed, not only those from 1/2.
 *
 * <p>Sampled as the root of a gamma value, by the method of Marsaglia and Tsang (2000), "A simple
 * method for generating gamma variables".
 */
public final class Nakagami extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter M = shape("m").alias("nu");
  private static final Parameter OMEGA =
      Parameter.positive("omega").alias("spread").meaning("the mean square");

  private final double m;
  private final double omega;

  /**
   * Checks the parameters.
   *
   * @param m the shape
   * @param omega the spread, which is the mean of the square
   */
  public Nakagami(double m, double omega) {
    this.m = M.check(m);
    this.omega = OMEGA.check(omega);
  }

  /** The shape. */
  public double m() {
    return m;
  }

  /** The spread, which is the mean of the square. */
  public double omega() {
    return omega;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.nakagami(m, omega);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {m, omega};
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(m, ExtendedDouble.of(m).over(omega), 2) {
      @Override
      protected Moments moments() {
        RootMoments root = new RootMoments(m);
        return new Moments(
            sqrt(omega) * root.mean(),
            omega * root.variance(),
            sqrt(omega) * sqrt(root.variance()),
            root.skewness(),
            root.kurtosis());
      }

      @Override
      protected double mode() {
        return m > 0.5 ? Math.sqrt(omega) * Math.sqrt((m - 0.5) / m) : 0;
      }
    };
  }

  /** Offers this distribution as {@code nakagami}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("nakagami", "Fading amplitude with shape m and mean square omega", "nakagami-m");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(M, OMEGA);
    }

    @Override
    public Nakagami create(Parameters values) {
      return new Nakagami(values.get("m"), values.get("omega"));
    }

    @Override
    public Nakagami create(double m, double omega, double c) {
      return new Nakagami(m, omega);
    }

    @Override
    public double sample(long word, double m, double omega, double c) {
      return DirectGamma.nakagami(word, m, omega);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "SciPy's is the root of omega, and R's is omega; give omega, which is the mean square",
              "scale")
          .shapeAndScaleOf(m -> new Nakagami(m, 1), (m, scale) -> List.of(m, scale * scale))
          .list();
    }
  }
}
