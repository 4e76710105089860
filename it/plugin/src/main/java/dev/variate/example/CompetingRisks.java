package dev.variate.example;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Support;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The time of the first of several independent events. To outlive it is to outlive them all, so the
 * survival functions multiply.
 *
 * @param risks the distribution of each event's time
 */
public record CompetingRisks(List<Distribution> risks) implements Distribution {
  private static final Parameter RISKS =
      Parameter.distribution("risks").list().and("none with atoms");

  /** Refuses what the rule forbids. */
  public CompetingRisks {
    risks = List.copyOf(risks);
    if (risks.isEmpty()
        || risks.stream().anyMatch(d -> d instanceof Discrete || d instanceof MixedDistribution)) {
      throw RISKS.refusal(risks.toString());
    }
  }

  @Override
  public double sample(RandomGenerator random) {
    double first = Double.POSITIVE_INFINITY;
    for (Distribution risk : risks) {
      first = Math.min(first, risk.sample(random));
    }
    return first;
  }

  @Override
  public Support support() {
    return new Support(
        risks.stream().mapToDouble(risk -> risk.support().lower()).min().orElseThrow(),
        risks.stream().mapToDouble(risk -> risk.support().upper()).min().orElseThrow());
  }

  @Override
  public double sf(double x) {
    return risks.stream().mapToDouble(risk -> risk.sf(x)).reduce(1, (a, b) -> a * b);
  }

  /** Adds each risk's share of those who have survived the ones before, and subtracts nothing. */
  @Override
  public double cdf(double x) {
    double cdf = 0;
    for (Distribution risk : risks) {
      cdf = cdf * risk.sf(x) + risk.cdf(x);
    }
    return Math.min(cdf, 1);
  }

  /** Gives the combinator its name. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** For the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "competing-risks";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(RISKS);
    }

    @Override
    public CompetingRisks create(Parameters values) {
      return new CompetingRisks(values.getDistributions("risks"));
    }
  }
}
