package dev.variate.distributions;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.transforms.GammaPower;
import java.util.List;

/**
 * The Nakagami distribution: f(x) = 2 (m/Ω)^m x^(2m - 1) e^(-m x²/Ω) / Γ(m), for x from 0. Any m
 * above 0 is allowed, not only those from 1/2.
 *
 * <p>Sampled as the root of a gamma value, by the method of Marsaglia and Tsang (2000), "A simple
 * method for generating gamma variables".
 */
public final class Nakagami extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter M = Parameter.positive("m");
  private static final Parameter OMEGA = Parameter.positive("omega");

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
  public Sampler sampler() {
    return GammaDraws.nakagami(m, omega);
  }

  @Override
  public double mean() {
    return Math.sqrt(omega) * new RootMoments(m).mean();
  }

  @Override
  public double variance() {
    return omega * new RootMoments(m).variance();
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(omega) * Math.sqrt(new RootMoments(m).variance());
  }

  @Override
  public double skewness() {
    return new RootMoments(m).skewness();
  }

  @Override
  public double kurtosis() {
    return new RootMoments(m).kurtosis();
  }

  @Override
  public double mode() {
    return m > 0.5 ? Math.sqrt(omega) * Math.sqrt((m - 0.5) / m) : 0;
  }

  @Override
  GammaPower newTransform() {
    return GammaPower.root(m, ExtendedDouble.of(m).over(omega));
  }

  @Override
  Object[] arguments() {
    return new Object[] {m, omega};
  }

  private Object readResolve() {
    return new Nakagami(m, omega);
  }

  /** Offers this distribution as {@code nakagami}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "nakagami";
    }

    @Override
    public List<String> aliases() {
      return List.of("nakagami-m");
    }

    @Override
    public String summary() {
      return "Fading amplitude with shape m and mean square omega";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(M, OMEGA);
    }

    @Override
    public Nakagami create(Parameters values) {
      return new Nakagami(values.get("m"), values.get("omega"));
    }
  }
}
