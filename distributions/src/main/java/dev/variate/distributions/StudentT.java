package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.elementary.DoubleRanges;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.Stirling;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Student's t distribution: f(x) = (1 + x²/ν)^(-(ν + 1)/2) / (√ν B(1/2, ν/2)). Only its moments of
 * order below ν are finite; ν need not be whole.
 *
 * <p>Sampled as a normal value over the root of a gamma value, by the method of Marsaglia and Tsang
 * (2000), "A simple method for generating gamma variables". x²/ν is the odds of a beta variable,
 * whose tails follow DiDonato and Morris (1992), "Significant digit computation of the incomplete
 * beta function ratios".
 */
public final class StudentT extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;
  private static final Parameter V = Parameter.positive("v");

  /** From here on the first term of Fisher's (1925) expansion about the normal law is exact. */
  private static final double NEARLY_NORMAL = 1e12;

  private final double v;

  // Immutable, so that threads may race to make it.
  private transient @Nullable Constants constants;

  /**
   * Checks the parameters.
   *
   * @param v the degrees of freedom
   */
  public StudentT(double v) {
    this.v = V.check(v);
  }

  /** The degrees of freedom. */
  public double v() {
    return v;
  }

  @Override
  public Sampler sampler() {
    return GammaDraws.studentT(v);
  }

  @Override
  public double pdf(double x) {
    ExtendedDouble odds = odds(x);

    if (odds.value() > 0x1p60) {
      // So large a base would magnify the rounding of v + 1.
      return constants().peak() * odds.pow(-v / 2) * ExtendedDouble.of(1).over(odds).sqrt();
    }
    return constants().peak() * exp(-(v + 1) / 2 * log1p(odds.value()));
  }

  @Override
  public double logPdf(double x) {
    ExtendedDouble odds = odds(x);
    double logBase = odds.value() > 0x1p60 ? odds.log() : log1p(odds.value());
    return log(constants().peak()) - (v + 1) / 2 * logBase;
  }

  @Override
  public double cdf(double x) {
    return sf(-x);
  }

  @Override
  public double logCdf(double x) {
    return logSf(-x);
  }

  @Override
  public double sf(double x) {
    if (v >= NEARLY_NORMAL && Math.abs(x) < 40) {
      return Gaussian.sf(x - x * stretch(x));
    }
    if (Double.isNaN(x)) {
      return x;
    }
    double beyond = constants().law().tail(BetaArgument.ofOdds(odds(x)), true) / 2;
    return x > 0 ? beyond : 1 - beyond;
  }

  @Override
  public double logSf(double x) {
    return x > 0
        ? constants().law().logTail(BetaArgument.ofOdds(odds(x)), true) - LN_2
        : log1p(-cdf(x));
  }

  @Override
  public double quantile(double p) {
    return p == 0.5 ? 0 : -isf(p);
  }

  @Override
  public double isf(double q) {
    if (!DoubleRanges.isProbability(q)) {
      return Double.NaN;
    }
    if (v >= NEARLY_NORMAL) {
      double z = 0 - Gaussian.quantile(q);
      return z + z * stretch(z);
    }
    double size = constants().law().inverse(2 * Math.min(q, 1 - q), true).odds().times(v).sqrt();
    return q > 0.5 ? -size : size;
  }

  @Override
  public double mean() {
    return v > 1 ? 0 : Double.NaN;
  }

  @Override
  public double variance() {
    if (v <= 2) {
      return v > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return v / (v - 2);
  }

  @Override
  public double skewness() {
    return v > 3 ? 0 : Double.NaN;
  }

  @Override
  public double kurtosis() {
    if (v <= 4) {
      return v > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return 6 / (v - 4);
  }

  @Override
  public double entropy() {
    return constants().law().entropy() + Stirling.digammaGap(v / 2) / v - Stirling.digammaGap(0.5);
  }

  @Override
  public double mode() {
    return 0;
  }

  private ExtendedDouble odds(double x) {
    return ExtendedDouble.of(Math.abs(x)).square().over(v);
  }

  /** The share by which a quantile of a nearly normal t exceeds the normal one. */
  private double stretch(double z) {
    return (z * z + 1) / 4 / v;
  }

  private Constants constants() {
    Constants made = constants;
    if (made == null) {
      double peak = Gaussian.PEAK * new RootMoments(v / 2).mean();
      made = new Constants(new IncompleteBeta(0.5, v / 2), peak);
      constants = made;
    }
    return made;
  }

  private record Constants(IncompleteBeta law, double peak) {}

  @Override
  Object[] arguments() {
    return new Object[] {v};
  }

  private Object readResolve() {
    return new StudentT(v);
  }

  /** Offers this distribution as {@code t}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "t";
    }

    @Override
    public List<String> aliases() {
      return List.of("student-t", "students-t", "student");
    }

    @Override
    public String summary() {
      return "Student's t with v degrees of freedom";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(V);
    }

    @Override
    public StudentT create(Parameters values) {
      return new StudentT(values.get("v"));
    }
  }
}
