package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.Plugin;
import dev.variate.registry.Registry;
import java.util.List;

/**
 * Checks an engine, or a distribution of single values or of vectors, against the whole contract,
 * in plain Java. For JUnit there is {@link ConformanceTests}.
 *
 * <p>Seeds are fixed, and a sound subject fails a statistical check about once in 1e9. What a
 * plugin throws, or a check that does not end, is a failed {@link Result}. Later releases may add
 * rules.
 */
public final class Conformance {
  private Conformance() {}

  /**
   * Checks what the registry knows by a name or an expression such as {@code "gamma(0.5, 2)"}. For
   * a distribution's bare name, the kit finds up to three sets of parameters from their rules.
   *
   * @throws IllegalArgumentException if the name is unknown or the expression invalid
   */
  public static List<Result> check(Registry registry, String subject) {
    return run(Contract.of(registry, subject));
  }

  /** Checks one distribution that the registry recognises, or a truncation of one. */
  public static List<Result> check(Registry registry, Distribution distribution) {
    return run(Contract.of(registry, distribution));
  }

  /**
   * Checks an engine's or a distribution's provider, which need not be on any service list.
   *
   * @param examples for a distribution, expressions that reach every branch of its sampler; without
   *     any, the kit finds parameters from their rules
   */
  public static List<Result> check(Plugin provider, String... examples) {
    return run(Contract.of(provider, examples));
  }

  /**
   * The rule {@code fit} for values from anywhere: whether they could be independent draws from the
   * distribution. It does not apply to one without a cdf. With n values it finds an error in the
   * cdf of about 4 / sqrt(n), and smaller ones in the tails.
   *
   * @throws IllegalArgumentException if there are fewer than 100 values, as nearly any would pass
   */
  public static Result fit(Distribution distribution, double[] values) {
    if (values.length < Fit.FEWEST_VALUES) {
      throw new IllegalArgumentException(
          "a test of fit needs at least "
              + Fit.FEWEST_VALUES
              + " values, but got "
              + values.length);
    }
    String promise = values.length + " values fit the cdf";
    return new Check(
            distribution.toString(), "fit", promise, () -> Fit.checkSample(distribution, values))
        .run();
  }

  private static List<Result> run(List<Check> checks) {
    return checks.stream().map(Check::run).toList();
  }
}
