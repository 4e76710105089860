package dev.variate.cli.fitting;

import dev.variate.api.Distribution;
import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.fit.EmpiricalCdf;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data as they are, for when no family fits: {@code empirical} and {@code histogram}. */
public final class Nonparametric {
  private static final int MAX_BINS = 100;

  private Nonparametric() {}

  /** Whether this is one of the two built-ins. */
  public static boolean covers(Registry registry, Family family) {
    return Stream.of("variate:empirical", "variate:histogram")
        .anyMatch(name -> registry.family(name).name().equals(family.name()));
  }

  /** Its weights count as the estimated parameters. */
  public static Candidate of(
      Registry registry, Family family, Observations data, EmpiricalCdf cdf) {
    if (cdf.size() == 0 || cdf.cumulative(cdf.size() - 1) < 1) {
      throw new IllegalArgumentException(
          family.name()
              + " cannot describe these data: the greatest value is censored, so the upper tail is unknown");
    }
    boolean binned = family.provider().name().equals("histogram");
    double[] points =
        binned
            ? edges(cdf, data.size())
            : IntStream.range(0, cdf.size()).mapToDouble(cdf::value).toArray();
    double[] weights = new double[binned ? points.length - 1 : points.length];
    for (int i = 0, bin = 0; i < cdf.size(); i++) {
      while (bin + 1 < weights.length && cdf.value(i) >= points[bin + 1]) {
        bin++;
      }
      weights[bin] += cdf.mass(i) * data.totalWeight();
    }
    // Rounding gives back the counts that the sums stand for.
    Arrays.setAll(weights, i -> new BigDecimal(weights[i], new MathContext(8)).doubleValue());
    List<Parameter> declared = family.parameters();
    Distribution law = family.provider().create(Parameters.of(declared, List.of(points, weights)));
    Map<String, double[]> params = new LinkedHashMap<>();
    params.put(declared.get(0).name(), points);
    params.put(declared.get(1).name(), weights);
    double loglik =
        IntStream.range(0, data.size())
            .filter(i -> data.weight(i) > 0)
            .mapToDouble(
                i ->
                    data.weight(i)
                        * (data.isCensored(i)
                            ? law.logSf(data.value(i))
                            : law.logPdf(data.value(i))))
            .sum();
    double free = weights.length - 1.0;
    return new Candidate(
        family.name(),
        registry.expression(law),
        law,
        params,
        Map.of(),
        loglik,
        2 * free - 2 * loglik,
        free * Math.log(data.totalWeight()) - 2 * loglik,
        Double.NaN,
        Double.NaN,
        false);
  }

  /** Quantiles, so that a long tail cannot leave the body in one bin. */
  private static double[] edges(EmpiricalCdf cdf, int size) {
    if (cdf.size() < 2) {
      throw new IllegalArgumentException(
          "a histogram needs two different values; try --family empirical");
    }
    int bins = (int) Math.min(MAX_BINS, 2 * Math.pow(size, 0.4));
    return IntStream.rangeClosed(0, bins)
        .mapToDouble(i -> i == bins ? cdf.value(cdf.size() - 1) : cdf.quantile((double) i / bins))
        .distinct()
        .toArray();
  }
}
