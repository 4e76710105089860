package dev.variate.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Estimator;
import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Exponential;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {
  private static final Registry REGISTRY = Disguised.registry();

  private static double[] draw(String expression, int size) {
    double[] values = new double[size];
    REGISTRY.generator(expression, Options.defaults().seed(1)).fill(values);
    return values;
  }

  private static Fitter fitter(double... values) {
    return Fitter.of(REGISTRY, Observations.of(values));
  }

  private static void assertRefused(String reason, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal                   | 2 2 2       | the values are all equal
          gamma                    | 0.1 0.1 0.1 | the values are all equal
          weibull                  | 7           | the values are all equal
          logistic                 | 2 2 2       | the values are all equal
          cauchy                   | 1 5 5 5 9   | keeps rising as gamma nears 0
          gamma                    | 0 1 2       | must be above 0, but one is 0
          plugin-gamma             | 0 1 2       | must be above 0, but one is 0
          log-logistic             | -1 1 2      | but one is -1
          beta                     | 0.2 0.5 1   | must be below 1, but one is 1
          poisson                  | 1 2.5       | must be integers, but one is 2.5
          plugin-poisson           | 1 2.5       | must be integers, but one is 2.5
          negative-binomial        | 3 4 5 4     | is not above the mean
          plugin-negative-binomial | 3 4 5 4     | no maximum
          plugin-binomial          | 0 0 9 1 14  | keeps rising as n grows without limit
          lomax                    | 4 5 6 7     | keeps rising as alpha grows without limit
          t                        | -0.5 0.2 1  | keeps rising as v grows without limit
          arcsine                  | 1 2 4 7     | an end of the support nears a value
          gev                      | 1 8 9 9.5   | no peak with xi between -1 and 4
          mixture                  | 1 2         | single numbers can be estimated
          """)
  void dataWithoutAMaximumGetTheReason(String family, String values, String reason) {
    double[] data = Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertRefused(reason, () -> fitter(data).fit(family));
  }

  @Test
  void censoringAndFixedValuesCanLeaveNoMaximum() {
    Observations two = Observations.of(1, 2);
    assertRefused(
        "all the values are censored",
        () -> Fitter.of(REGISTRY, two.withCensoring(true, true)).fit("weibull"));
    assertRefused(
        "no censored one is above",
        () -> Fitter.of(REGISTRY, two.withCensoring(true, false)).fit("weibull"));
    assertRefused(
        "no maximum", () -> Fitter.of(REGISTRY, two.withCensoring(true, false)).fit("normal"));
    Observations even =
        Observations.of(0, 1, 0).withWeights(10, 10, 1).withCensoring(false, false, true);
    assertRefused(
        "as r grows without limit", () -> Fitter.of(REGISTRY, even).fit("negative-binomial"));
    assertRefused("at least 1.5", () -> fitter(1, 2).fit("pareto", Map.of("beta", 1.5)));
    assertRefused(
        "must be finite and above 0", () -> fitter(1, 2).fit("weibull", Map.of("shape", -1.0)));
    assertRefused("no parameter \"scale\"", () -> fitter(1, 2).fit("gamma", Map.of("scale", 1.0)));
  }

  /** Each estimator with each parameter fixed, and weights against repetition. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bernoulli(0.3)",
        "binomial(12, 0.7)",
        "discrete-uniform(2, 9)",
        "exponential(2)",
        "gamma(3, 2)",
        "geometric(0.2)",
        "gumbel(1, 2)",
        "half-normal(2)",
        "invgamma(3, 2)",
        "laplace(1, 2)",
        "log-uniform(1, 9)",
        "lognormal(1, 0.5)",
        "maxwell(2)",
        "nakagami(2, 3)",
        "negative-binomial(2, 0.2)",
        "normal(1, 2)",
        "pareto(2, 3)",
        "poisson(4)",
        "rayleigh(2)",
        "uniform(1, 3)",
        "wald(2, 3)",
        "weibull(2, 3)"
      })
  void estimatorsAgreeWithTheSearch(String expression) {
    String family = expression.substring(0, expression.indexOf('('));
    String[] truth = expression.replaceAll(".*\\(|\\)", "").split(", ", -1);
    double[] values = draw(expression, 24);
    double[] weights = IntStream.range(0, values.length).mapToDouble(i -> i % 3).toArray();
    Fitter weighted = Fitter.of(REGISTRY, Observations.of(values).withWeights(weights));
    Fitter repeated =
        fitter(
            IntStream.range(0, values.length)
                .flatMap(i -> IntStream.range(0, i % 3).map(copy -> i))
                .mapToDouble(i -> values[i])
                .toArray());
    for (int held = -1; held < truth.length; held++) {
      Map<String, Double> fixed =
          held < 0
              ? Map.of()
              : Map.of(
                  REGISTRY.family(family).parameters().get(held).name(),
                  Double.valueOf(truth[held]));
      FitResult direct = weighted.fit(family, fixed);
      FitResult searched = repeated.fit(Disguised.PREFIX + family, fixed);
      assertEquals(searched.bic(), direct.bic(), 1e-7, fixed::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exponential", "pareto", "rayleigh", "weibull"})
  void censoredEstimatorsAgreeWithTheSearch(String family) {
    Fitter fitter =
        Fitter.of(
            REGISTRY,
            Observations.of(0, 1, 2, 3, 5, 8, 9)
                .withWeights(1, 2, 1, 0.5, 1, 1, 30)
                .withCensoring(true, true, false, false, true, false, true));
    assertEquals(
        fitter.fit(Disguised.PREFIX + family).logLikelihood(),
        fitter.fit(family).logLikelihood(),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gamma | gamma(0.05, 1e9)",
        "normal | 1e9 + cauchy",
        "gumbel | mixture([9, 1], [normal, normal(1e4, 1)])",
        "geometric | geometric(1e-6)"
      })
  void theSearchOnACondensedSampleReachesTheExactMaximum(String family, String source) {
    Fitter fitter = fitter(draw(source, 30_000));
    assertEquals(
        fitter.fit(family).logLikelihood(),
        fitter.fit(Disguised.PREFIX + family).logLikelihood(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1", "1e9, 1, 1", "0, 1e-9, 1e12", "0, 1e12, 1e-6"})
  void standardErrorsAreThoseOfTheory(double offset, double unit, double weight) {
    double[] values = Arrays.stream(draw("normal", 50)).map(x -> offset + unit * x).toArray();
    double[] weights = Arrays.stream(values).map(x -> weight).toArray();
    FitResult fit = Fitter.of(REGISTRY, Observations.of(values).withWeights(weights)).fit("normal");
    double error = fit.parameters().get("sigma") / Math.sqrt(50 * weight);
    assertEquals(1, fit.standardErrors().get("mu") / error, 1e-3);
    assertEquals(Math.sqrt(0.5), fit.standardErrors().get("sigma") / error, 1e-3);
  }

  @Test
  void theHighestOfManyPeaksIsFound() {
    Fitter clusters = fitter(-90, -50, -20, 0, 10, 30, 70, 70.01, 70.02, 400);
    assertEquals(70.01, clusters.fit("cauchy", Map.of("gamma", 0.01)).parameters().get("x0"), 1e-4);
  }

  @Test
  void aFlatTopIsAMaximum() {
    // Every location from 1 to 9 is a median.
    assertEquals(
        -4 * Math.log(2) - 18,
        fitter(0, 1, 9, 10).fit("plugin-laplace", Map.of("b", 1.0)).logLikelihood(),
        1e-9);
    // So it is with the greatest value censored.
    Observations censored = Observations.of(0, 1, 90, 100).withCensoring(false, false, false, true);
    assertEquals(
        -4 * Math.log(2) - 189,
        Fitter.of(REGISTRY, censored).fit("laplace", Map.of("b", 1.0)).logLikelihood(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"pert, min, mode", "trapezoidal, a, b"})
  void aModeCanMeetAnEndOfTheSupport(String family, String end, String mode) {
    double[] values = draw("exponential(1)", 40);
    double least = Arrays.stream(values).min().orElseThrow();
    Map<String, Double> fixed =
        new HashMap<>(family.equals("pert") ? Map.of("lambda", 4.0) : Map.of());
    FitResult free = fitter(values).fit(family, fixed);
    fixed.putAll(Map.of(end, least, mode, least));
    assertEquals(fitter(values).fit(family, fixed).logLikelihood(), free.logLikelihood(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"laplace | normal(1e9, 1)", "gumbel | 1e-9 * logistic(0, 1)"})
  void aLongSamplesStatisticsAreThoseOfAllItsValues(String family, String source) {
    assertTextbookStatistics(family, draw(source, 100_000), 1e-8);
  }

  @Test
  void standardErrorsAllowForANarrowRidge() {
    // The variance of a large shape's estimate is 2 alpha² / n.
    FitResult fit = fitter(draw("gamma(1e12, 1)", 200)).fit("gamma");
    assertEquals(0.1, fit.standardErrors().get("alpha") / fit.parameters().get("alpha"), 1e-3);
  }

  @Test
  void edgesKinksAndFixedValuesHaveNoStandardError() {
    Fitter fitter = fitter(1, 2, 4, 8, 9);
    assertEquals(Set.of(), fitter.fit("uniform").standardErrors().keySet());
    assertEquals(Set.of("alpha"), fitter.fit("pareto").standardErrors().keySet());
    assertEquals(Set.of("b"), fitter.fit("laplace").standardErrors().keySet());
    assertEquals(
        Set.of("lambda"), fitter.fit("weibull", Map.of("k", 2.0)).standardErrors().keySet());
  }

  @Test
  void statisticsAreThoseOfTheTextbookFormulas() {
    assertTextbookStatistics("normal", draw("round(normal(0, 9))", 40), 1e-12);
  }

  private static void assertTextbookStatistics(String family, double[] values, double tolerance) {
    double[] x = Arrays.stream(values).sorted().toArray();
    FitResult fit = fitter(x).fit(family);
    int n = x.length;
    double ks = 0;
    double[] terms = new double[n];
    for (int i = 0; i < n; i++) {
      double u = fit.distribution().cdf(x[i]);
      ks = Math.max(ks, Math.max((i + 1.0) / n - u, u - (double) i / n));
      terms[i] = (2 * i + 1) * (Math.log(u) + fit.distribution().logSf(x[n - 1 - i]));
    }
    assertEquals(ks, fit.kolmogorovSmirnov(), 1e-14);
    assertEquals(-n - Arrays.stream(terms).sum() / n, fit.andersonDarling(), 10 * tolerance);
    assertEquals(
        Arrays.stream(x).map(fit.distribution()::logPdf).sum(), fit.logLikelihood(), tolerance);
    assertEquals(4 - 2 * fit.logLikelihood(), fit.aic(), 1e-12);
    assertEquals(2 * Math.log(n) - 2 * fit.logLikelihood(), fit.bic(), 1e-12);
  }

  @Test
  void aCensoredValueIsAtRiskButNoEvent() {
    EmpiricalCdf cdf =
        EmpiricalCdf.of(
            Observations.of(4, 1, 2, 2, 5).withCensoring(false, false, true, false, true));
    assertEquals(3, cdf.size());
    assertEquals(1 - 4 / 5.0 * 3 / 4, cdf.cumulative(1), 1e-15);
    assertEquals(1 - 4 / 5.0 * 3 / 4 / 2, cdf.cumulative(2), 1e-15);
    assertEquals(2, cdf.quantile(0.3));
    assertEquals(Double.NaN, cdf.quantile(0.8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognormal(0, 1) | lognormal",
        "round(1e6 * weibull(0.6, 1)) | weibull",
        "negative-binomial(3, 0.3) | negative-binomial",
        "1e9 + cauchy | cauchy"
      })
  void theRankingFindsTheFamily(String source, String family) {
    FitResult best = fitter(draw(source, 1000)).rank().best();
    assertEquals(family, best.family());
    assertFalse(best.isPoor());
  }

  @Test
  void aRankingKeepsTheKindsApartAndNoticesABadFit() {
    Fitter fitter = fitter(draw("mixture([1, 1], [poisson(3), poisson(90)])", 200));
    assertTrue(fitter.rank().best().isPoor());
    assertRefused(
        "cannot be ranked against a density", () -> fitter.rank(List.of("normal", "poisson")));
  }

  @Test
  void aPluginWithABuiltInsNameIsNotGivenItsEstimator() {
    DistributionProvider namesake =
        new Disguised("maxwell", REGISTRY.family("exponential").provider());
    Fitter fitter = Fitter.of(Registry.builder().add(namesake).build(), Observations.of(1, 2, 9));
    assertEquals(0.25, fitter.fit("maxwell").parameters().get("lambda"), 1e-7);
    assertEquals("maxwell", fitter.fit("maxwell").expression().split("\\(", -1)[0]);
    assertEquals(Math.sqrt(86 / 9.0), fitter.fit("variate:maxwell").parameters().get("a"), 1e-15);
  }

  private record Own(String name, Function<Observations, Optional<Map<String, Double>>> answer)
      implements Estimator {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("mean"));
    }

    @Override
    public Distribution create(Parameters values) {
      return new Exponential(1 / values.get("mean"));
    }

    @Override
    public Optional<Map<String, Double>> estimate(Observations data, Map<String, Double> fixed) {
      return answer.apply(data);
    }
  }

  @Test
  void aPluginsEstimatorComesFirstAndABrokenOneStopsNoOther() {
    Registry registry =
        Registry.builder()
            .add(new Own("answers", data -> Optional.of(Map.of("mean", data.max()))))
            .add(new Own("declines", data -> Optional.empty()))
            .add(new Own("forgets", data -> Optional.of(Map.of())))
            .add(new Own("throws", data -> Optional.of(Map.of("mean", data.value(99)))))
            .build();
    Ranking ranking =
        Fitter.of(registry, Observations.of(1, 2, 9))
            .rank(List.of("throws", "forgets", "answers", "declines"));
    assertEquals(4, ranking.best().parameters().get("mean"), 1e-6);
    assertEquals("answers(9)", ranking.fits().get(1).expression());
    assertEquals(Set.of("throws", "forgets"), ranking.failures().keySet());
  }

  @Test
  void observationsAreChecked() {
    assertRefused("at least one", Observations::of);
    assertRefused("values[1] is NaN", () -> Observations.of(1, Double.NaN));
    assertRefused("weights[0] is -1", () -> Observations.of(1).withWeights(-1));
    assertRefused("sum of the weights", () -> Observations.of(1).withWeights(0));
    assertRefused("each of the 1 values", () -> Observations.of(1).withCensoring(true, false));
  }
}
