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

  /** The statistic of this name, such as {@code mean} or {@code standard-deviation}. */
  public static Statistic named(String name) {
    return Names.constant(values(), "statistic", name);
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
