package dev.variate.example;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Support;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Gompertz's law of mortality: F(x) = 1 - exp(-eta (exp(b x) - 1)), sampled by inversion.
 *
 * <p>It is older than the built-in of the same name, and so shows that a plugin keeps its name.
 *
 * @param eta the shape
 * @param b the rate at which the hazard grows
 */
public record Gompertz(double eta, double b) implements Distribution {
  private static final Parameter ETA = Parameter.positive("eta");
  private static final Parameter B = Parameter.positive("b").withDefault(1);

  /** Refuses what the rules forbid. */
  public Gompertz {
    ETA.check(eta);
    B.check(b);
  }

  @Override
  public double sample(RandomGenerator random) {
    return quantile(random.nextDouble());
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    double growth = b * x;
    return x < 0 || growth == Double.POSITIVE_INFINITY ? 0 : exp(growth - hazard(x)) * eta * b;
  }

  @Override
  public double cdf(double x) {
    return -expm1(-hazard(x));
  }

  @Override
  public double sf(double x) {
    return exp(-hazard(x));
  }

  @Override
  public double quantile(double p) {
    return p >= 0 && p <= 1 ? log1p(-log1p(-p) / eta) / b : Double.NaN;
  }

  /** The cumulative hazard, from which both tails follow without cancellation. */
  private double hazard(double x) {
    return x <= 0 ? 0 : eta * expm1(b * x);
  }

  /** Gives the distribution its name. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** For the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "gompertz";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ETA, B);
    }

    @Override
    public Gompertz create(Parameters values) {
      return new Gompertz(values.get("eta"), values.get("b"));
    }
  }
}
