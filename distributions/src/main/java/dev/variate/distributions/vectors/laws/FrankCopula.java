package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The Frank copula, which treats low and high values alike. Its generator is -log(1 - p e^-t) /
 * theta with p = 1 - e^-theta, and its frailty is logarithmic (Kemp 1981). The density follows
 * Hofert, Mächler and McNeil (2012), with their polylogarithm as an Eulerian polynomial. Changing
 * the sign of theta reflects one coordinate.
 */
public final class FrankCopula extends ArchimedeanCopula {
  /** From here on e^-t is negligible beside 1. */
  private static final double FAR = 50;

  private final double strength;
  private final double p;
  private @Nullable PositivePolynomial eulerian;

  private FrankCopula(Parameters values) {
    super(values, 0);
    strength = Math.abs(theta);
    p = -expm1(-strength);
  }

  @Override
  double logFrailty(SideStream side) {
    double t = theta * Words.openUnit(side.nextLong());
    double e = Draw.exponential().sample(side.nextLong());
    return t > 2 * FAR ? log(e) + t : log1p(Math.floor(e / -log1mExp(-t)));
  }

  @Override
  double generator(double logArgument) {
    double t = exp(logArgument);
    double product = p * exp(-t);
    if (product < 0.5) {
      return -log1p(-product) / theta;
    }
    return -logAddExp(logArgument < -FAR ? logArgument : log1mExp(-t), -theta - t) / theta;
  }

  @Override
  double logDependence(double[] u, double[] complement) {
    return theta > 0
        ? logPositiveDependence(u, complement)
        : logPositiveDependence(
            new double[] {complement[0], u[1]}, new double[] {u[0], complement[1]});
  }

  /**
   * The polylogarithm's argument is e^-s. Where every coordinate is far from 0, s would underflow,
   * so it is held times e^(theta origin).
   */
  private double logPositiveDependence(double[] u, double[] complement) {
    double least = Arrays.stream(u).min().orElseThrow();
    boolean far = strength * least > FAR;
    double origin = far ? least : 0;
    double s = far ? exp(-strength * (1 - origin)) : -log1mExp(-strength);
    Sum sum = Sum.of((dimension - 1) * log(strength / p));
    for (int i = 0; i < dimension; i++) {
      double gap = strength * (u[i] - origin);
      double odds = exp(-gap) * expm1(-strength * complement[i]) / expm1(-strength * u[i]);
      s += far ? odds : log1p(odds);
      sum.add(-gap);
    }
    sum.add(-dimension * (far ? log(s) : log1mExp(-s)));
    return sum.add(eulerian().logAt(far ? 0 : -s)).getAsDouble();
  }

  private PositivePolynomial eulerian() {
    PositivePolynomial made = eulerian;
    if (made == null) {
      made = new PositivePolynomial(dimension - 1, (n, k) -> k + 1, (n, k) -> n - k);
      eulerian = made;
    }
    return made;
  }

  @Override
  double conditionalScore(double given, double innovation) {
    double s = theta > 0 ? given : -given;
    double u = conditionalQuantile(s, innovation);
    return u < 0.5
        ? Gaussian.quantile(u)
        : -Gaussian.quantile(conditionalQuantile(-s, -innovation));
  }

  private double conditionalQuantile(double given, double innovation) {
    double logOdds = Gaussian.logSf(innovation) - Gaussian.logCdf(innovation);
    return log1pExp(log(p) - logAddExp(-strength, logOdds - strength * Gaussian.cdf(given)))
        / strength;
  }

  /** Offers this distribution as {@code frank-copula}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("frank-copula", "Uniforms that move together, but not in their extremes");
    }

    @Override
    public List<Parameter> parameters() {
      return parametersFrom(-GREATEST_THETA);
    }

    @Override
    VectorLaw law(Parameters values) {
      return new FrankCopula(values);
    }
  }
}
