package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.registry.syntax.Names;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The functions of one argument that every distribution has, as values. */
public enum DistributionFunction {
  /** {@link Distribution#pdf}. */
  PDF,
  /** {@link Distribution#logPdf}. */
  LOG_PDF,
  /** {@link Distribution#cdf}. */
  CDF,
  /** {@link Distribution#logCdf}. */
  LOG_CDF,
  /** {@link Distribution#sf}. */
  SF,
  /** {@link Distribution#logSf}. */
  LOG_SF,
  /** {@link Distribution#quantile}. */
  QUANTILE,
  /** {@link Distribution#isf}. */
  ISF;

  /**
   * The function of this name, such as {@code logcdf}; {@code pmf} and {@code ppf} are known too.
   */
  public static DistributionFunction named(String name) {
    return Names.constant(
        values(), "function", Names.key(name).replace("pmf", "pdf").replace("ppf", "quantile"));
  }

  /** The function's value at x. */
  public double apply(Distribution distribution, double x) {
    return switch (this) {
      case PDF -> distribution.pdf(x);
      case LOG_PDF -> distribution.logPdf(x);
      case CDF -> distribution.cdf(x);
      case LOG_CDF -> distribution.logCdf(x);
      case SF -> distribution.sf(x);
      case LOG_SF -> distribution.logSf(x);
      case QUANTILE -> distribution.quantile(x);
      case ISF -> distribution.isf(x);
    };
  }

  /** The function's value at each argument, in a new array. */
  public double[] applyAll(Distribution distribution, double[] arguments) {
    double[] values = new double[arguments.length];
    Arrays.setAll(values, i -> apply(distribution, arguments[i]));
    return values;
  }

  /** This function of that distribution. */
  public DoubleUnaryOperator bind(Distribution distribution) {
    return x -> apply(distribution, x);
  }
}
