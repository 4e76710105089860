package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.Formulas;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.registry.syntax.Names;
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

  /** Below this, setting up the blocks costs more than they save. */
  private static final int SHORTEST_BLOCK = 32;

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

  /** The function's value at each argument, in a new array. The bits are those of single calls. */
  public double[] applyAll(Distribution distribution, double[] arguments) {
    double[] values = new double[arguments.length];
    int done =
        arguments.length >= SHORTEST_BLOCK && distribution instanceof ParametricDistribution known
            ? applyInBlocks(known, arguments, values)
            : 0;
    for (int i = done; i < values.length; i++) {
      values[i] = apply(distribution, arguments[i]);
    }
    return values;
  }

  /** Goes on while the formulas take blocks, and returns how many values are done. */
  private int applyInBlocks(ParametricDistribution law, double[] arguments, double[] values) {
    Formulas formulas = law.formulas();
    try (Scratch scratch = Scratch.take()) {
      double[] x = scratch.first();
      double[] out = scratch.result();
      for (int at = 0, count; at < values.length; at += count) {
        count = Math.min(Sampler.BLOCK, values.length - at);
        System.arraycopy(arguments, at, x, 0, count);
        if (!applyToBlock(formulas, x, out, count)) {
          return at;
        }
        for (int i = 0; i < count; i++) {
          if (Double.isNaN(out[i])) {
            out[i] = apply(law, x[i]);
          }
        }
        System.arraycopy(out, 0, values, at, count);
      }
    }
    return values.length;
  }

  private boolean applyToBlock(Formulas formulas, double[] x, double[] out, int count) {
    return switch (this) {
      case PDF -> formulas.pdfAll(x, out, count);
      case LOG_PDF -> formulas.logPdfAll(x, out, count);
      case CDF -> formulas.cdfAll(x, out, count);
      case QUANTILE -> formulas.quantileAll(x, out, count);
      default -> false;
    };
  }

  /** This function of that distribution. */
  public DoubleUnaryOperator bind(Distribution distribution) {
    return x -> apply(distribution, x);
  }
}
