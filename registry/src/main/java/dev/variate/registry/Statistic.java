package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.registry.syntax.Names;

/** The numbers that sum a distribution up, as values. */
public enum Statistic {
  /** {@link Distribution#mean}. */
  MEAN,
  /** {@link Distribution#variance}. */
  VARIANCE,
  /** {@link Distribution#standardDeviation}. */
  STANDARD_DEVIATION,
  /** {@link Distribution#skewness}. */
  SKEWNESS,
  /** {@link Distribution#kurtosis}. */
  KURTOSIS,
  /** {@link Distribution#entropy}. */
  ENTROPY,
  /** {@link Distribution#median}. */
  MEDIAN,
  /** {@link Distribution#mode}. */
  MODE;

  /**
   * The statistic of this name, such as {@code mean} or {@code standard-deviation}. The short forms
   * {@code sd}, {@code std}, {@code stdev}, {@code stddev}, {@code var}, {@code skew} and {@code
   * kurt} are known too.
   */
  public static Statistic named(String name) {
    return switch (Names.key(name)) {
      case "sd", "std", "stdev", "stddev" -> STANDARD_DEVIATION;
      case "var" -> VARIANCE;
      case "skew" -> SKEWNESS;
      case "kurt" -> KURTOSIS;
      default -> Names.constant(values(), "statistic", name);
    };
  }

  /** This statistic of that distribution. */
  public double of(Distribution distribution) {
    return switch (this) {
      case MEAN -> distribution.mean();
      case VARIANCE -> distribution.variance();
      case STANDARD_DEVIATION -> distribution.standardDeviation();
      case SKEWNESS -> distribution.skewness();
      case KURTOSIS -> distribution.kurtosis();
      case ENTROPY -> distribution.entropy();
      case MEDIAN -> distribution.median();
      case MODE -> distribution.mode();
    };
  }
}
