package dev.variate.cli.fitting;

import dev.variate.api.Distribution;
import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.fit.EmpiricalCdf;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The families whose weights are the data's own frequencies: {@code empirical}, {@code histogram}
 * and {@code categorical}.
 */
public final class Nonparametric {
  private static final int MAX_BINS = 100;
  private static final int MAX_CATEGORY = 100_000;

  private Nonparametric() {}

  /** Whether this is one of those built-ins. */
  public static boolean covers(Registry registry, Family family) {
    return Stream.of("variate:empirical", "variate:histogram", "variate:categorical")
        .anyMatch(name -> registry.family(name).name().equals(family.name()));
  }

  /** Its weights count as the estimated parameters. */
  public static FitSummary of(Registry registry, Family family, Observations data) {
    EmpiricalCdf cdf = EmpiricalCdf.of(data);
    if (cdf.size() == 0 || cdf.cumulative(cdf.size() - 1) < 1) {
      throw new IllegalArgumentException(
          family.name()
              + " cannot describe these data: the greatest value is censored, so the upper tail is unknown");
    }
    boolean binned = family.provider().name().equals("histogram");
    boolean indexed = family.provider().name().equals("categorical");
    double[] points =
        binned
            ? edges(cdf, data.size())
            : indexed
                ? categories(cdf)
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
    List<double[]> lists = indexed ? List.of(weights) : List.of(points, weights);
    Distribution law = family.provider().create(Parameters.of(declared, lists));
    Map<String, double[]> params = new LinkedHashMap<>();
    for (int i = 0; i < lists.size(); i++) {
      params.put(declared.get(i).name(), lists.get(i));
    }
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
    return new FitSummary(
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

  /** All indexes up to the greatest value, whether they occur or not. */
  private static double[] categories(EmpiricalCdf cdf) {
    for (int i = 0; i < cdf.size(); i++) {
      double value = cdf.value(i);
      if (value < 0 || value > MAX_CATEGORY || value != Math.rint(value)) {
        throw new IllegalArgumentException(
            "cannot fit categorical: the values must be integers from 0 to %s, but one is %s; try --family empirical"
                .formatted(MAX_CATEGORY, NumberText.of(value)));
      }
    }
    return IntStream.rangeClosed(0, (int) cdf.value(cdf.size() - 1)).asDoubleStream().toArray();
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
