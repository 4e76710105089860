package dev.variate.suite.models;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Spelling;
import dev.variate.distributions.Normal;
import dev.variate.distributions.composed.Composed;
import dev.variate.registry.Family;
import dev.variate.registry.Options;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Parameters under the names that people know. */
class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma(shape=2, scale=4)                             | gamma(2, 0.25)
          gamma(2, scale=4)                                   | gamma(2, 0.25)
          gamma(Theta=4, K=2)                                 | gamma(2, 0.25)
          gamma(mean=6, sd=2)                                 | gamma(9, 1.5)
          erlang(mean=6, variance=4)                          | erlang(9, 1.5)
          exponential(mean=4)                                 | exponential(0.25)
          exponential(scale=4)                                | exponential(0.25)
          normal(loc=1, scale=2)                              | normal(1, 2)
          normal(1, variance=4)                               | normal(1, 2)
          normal(std=2)                                       | normal(0, 2)
          lognormal(meanlog=1, sdlog=2)                       | lognormal(1, 2)
          lognormal(median=1, sigma=2)                        | lognormal(0, 2)
          lognormal(s=2)                                      | lognormal(0, 2)
          laplace(mu=1, variance=2)                           | laplace(mean=1, variance=2)
          logistic(loc=1, sd=2)                               | logistic(mean=1, sd=2)
          empirical([1, 2], probs=[0.25, 0.75])               | empirical([1, 2], [0.25, 0.75])
          histogram([0, 1, 2], counts=[3, 4])                 | histogram([0, 1, 2], [3, 4])
          skellam(mean=-1, sd=3)                              | skellam(4, 5)
          noncentral-chisquare(mean=5, sd=4)                  | noncentral-chisquare(2, 3)
          noncentral-t(Infinity, 2)                           | normal(2, 1)
          uniform(low=1, high=3)                              | uniform(1, 3)
          uniform(loc=1, scale=2)                             | uniform(1, 3)
          triangular(left=0, mode=1, right=3)                 | triangular(0, 3, 1)
          beta(shape1=2, shape2=3)                            | beta(2, 3)
          pert(low=1, likely=2, high=5)                       | pert(1, 2, 5, 4)
          fisk(shape=3, scale=2)                              | log-logistic(2, 3)
          gpd(loc=1, scale=2, shape=0.5)                      | generalized-pareto(1, 2, 0.5)
          johnsonsu(a=1, b=2, loc=3, scale=4)                 | johnson-su(1, 2, 3, 4)
          t(df=5)                                             | t(5)
          f(dfn=5, dfd=7)                                     | f(5, 7)
          binomial(size=9, prob=0.25)                         | binomial(9, 0.25)
          binomial(mean=4, variance=3)                        | binomial(16, 0.25)
          negative-binomial(size=2, mu=6)                     | negative-binomial(2, 0.25)
          negative-binomial(mean=4, sd=4)                     | negative-binomial(4/3, 0.25)
          geometric(mean=3)                                   | geometric(0.25)
          discrete-uniform(mean=4, sd=2)                      | discrete-uniform(1, 7)
          hypergeometric(population=50, successes=3, draws=5) | hypergeometric(50, 3, 5)
          hypergeometric(ngood=3, nbad=47, nsample=5)         | hypergeometric(50, 3, 5)
          hypergeometric(n=5, K=3, N=50)                      | hypergeometric(50, 3, 5)
          """)
  void aSnapshotHoldsTheCanonicalParameters(String spelling, String canonical) {
    Options seeded = Options.defaults().seed(1);
    assertEquals(
        REGISTRY.generator(canonical, seeded).toJSON(),
        REGISTRY.generator(spelling, seeded).toJSON());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma(shape=2, scale=3, rate=1)   | do not go together      | mean, sd
          gamma(2, sd=3)                    | alpha and sd            | alpha, scale
          gamma(mean=2)                     | sd                      | is missing
          gamma(shpe=2, scale=1)            | did you mean shape      | percentiles
          normal(mu=1, mean=2)              | mu is given twice       | as mean
          lognormal(mean=1, sigma=2)        | mean and sigma          | mu, sigma
          lognormal(scale=3)                | ambiguous               | meanlog
          weibull(alpha=1, beta=2)          | ambiguous               | shape and scale
          discrete-uniform(low=1, high=6)   | ambiguous               | give max
          truncated-normal(0, 9, mean=3)    | ambiguous               | mu and sigma
          gev(loc=0, scale=1, c=0.2)        | ambiguous               | -xi in SciPy
          gompertz(shape=1, rate=2)         | ambiguous               | give eta and b
          lomax(mean=3, sd=2)               | sd must be above 3      | 2
          pert(1, 5, 3)                     | from min to max         | 5
          burr(-1, 2, 0)                    | c                       | -1
          beta(mean=0.5, sd=0.6)            | sd must be below 0.5    | 0.6
          negative-binomial(mean=9, sd=2)   | sd must be above 3      | 2
          binomial(mean=30, sd=2)           | not an integer          | 34.6
          kumaraswamy(mean=0.3, sd=0.6)     | no member               | mean and sd
          gamma(p50=23, p99=5)              | out of order            | p50 must be below p99
          gamma(p50=2, median=3)            | the same percentile     | median
          gamma(p50=2)                      | p50 alone               | two percentiles
          gamma(p5=2, p975=9)               | p975                    | p97.5
          normal(p0=1, p90=2)               | p0                      | above 0
          gamma(p50=-1, p99=5)              | no member               | percentiles
          lognormal(p10=0, p90=5)           | percentile              | above 0
          beta(p5=0.2, p95=1.5)             | no member               | percentiles
          beta(p90=0.9, p99=1)              | no member               | percentiles
          gumbel(loc=1, sd=2)               | do not go together      | mean, sd
          pareto(b=2)                       | ambiguous               | shape and min
          weibull(a=2, b=1)                 | ambiguous               | shape and scale
          t(df=4, loc=10, scale=2)          | unknown parameter       | 10 + 2 * t(...)
          gamma(mean=1e200, sd=1e-200)      | alpha, the shape        | from mean and sd
          skellam(mean=-4, sd=2)            | sd must be above 2      | but is 2
          ncx2(mean=4, sd=4)                | sd must be below 4      | but is 4
          ncx2(mean=8, sd=3)                | sd must be at least 4   | but is 3
          rice(mean=1, sd=0.6)              | no member               | mean and sd
          stable(0, 0, 0, 5)                | scale                   | but is 0
          wald(p10=1, p90=1000)             | no member               | percentiles
          triangular(0, 1, 3)               | c, the mode, must be    | but is 3
          normal(5, -1)                     | sigma                   | -1
          normal(Infinity, 0)               | mu                      | Infinity
          exponential(Infinity)             | lambda                  | Infinity
          """)
  void whatDeterminesNoMemberIsRefused(String expression, String first, String second) {
    assertRefused(() -> REGISTRY.distribution(expression), first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(5, 0)                 | 5
          normal(mean=5, variance=0)   | 5
          laplace(5, 0)                | 5
          uniform(5, 5)                | 5
          triangular(5, 5, 5)          | 5
          trapezoidal(5, 5, 5, 5)      | 5
          truncated-normal(0, 9, 5, 0) | 5
          folded-normal(-5, 0)         | 5
          gamma(mean=5, sd=0)          | 5
          lognormal(mean=5, sd=0)      | 5
          lognormal(median=5, sigma=0) | 5
          stable(1.5, 0, 0, 5)         | 5
          lognormal(0, 0)              | 1
          pert(5, 5, 5)                | 5
          gev(5, 0, 0.2)               | 5
          birnbaum-saunders(0, 5)      | 5
          gennorm(5, sd=0, shape=3)    | 5
          irwin-hall(0)                | 0
          exponential(mean=0)          | 0
          gamma(2, scale=0)            | 0
          0 * cauchy                   | 0
          """)
  void aZeroSpreadIsTheConstant(String expression, double value) {
    assertEquals(Composed.constant(value), REGISTRY.distribution(expression));
    assertEquals(value, REGISTRY.fromJSON(REGISTRY.generator(expression).toJSON()).next());
  }

  @Test
  void limitingCasesLeaveTheTypedCallsAsTheyWere() {
    assertEquals(new Normal(0, 1), REGISTRY.distribution("t(Infinity)"));
    assertThrows(IllegalArgumentException.class, () -> new Normal(5, 0));
    assertEquals(Double.NaN, REGISTRY.family("normal").quantile(0.3, 5, 0));
    Family triangular = REGISTRY.family("triangular");
    assertEquals(5, triangular.quantile(0.3, 5, 5, 5));
    assertEquals(Double.NaN, triangular.quantile(1.3, 5, 5, 5));
    assertEquals(Double.NaN, triangular.quantile(0.3, 5, 5, 6));
  }

  static Stream<Family> familiesOfTwoPercentiles() {
    return REGISTRY.families().stream()
        .filter(
            family ->
                family.provider().spellings().stream()
                    .anyMatch(s -> s instanceof Spelling.Percentiles given && given.count() == 2));
  }

  /** The statistics of a random member lead back to a member with those statistics. */
  @ParameterizedTest
  @MethodSource("familiesOfTwoPercentiles")
  void percentilesAndMomentsAreMet(Family family) {
    Random random = new Random(family.name().hashCode());
    int tried = 0;
    for (int i = 0; i < 200 && tried < 12; i++) {
      double[] values =
          random.doubles(family.parameters().size(), -1.5, 4).map(Math::exp).toArray();
      if (Double.isNaN(family.cdf(1, values))) {
        continue;
      }
      tried++;
      Distribution member = REGISTRY.distribution(family.name(), values);
      int low = 1 + random.nextInt(49);
      int high = 50 + random.nextInt(50);
      String byPercentiles =
          "%s(p%s=%s, p%s=%s)"
              .formatted(
                  family.name(),
                  high,
                  member.quantile(high / 100.0),
                  low,
                  member.quantile(low / 100.0));
      Distribution found = REGISTRY.distribution(byPercentiles);
      assertEquals(low / 100.0, found.cdf(member.quantile(low / 100.0)), 1e-8, byPercentiles);
      assertEquals(high / 100.0, found.cdf(member.quantile(high / 100.0)), 1e-8, byPercentiles);

      double sd = member.standardDeviation();
      if (Double.isFinite(sd) && !isAmbiguous(family, "sd")) {
        String byMoments = "%s(mean=%s, sd=%s)".formatted(family.name(), member.mean(), sd);
        Distribution other = REGISTRY.distribution(byMoments);
        assertEquals(member.mean(), other.mean(), 1e-9 * (sd + Math.abs(member.mean())), byMoments);
        assertEquals(sd, other.standardDeviation(), 1e-9 * sd, byMoments);
      }
    }
    assertEquals(12, tried);
  }

  private static boolean isAmbiguous(Family family, String name) {
    return family.provider().spellings().stream()
        .anyMatch(s -> s instanceof Spelling.Ambiguous ambiguous && ambiguous.name().equals(name));
  }

  @Test
  void noNameOfAParameterMeansTwoThings() {
    for (Family family : REGISTRY.families()) {
      List<String> names = new ArrayList<>();
      for (Parameter parameter : family.parameters()) {
        names.add(parameter.name());
        names.addAll(parameter.aliases());
      }
      for (Spelling spelling : family.provider().spellings()) {
        if (spelling instanceof Spelling.Ambiguous ambiguous) {
          names.add(ambiguous.name());
        }
      }
      Set<String> distinct = new HashSet<>(names);
      assertTrue(distinct.size() == names.size(), family.name() + " repeats one of " + names);
    }
  }
}
