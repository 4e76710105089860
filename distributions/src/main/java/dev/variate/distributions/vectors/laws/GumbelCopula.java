package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.elementary.Scaled;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The Gumbel copula, whose high values come together. Its generator is exp(-t^(1/theta)), and its
 * frailty is positive stable (Kanter 1975). The density follows Hofert, Mächler and McNeil (2012),
 * "Likelihood inference for Archimedean copulas in high dimensions under known margins", with the
 * polynomial from a recurrence that subtracts nothing.
 */
public final class GumbelCopula extends ArchimedeanCopula {
  private final double alpha;
  private final double oneLessAlpha;
  private @Nullable PositivePolynomial polynomial;

  private GumbelCopula(Parameters values) {
    super(values, 1);
    alpha = 1 / theta;
    oneLessAlpha = (theta - 1) / theta;
  }

  @Override
  double logFrailty(SideStream side) {
    double angle = Math.PI * Words.openUnit(side.nextLong());
    double e = Draw.exponential().sample(side.nextLong());
    return log(StrictMath.sin(alpha * angle))
        + (theta - 1) * log(StrictMath.sin(oneLessAlpha * angle) / e)
        - theta * log(StrictMath.sin(angle));
  }

  @Override
  double generator(double logArgument) {
    return exp(-exp(alpha * logArgument));
  }

  @Override
  double logDependence(double[] u, double[] complement) {
    double[] x = exponentials(u, complement);
    int greatest = Proportions.indexOfGreatest(x);
    Sum sum = Sum.create();
    double others = 0;
    for (int i = 0; i < dimension; i++) {
      sum.add(log(theta) - log(x[i]));
      if (i != greatest) {
        double gap = theta * Scaled.logQuotient(x[i], x[greatest]);
        sum.add(x[i]).add(gap);
        others += exp(gap);
      }
    }
    double logSum = log1p(others);
    sum.add(-dimension * logSum).add(-x[greatest] * expm1(alpha * logSum));
    return sum.add(polynomial().logAt(log(x[greatest]) + alpha * logSum)).getAsDouble();
  }

  private PositivePolynomial polynomial() {
    PositivePolynomial made = polynomial;
    if (made == null) {
      made =
          new PositivePolynomial(
              dimension, (n, k) -> n - 1 - k + k * oneLessAlpha, (n, k) -> alpha);
      polynomial = made;
    }
    return made;
  }

  /** Solves x (e^r - 1) + (theta - 1) r = e. Newton's method falls to the root from above. */
  @Override
  double conditionalScore(double given, double innovation) {
    double x = -Gaussian.logCdf(given);
    double e = -Gaussian.logCdf(innovation);
    double r = Math.min(log1p(e / x), e / (theta - 1));
    double step;
    do {
      double rise = x * expm1(r);
      step = (rise + (theta - 1) * r - e) / (rise + x + (theta - 1));
      r -= step;
    } while (step > 1e-10 * r);
    return Gaussian.quantileOfLog(-x * exp(r + alpha * log1mExp(-theta * r)));
  }

  /** Offers this distribution as {@code gumbel-copula}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("gumbel-copula", "Uniforms whose high values come together");
    }

    @Override
    public List<Parameter> parameters() {
      return parametersFrom(1);
    }

    @Override
    VectorLaw law(Parameters values) {
      return new GumbelCopula(values);
    }
  }
}
