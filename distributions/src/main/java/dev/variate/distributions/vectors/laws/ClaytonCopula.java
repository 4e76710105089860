package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/**
 * The Clayton copula, whose low values come together. Its generator is (1 + t)^(-1/theta), and its
 * frailty is gamma. At a theta of -1 the second coordinate is 1 less the first, with no density.
 */
public final class ClaytonCopula extends ArchimedeanCopula {
  private final LogGammaVariate frailty;

  private ClaytonCopula(Parameters values) {
    super(values, 0);
    frailty = new LogGammaVariate(1 / Math.max(theta, 1e-300));
  }

  @Override
  double logFrailty(SideStream side) {
    return frailty.times(1, side.nextLong());
  }

  @Override
  double generator(double logArgument) {
    return exp(-log1pExp(logArgument) / theta);
  }

  /** The least coordinate's power is taken out of the sum, which then cannot overflow. */
  @Override
  double logDependence(double[] u, double[] complement) {
    if (theta == -1) {
      return Double.NaN;
    }
    double[] x = exponentials(u, complement);
    int least = Proportions.indexOfGreatest(x);
    Sum sum = Sum.create();
    double others = 0;
    for (int i = 0; i < dimension; i++) {
      sum.add(log1p(i * theta));
      if (i != least) {
        boolean close = u[i] < 0.5 && u[i] < 2 * u[least];
        double gap = theta * (close ? log1p((u[least] - u[i]) / u[i]) : x[i] - x[least]);
        sum.add(x[i]).add(gap);
        others -= exp(gap) * expm1(-theta * x[i]);
      }
    }
    return others > -1
        ? sum.add(-(dimension + 1 / theta) * log1p(others)).getAsDouble()
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  double conditionalScore(double given, double innovation) {
    double power = -theta * Gaussian.logCdf(given);
    double rise = -theta / (1 + theta) * Gaussian.logCdf(innovation);
    double logBase =
        theta > 0 ? log1pExp(power + log(expm1(rise))) : log1mExp(power + log1mExp(rise));
    return Gaussian.quantileOfLog(-logBase / theta);
  }

  /** Offers this distribution as {@code clayton-copula}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("clayton-copula", "Uniforms whose low values come together");
    }

    @Override
    public List<Parameter> parameters() {
      return parametersFrom(-1);
    }

    @Override
    VectorLaw law(Parameters values) {
      return new ClaytonCopula(values);
    }
  }
}
