package dev.variate.example;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import com.google.auto.service.AutoService;
import dev.variate.api.DirectProvider;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Estimator;
import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.Support;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The distribution of Lindley (1958) on [0, ∞): f(x) = θ² (1 + x) exp(-θx) / (1 + θ). A value is
 * one exponential waiting time or the sum of two.
 *
 * @param theta the rate
 */
public record Lindley(double theta) implements Distribution {
  private static final Parameter THETA = Parameter.positive("theta");

  /** Refuses what the rule forbids. */
  public Lindley {
    THETA.check(theta);
  }

  @Override
  public double sample(RandomGenerator random) {
    return draw(random, theta);
  }

  private static double draw(RandomGenerator random, double theta) {
    double second = random.nextDouble() * (1 + theta) < 1 ? random.nextExponential() : 0;
    return (random.nextExponential() + second) / theta;
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    double decay = exp(-theta * x);
    return x < 0 || decay == 0 ? 0 : theta / (1 + theta) * theta * (1 + x) * decay;
  }

  @Override
  public double cdf(double x) {
    return -expm1(logSf(x));
  }

  @Override
  public double sf(double x) {
    return exp(logSf(x));
  }

  @Override
  public double logSf(double x) {
    double t = theta * Math.max(x, 0);
    return Double.isInfinite(t) ? -t : log1p(t / (1 + theta)) - t;
  }

  /** Gives the distribution its name, a fast path, and an estimate in closed form. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DirectProvider, Estimator {
    /** For the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "lindley";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(THETA);
    }

    @Override
    public Lindley create(Parameters values) {
      return new Lindley(values.get("theta"));
    }

    @Override
    public Lindley create(double theta, double unused, double alsoUnused) {
      return new Lindley(theta);
    }

    @Override
    public double sample(long word, double theta, double unused, double alsoUnused) {
      return draw(new SideStream(word), theta);
    }

    @Override
    public Optional<Map<String, Double>> estimate(Observations data, Map<String, Double> fixed) {
      double count = 0;
      double sum = 0;
      for (int i = 0; i < data.size(); i++) {
        if (data.isCensored(i) || data.value(i) <= 0) {
          return Optional.empty();
        }
        count += data.weight(i);
        sum += data.weight(i) * data.value(i);
      }
      double mean = sum / count;
      return Optional.of(Map.of("theta", 4 / (mean - 1 + Math.sqrt(mean * (mean + 6) + 1))));
    }
  }
}
