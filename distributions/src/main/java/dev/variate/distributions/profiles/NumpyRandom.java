package dev.variate.distributions.profiles;

import static dev.variate.distributions.profiles.method.Refusals.require;

import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.profiles.method.Cumulative;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.numpy.NumpyMethods;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls that NumPy's {@code Generator} and {@code RandomState} have in common. A last argument
 * {@code size} gives an array of the values that so many single calls would.
 */
public abstract sealed class NumpyRandom extends LibraryRandom
    permits NumpyGenerator, NumpyRandomState {
  /** How far from 1 NumPy lets the total of probabilities be: the square root of 2^-52. */
  private static final double TOTAL_TOLERANCE = 0x1p-26;

  NumpyRandom(StreamPosition position) {
    super(position);
  }

  abstract NumpyMethods methods();

  @Override
  public abstract NumpyRandom copy();

  /** A uniform value in [0, 1). */
  public final double random() {
    return methods().random().next();
  }

  /** That many such values. */
  public final double[] random(int size) {
    return Fills.doubles(methods().random(), size);
  }

  /** A uniform value in [low, high). */
  public final double uniform(double low, double high) {
    return methods().uniform(low, high).next();
  }

  /** That many such values. */
  public final double[] uniform(double low, double high, int size) {
    return Fills.doubles(methods().uniform(low, high), size);
  }

  /** A normal value with mean 0 and standard deviation 1. */
  public final double standardNormal() {
    return methods().standardNormal().next();
  }

  /** That many such values. */
  public final double[] standardNormal(int size) {
    return Fills.doubles(methods().standardNormal(), size);
  }

  /** A normal value with this mean and standard deviation. */
  public final double normal(double loc, double scale) {
    return methods().normal(loc, scale).next();
  }

  /** That many such values. */
  public final double[] normal(double loc, double scale, int size) {
    return Fills.doubles(methods().normal(loc, scale), size);
  }

  /** A value whose logarithm is normal with this mean and standard deviation. */
  public final double lognormal(double mean, double sigma) {
    return methods().lognormal(mean, sigma).next();
  }

  /** That many such values. */
  public final double[] lognormal(double mean, double sigma, int size) {
    return Fills.doubles(methods().lognormal(mean, sigma), size);
  }

  /** An exponential value with mean 1. */
  public final double standardExponential() {
    return methods().standardExponential().next();
  }

  /** That many such values. */
  public final double[] standardExponential(int size) {
    return Fills.doubles(methods().standardExponential(), size);
  }

  /** An exponential value. The scale is the mean, not the rate. */
  public final double exponential(double scale) {
    return methods().exponential(scale).next();
  }

  /** That many such values. */
  public final double[] exponential(double scale, int size) {
    return Fills.doubles(methods().exponential(scale), size);
  }

  /** A gamma value of scale 1. */
  public final double standardGamma(double shape) {
    return methods().standardGamma(shape).next();
  }

  /** That many such values. */
  public final double[] standardGamma(double shape, int size) {
    return Fills.doubles(methods().standardGamma(shape), size);
  }

  /** A gamma value. The scale is 1 over the rate. */
  public final double gamma(double shape, double scale) {
    return methods().gamma(shape, scale).next();
  }

  /** That many such values. */
  public final double[] gamma(double shape, double scale, int size) {
    return Fills.doubles(methods().gamma(shape, scale), size);
  }

  /** A beta value. */
  public final double beta(double a, double b) {
    return methods().beta(a, b).next();
  }

  /** That many such values. */
  public final double[] beta(double a, double b, int size) {
    return Fills.doubles(methods().beta(a, b), size);
  }

  /** A chi-square value. */
  public final double chisquare(double df) {
    return methods().chisquare(df).next();
  }

  /** That many such values. */
  public final double[] chisquare(double df, int size) {
    return Fills.doubles(methods().chisquare(df), size);
  }

  /** A noncentral chi-square value. */
  public final double noncentralChisquare(double df, double nonc) {
    return methods().noncentralChisquare(df, nonc).next();
  }

  /** That many such values. */
  public final double[] noncentralChisquare(double df, double nonc, int size) {
    return Fills.doubles(methods().noncentralChisquare(df, nonc), size);
  }

  /** A value of the F distribution. */
  public final double f(double dfnum, double dfden) {
    return methods().f(dfnum, dfden, 0).next();
  }

  /** That many such values. */
  public final double[] f(double dfnum, double dfden, int size) {
    return Fills.doubles(methods().f(dfnum, dfden, 0), size);
  }

  /** A value of the noncentral F distribution. */
  public final double noncentralF(double dfnum, double dfden, double nonc) {
    return methods().f(dfnum, dfden, nonc).next();
  }

  /** That many such values. */
  public final double[] noncentralF(double dfnum, double dfden, double nonc, int size) {
    return Fills.doubles(methods().f(dfnum, dfden, nonc), size);
  }

  /** A value of Student's t distribution. */
  public final double standardT(double df) {
    return methods().standardT(df).next();
  }

  /** That many such values. */
  public final double[] standardT(double df, int size) {
    return Fills.doubles(methods().standardT(df), size);
  }

  /** A Cauchy value with location 0 and scale 1. */
  public final double standardCauchy() {
    return methods().standardCauchy().next();
  }

  /** That many such values. */
  public final double[] standardCauchy(int size) {
    return Fills.doubles(methods().standardCauchy(), size);
  }

  /** A Gumbel value. */
  public final double gumbel(double loc, double scale) {
    return methods().gumbel(loc, scale).next();
  }

  /** That many such values. */
  public final double[] gumbel(double loc, double scale, int size) {
    return Fills.doubles(methods().gumbel(loc, scale), size);
  }

  /** A Laplace value. */
  public final double laplace(double loc, double scale) {
    return methods().laplace(loc, scale).next();
  }

  /** That many such values. */
  public final double[] laplace(double loc, double scale, int size) {
    return Fills.doubles(methods().laplace(loc, scale), size);
  }

  /** A logistic value. */
  public final double logistic(double loc, double scale) {
    return methods().logistic(loc, scale).next();
  }

  /** That many such values. */
  public final double[] logistic(double loc, double scale, int size) {
    return Fills.doubles(methods().logistic(loc, scale), size);
  }

  /** A Lomax value, from 0 on. Add 1 for the classical Pareto distribution. */
  public final double pareto(double a) {
    return methods().pareto(a).next();
  }

  /** That many such values. */
  public final double[] pareto(double a, int size) {
    return Fills.doubles(methods().pareto(a), size);
  }

  /** A Rayleigh value. */
  public final double rayleigh(double scale) {
    return methods().rayleigh(scale).next();
  }

  /** That many such values. */
  public final double[] rayleigh(double scale, int size) {
    return Fills.doubles(methods().rayleigh(scale), size);
  }

  /** A triangular value. */
  public final double triangular(double left, double mode, double right) {
    return methods().triangular(left, mode, right).next();
  }

  /** That many such values. */
  public final double[] triangular(double left, double mode, double right, int size) {
    return Fills.doubles(methods().triangular(left, mode, right), size);
  }

  /** A von Mises angle, wrapped into [-π, π]. */
  public final double vonmises(double mu, double kappa) {
    return methods().vonmises(mu, kappa).next();
  }

  /** That many such values. */
  public final double[] vonmises(double mu, double kappa, int size) {
    return Fills.doubles(methods().vonmises(mu, kappa), size);
  }

  /** An inverse Gaussian value. */
  public final double wald(double mean, double scale) {
    return methods().wald(mean, scale).next();
  }

  /** That many such values. */
  public final double[] wald(double mean, double scale, int size) {
    return Fills.doubles(methods().wald(mean, scale), size);
  }

  /** A Weibull value of this shape and scale 1. */
  public final double weibull(double a) {
    return methods().weibull(a).next();
  }

  /** That many such values. */
  public final double[] weibull(double a, int size) {
    return Fills.doubles(methods().weibull(a), size);
  }

  /** The number of successes in n trials. */
  public final long binomial(long n, double p) {
    return (long) methods().binomial((double) n, p).next();
  }

  /** That many such values. */
  public final long[] binomial(long n, double p, int size) {
    return Fills.counts(methods().binomial((double) n, p), size);
  }

  /** The number of trials up to and including the first success, so at least 1. */
  public final long geometric(double p) {
    return (long) methods().geometric(p).next();
  }

  /** That many such values. */
  public final long[] geometric(double p, int size) {
    return Fills.counts(methods().geometric(p), size);
  }

  /** The number of good items in a sample without replacement. */
  public final long hypergeometric(long ngood, long nbad, long nsample) {
    return (long) methods().hypergeometric(ngood, nbad, nsample).next();
  }

  /** That many such values. */
  public final long[] hypergeometric(long ngood, long nbad, long nsample, int size) {
    return Fills.counts(methods().hypergeometric(ngood, nbad, nsample), size);
  }

  /** A value of the logarithmic distribution. */
  public final long logseries(double p) {
    return (long) methods().logseries(p).next();
  }

  /** That many such values. */
  public final long[] logseries(double p, int size) {
    return Fills.counts(methods().logseries(p), size);
  }

  /** The number of failures before the n-th success. */
  public final long negativeBinomial(double n, double p) {
    return (long) methods().negativeBinomial(n, p).next();
  }

  /** That many such values. */
  public final long[] negativeBinomial(double n, double p, int size) {
    return Fills.counts(methods().negativeBinomial(n, p), size);
  }

  /** A Poisson value. */
  public final long poisson(double lam) {
    return (long) methods().poisson(lam).next();
  }

  /** That many such values. */
  public final long[] poisson(double lam, int size) {
    return Fills.counts(methods().poisson(lam), size);
  }

  /** A value of the zeta distribution, which has no upper limit. */
  public final long zipf(double a) {
    return (long) methods().zipf(a).next();
  }

  /** That many such values. */
  public final long[] zipf(double a, int size) {
    return Fills.counts(methods().zipf(a), size);
  }

  /** The numbers 0 to n - 1, shuffled. */
  public final int[] permutation(int n) {
    return methods().permutation(n);
  }

  /** A shuffled copy of the list. */
  public final <T extends @Nullable Object> List<T> permutation(List<? extends T> x) {
    return ByIndex.select(x, ByIndex.widened(permutation(x.size())));
  }

  /** Shuffles the list in place. For an array of objects, pass {@code Arrays.asList(array)}. */
  public final <T extends @Nullable Object> void shuffle(List<T> x) {
    ByIndex.reorder(x, size -> permutation(size));
  }

  /** Shuffles the array in place. */
  public final void shuffle(int[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  /** Shuffles the array in place. */
  public final void shuffle(long[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  /** Shuffles the array in place. */
  public final void shuffle(double[] x) {
    ByIndex.reorder(x, permutation(x.length));
  }

  /** One of the numbers 0 to n - 1. */
  public final long choice(long n) {
    return choice(n, 1)[0];
  }

  /** That many of the numbers 0 to n - 1, with replacement. */
  public final long[] choice(long n, int size) {
    return choice(n, size, true);
  }

  /** That many of the numbers 0 to n - 1. */
  public final long[] choice(long n, int size, boolean replace) {
    require(n > 0 || (n == 0 && size == 0), "the number of items", "above 0", (double) n);
    NumpyMethods methods = methods();
    if (replace) {
      return Fills.longs(() -> methods.integerUpTo(n - 1), size);
    }
    IndexSamples.checkSampleSize("size", size, n);
    return methods.distinctIndexes(n, size);
  }

  /** That many of the numbers 0 to n - 1, with the probabilities p. These must add up to 1. */
  public final long[] choice(long n, int size, boolean replace, double[] p) {
    ByIndex.checkOneEach("p", p, n);
    double total = Cumulative.total("p", p);
    require(Math.abs(total - 1) <= TOTAL_TOLERANCE, "the total of p", "1", total);
    return replace
        ? Fills.counts(methods().weightedIndex(p), size)
        : methods().distinctWeightedIndexes(p, size);
  }

  /** One of the items. */
  public final <T extends @Nullable Object> T choice(List<? extends T> a) {
    return a.get((int) choice(a.size()));
  }

  /** That many of the items, with replacement. */
  public final <T extends @Nullable Object> List<T> choice(List<? extends T> a, int size) {
    return choice(a, size, true);
  }

  /** That many of the items. */
  public final <T extends @Nullable Object> List<T> choice(
      List<? extends T> a, int size, boolean replace) {
    return ByIndex.select(a, choice(a.size(), size, replace));
  }

  /** That many of the items, with the probabilities p. These must add up to 1. */
  public final <T extends @Nullable Object> List<T> choice(
      List<? extends T> a, int size, boolean replace, double[] p) {
    return ByIndex.select(a, choice(a.size(), size, replace, p));
  }

  final LongSupplier integersIn(long low, long high) {
    if (low >= high) {
      throw new IllegalArgumentException(
          "high must be above low, but they are " + high + " and " + low);
    }
    NumpyMethods methods = methods();
    return () -> low + methods.integerUpTo(high - low - 1);
  }
}
