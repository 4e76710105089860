package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.registry.draw.FamilyCalls;
import dev.variate.registry.draw.ParameterArrays;
import dev.variate.registry.draw.VaryingFill;
import dev.variate.registry.model.Binder;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A distribution without its parameters: each call takes them, and gives NaN if they are invalid.
 * Missing ones take their defaults. If the only parameter is a list, the numbers are that list.
 */
public final class Family {
  private final Registry registry;
  private final DistributionProvider provider;
  private final FamilyCalls calls;

  Family(Registry registry, DistributionProvider provider) {
    this.registry = registry;
    this.provider = provider;
    this.calls = new FamilyCalls(provider);
  }

  /** The registered name; it starts with {@code variate:} if a plugin took a built-in's own. */
  public String name() {
    return registry.catalog.nameOf(provider);
  }

  /** The parameters in order, with their rules and defaults. */
  public List<Parameter> parameters() {
    return calls.parameters();
  }

  /** The plugin behind this family. */
  public DistributionProvider provider() {
    return provider;
  }

  /** The value of the source's next word, which is taken also if the parameters are invalid. */
  public double sample(RandomGenerator source, double... parameters) {
    return calls.sample(source.nextLong(), parameters);
  }

  /** {@link #sample(RandomGenerator, double...)} with one parameter, which needs no array. */
  public double sample(RandomGenerator source, double first) {
    return calls.sample(source.nextLong(), first);
  }

  /** {@link #sample(RandomGenerator, double...)} with two parameters, which need no array. */
  public double sample(RandomGenerator source, double first, double second) {
    return calls.sample(source.nextLong(), first, second);
  }

  /** {@link #sample(RandomGenerator, double...)} with three parameters, which need no array. */
  public double sample(RandomGenerator source, double first, double second, double third) {
    return calls.sample(source.nextLong(), first, second, third);
  }

  /**
   * Gives the values of a loop over {@link #sample(RandomGenerator, double...)}, but faster. Each
   * parameter is an array as long as {@code out}, or of length 1 for the same number throughout.
   * One of them may be {@code out} itself.
   *
   * @throws IllegalArgumentException if an array has another length; nothing is drawn then
   */
  public void fill(RandomGenerator source, double[] out, double[]... parameters) {
    VaryingFill.fill(
        calls, source, out, new ParameterArrays(parameters(), parameters, out.length, "out"));
  }

  /** A generator for {@link Generator#nextWith}, which needs no parameters to start. */
  public Generator generator(Options options) {
    return registry.unboundGenerator(provider, options);
  }

  /** Any of the functions at x. */
  public double evaluate(DistributionFunction function, double x, double... parameters) {
    Distribution distribution = orNull(function, parameters);
    return distribution == null ? Double.NaN : function.apply(distribution, x);
  }

  /**
   * The results of a loop over {@link #evaluate}, in a new array. The arguments and each parameter
   * are arrays of one common length, or of length 1 for the same number throughout.
   *
   * @throws IllegalArgumentException if the lengths disagree
   */
  public double[] evaluateAll(DistributionFunction function, double[] x, double[]... parameters) {
    int length = x.length;
    String longest = "x";
    for (int k = 0; length == 1 && k < parameters.length; k++) {
      length = parameters[k].length;
      longest = "an earlier parameter";
    }
    ParameterArrays arrays = new ParameterArrays(parameters(), parameters, length, longest);
    double[] row = new double[parameters.length];
    Distribution common = arrays.isConstant() ? orNull(function, arrays.at(0, row)) : null;
    if (common != null) {
      return function.applyAll(common, x);
    }
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = evaluate(function, x[x.length == 1 ? 0 : i], arrays.at(i, row));
    }
    return values;
  }

  /** A function with its parameters bound; with invalid ones it gives NaN everywhere. */
  public DoubleUnaryOperator bind(DistributionFunction function, double... parameters) {
    Distribution distribution = orNull(function, parameters);
    return distribution == null ? x -> Double.NaN : function.bind(distribution);
  }

  /** The mean, the variance or another statistic. */
  public double statistic(Statistic statistic, double... parameters) {
    Distribution distribution = calls.create(parameters);
    return distribution == null ? Double.NaN : statistic.of(distribution);
  }

  /** {@link Distribution#pdf} with these parameters. */
  public double pdf(double x, double... parameters) {
    return evaluate(DistributionFunction.PDF, x, parameters);
  }

  /** {@link Distribution#logPdf} with these parameters. */
  public double logPdf(double x, double... parameters) {
    return evaluate(DistributionFunction.LOG_PDF, x, parameters);
  }

  /** {@link Distribution#cdf} with these parameters. */
  public double cdf(double x, double... parameters) {
    return evaluate(DistributionFunction.CDF, x, parameters);
  }

  /** {@link Distribution#logCdf} with these parameters. */
  public double logCdf(double x, double... parameters) {
    return evaluate(DistributionFunction.LOG_CDF, x, parameters);
  }

  /** {@link Distribution#sf} with these parameters. */
  public double sf(double x, double... parameters) {
    return evaluate(DistributionFunction.SF, x, parameters);
  }

  /** {@link Distribution#logSf} with these parameters. */
  public double logSf(double x, double... parameters) {
    return evaluate(DistributionFunction.LOG_SF, x, parameters);
  }

  /** {@link Distribution#quantile} with these parameters. */
  public double quantile(double p, double... parameters) {
    return evaluate(DistributionFunction.QUANTILE, p, parameters);
  }

  /** {@link Distribution#isf} with these parameters. */
  public double isf(double q, double... parameters) {
    return evaluate(DistributionFunction.ISF, q, parameters);
  }

  /** Limits that coincide, as in {@code triangular(2, 2, 2)}, still have their quantiles. */
  private @Nullable Distribution orNull(DistributionFunction function, double[] values) {
    Distribution distribution = calls.create(values);
    List<Parameter> parameters = parameters();
    boolean inverse =
        function == DistributionFunction.QUANTILE || function == DistributionFunction.ISF;
    if (distribution != null || !inverse || values.length != parameters.size()) {
      return distribution;
    }
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= parameters.get(i).least() && values[i] <= parameters.get(i).greatest())) {
        return null;
      }
    }
    return provider
        .limitingCase(values.clone())
        .map(limit -> new Binder(registry.catalog, null).bind(limit).distribution())
        .orElse(null);
  }

  /** The name and the parameters, as in {@code normal(mu=0, sigma=1)}. */
  @Override
  public String toString() {
    return name()
        + "("
        + String.join(", ", parameters().stream().map(Parameter::toString).toList())
        + ")";
  }
}
