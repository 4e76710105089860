package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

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
import dev.variate.api.Spelling;
import dev.variate.api.Support;
import dev.variate.distributions.formulas.LogTailFormulas;
import dev.variate.distributions.numerics.curves.MarcumQ;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.moments.RiceMoments;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.NormalPairDraw;
import dev.variate.distributions.spelling.CommonParameters;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The Rice distribution, of the length of a normal vector in the plane whose mean has length ν:
 * f(x) = x exp(-(x² + ν²) / (2σ²)) I₀(xν / σ²) / σ² on [0, ∞). For example, {@code new Rice(2, 1)}
 * is the amplitude of a signal of strength 2 in unit noise. See Rice (1945), "Mathematical analysis
 * of random noise".
 *
 * <p>Sampled as that length. (X / σ)² is {@link NoncentralChiSquare} with two degrees of freedom.
 */
public final class Rice extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter NU = Parameter.nonNegative("nu").meaning("the length of the mean");
  private static final Parameter SIGMA = CommonParameters.scale("sigma");

  /** From this ν / σ on, the law is normal to the last digit. */
  private static final double NORMAL_FROM = 1e17;

  private final double nu;
  private final double sigma;

  /**
   * Checks the parameters.
   *
   * @param nu the length of the vector's mean
   * @param sigma the standard deviation of each coordinate
   */
  public Rice(double nu, double sigma) {
    this.nu = NU.check(nu);
    this.sigma = SIGMA.check(sigma);
  }

  /** The length of the vector's mean. */
  public double nu() {
    return nu;
  }

  /** The standard deviation of each coordinate. */
  public double sigma() {
    return sigma;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {nu, sigma};
  }

  @Override
  protected Formulas newFormulas() {
    double theta = nu / sigma;
    if (theta == 0) {
      return Formulas.of(new Rayleigh(sigma));
    }
    if (theta >= NORMAL_FROM) {
      return Formulas.of(new TruncatedNormal(0, POSITIVE_INFINITY, nu, sigma));
    }
    MarcumQ marcum = new MarcumQ(1, theta * theta / 2);
    return new LogTailFormulas(Support.NON_NEGATIVE, SinhAxis.LOGARITHMIC, 0, sigma) {
      @Override
      protected double standardLogPdf(double z) {
        return logDensity(ExtendedDouble.of(z));
      }

      @Override
      protected LogTail standardTail(double z) {
        return marcum.tail(halfSquare(ExtendedDouble.of(z)));
      }

      // Near 0 the logarithms are finite even where x / σ underflows.
      @Override
      protected double scaledLogPdf(double x) {
        return logDensity(ExtendedDouble.of(x).over(sigma));
      }

      @Override
      protected LogTail tail(double x) {
        return marcum.tail(halfSquare(ExtendedDouble.of(x).over(sigma)));
      }

      private double logDensity(ExtendedDouble z) {
        return z.scaled() == 0
            ? NEGATIVE_INFINITY
            : marcum.logKernel(halfSquare(z)) - z.over(2).log();
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        double z = Gaussian.quantile(tail);
        double normal = hypot(theta, 1) + (upper ? -z : z);
        return upper || normal > 1.5
            ? normal
            : min(timesExp(sqrt(2 * tail), theta * theta / 4), 1.5);
      }

      @Override
      protected Moments moments() {
        return RiceMoments.of(theta).affine(0, sigma);
      }

      @Override
      protected double mode() {
        return modeBetween(max(theta, 1), hypot(theta, 1));
      }

      @Override
      protected Sampler sampler() {
        return NormalPairDraw.distance(theta, sigma);
      }
    };
  }

  private static ExtendedDouble halfSquare(ExtendedDouble z) {
    return z.square().times(0.5);
  }

  /** Offers this distribution as {@code rice}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("rice", "The amplitude of a signal of strength nu in normal noise", "rician");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(NU, SIGMA);
    }

    @Override
    public Rice create(Parameters values) {
      return new Rice(values.get("nu"), values.get("sigma"));
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), values[0]);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .shapeAndScaleOf(nu -> new Rice(nu, 1), (nu, sigma) -> List.of(nu * sigma, sigma))
          .list();
    }
  }
}
