package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.elementary.BoxCox;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.ExponentialIntegral;
import dev.variate.distributions.sampling.ExponentialDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The Gompertz distribution on [0, ∞): F(x) = 1 - exp(-η (exp(b x) - 1)). See Gompertz (1825), "On
 * the nature of the function expressive of the law of human mortality", Philosophical Transactions
 * 115.
 *
 * <p>For example, {@code new Gompertz(1e-4, 0.1).median()} is a lifetime of about 88 years. It is
 * sampled as log(1 + E / η) / b, with E standard exponential.
 */
public final class Gompertz extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ETA = Parameter.positive("eta").alias("c").meaning("the shape");
  private static final Parameter B = Parameter.positive("b").meaning("the rate of growth");

  private final double eta;
  private final double b;

  /**
   * Checks the parameters.
   *
   * @param eta the shape
   * @param b the rate at which the failure rate grows
   */
  public Gompertz(double eta, double b) {
    this.eta = ETA.check(eta);
    this.b = B.check(b);
  }

  /** The shape. */
  public double eta() {
    return eta;
  }

  /** The rate at which the failure rate grows. */
  public double b() {
    return b;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {eta, b};
  }

  @Override
  protected Sampler newSampler() {
    return ExponentialDraws.gompertz(eta, b);
  }

  @Override
  protected Formulas newFormulas() {
    return new HazardFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        double h = hazard(x);
        return isNormal(b * (eta + h)) ? timesExp(b * (eta + h), -h) : exp(logPdf(x));
      }

      @Override
      protected double logPdf(double x) {
        double h = hazard(x);
        return h == POSITIVE_INFINITY ? -h : ExtendedDouble.of(eta + h).times(b).log() - h;
      }

      @Override
      protected double hazard(double x) {
        double t = b * x;
        return t < Double.MIN_NORMAL
            ? ExtendedDouble.of(eta).times(b).times(x).value()
            : t < 700 ? eta * expm1(t) : timesExp(eta, t);
      }

      @Override
      protected double logHazard(double x) {
        return log(eta) + (isNormal(b * x) ? log(expm1(b * x)) : log(b) + log(x));
      }

      @Override
      protected double inverseHazard(double h) {
        ExtendedDouble ratio = ExtendedDouble.of(h).over(eta);
        return ratio.isDouble()
            ? log1p(ratio.value()) / b
            : h > eta ? ratio.log() / b : ratio.over(b).value();
      }

      @Override
      protected Moments moments() {
        // This is b X, shifted or scaled to be about 1 in size.
        Moments m = ofExponential(e -> eta < 1 ? log(eta + e) : BoxCox.inverse(e, 1 / eta, 0, 1));
        return Moments.withStandardDeviation(
            ExponentialIntegral.scaled(eta) / b,
            m.standardDeviation() / Math.max(eta, 1) / b,
            m.skewness(),
            m.kurtosis());
      }

      @Override
      protected double entropy() {
        return 1 - log(b) - ofExponential(e -> log(eta + e)).mean();
      }

      @Override
      protected double mode() {
        return eta < 1 ? -log(eta) / b : 0;
      }
    };
  }

  /** The moments of f(E), by quadrature over log E. */
  private static Moments ofExponential(DoubleUnaryOperator f) {
    return QuadratureRule.trapezoidal(-60, 4.5, 0.125)
        .moments(y -> f.applyAsDouble(exp(y)), y -> exp(y - exp(y)));
  }

  /** Offers this distribution as {@code gompertz}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("gompertz", "Lifetimes whose failure rate, eta * b at first, grows as exp(b x)");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ETA, B);
    }

    @Override
    public Gompertz create(Parameters values) {
      return new Gompertz(values.get("eta"), values.get("b"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "R's shape is b and its rate is eta * b, whereas SciPy's shape is eta and its scale is 1 / b; give eta and b",
              "shape",
              "rate",
              "scale")
          .shapeAndScaleOf(s -> new Gompertz(1 / s, 1), (s, scale) -> List.of(1 / s, 1 / scale))
          .list();
    }
  }
}
