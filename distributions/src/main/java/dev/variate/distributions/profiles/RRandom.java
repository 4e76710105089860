package dev.variate.distributions.profiles;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireSize;

import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.r.RMethods;
import dev.variate.distributions.profiles.r.RProfile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The random numbers of R 4.2, with its default kinds of generator. As in R, the first argument of
 * a distribution is the number of values, and {@code sample} counts from 1.
 *
 * <pre>{@code
 * RRandom r = new RRandom(42);   // set.seed(42)
 * double[] noise = r.rnorm(100);
 * long[] dice = r.sample(6, 10, true);
 * }</pre>
 */
public final class RRandom extends LibraryRandom {
  private static final Profile PROFILE = new RProfile();

  /** The stream after {@code set.seed(seed)}, for a seed whose absolute value is below 2^31. */
  public RRandom(long seed) {
    this(Seed.of(seed));
  }

  /** The stream that the profile {@code r} has for this seed. */
  public RRandom(Seed seed) {
    this(start(PROFILE, seed));
  }

  /** R's methods on this engine, which they advance. */
  public RRandom(Engine engine) {
    this(start(PROFILE, engine));
  }

  private RRandom(StreamPosition position) {
    super(position);
  }

  /** Continues from a snapshot with the profile {@code r}. */
  public static RRandom fromJSON(String json) {
    return new RRandom(resume(PROFILE, json));
  }

  @Override
  public RRandom copy() {
    return new RRandom(copyOfPosition());
  }

  /** Starts again from this seed. */
  public void setSeed(long seed) {
    restart(Seed.of(seed));
  }

  /** Uniform values in (0, 1). */
  public double[] runif(int n) {
    return Fills.doubles(methods().runif(0, 1), requireSize("n", n));
  }

  /** Uniform values between the limits. */
  public double[] runif(int n, double min, double max) {
    return Fills.doubles(methods().runif(min, max), requireSize("n", n));
  }

  /** Standard normal values. */
  public double[] rnorm(int n) {
    return Fills.doubles(methods().rnorm(0, 1), requireSize("n", n));
  }

  /** Normal values. */
  public double[] rnorm(int n, double mean, double sd) {
    return Fills.doubles(methods().rnorm(mean, sd), requireSize("n", n));
  }

  /** Lognormal values. */
  public double[] rlnorm(int n, double meanlog, double sdlog) {
    return Fills.doubles(methods().rlnorm(meanlog, sdlog), requireSize("n", n));
  }

  /** Exponential values of rate 1. */
  public double[] rexp(int n) {
    return Fills.doubles(methods().rexp(1), requireSize("n", n));
  }

  /** Exponential values. */
  public double[] rexp(int n, double rate) {
    return Fills.doubles(methods().rexp(rate), requireSize("n", n));
  }

  /** Gamma values of rate 1. */
  public double[] rgamma(int n, double shape) {
    return Fills.doubles(methods().rgamma(shape, 1), requireSize("n", n));
  }

  /** Gamma values. For {@code scale = s}, pass the rate {@code 1 / s}. */
  public double[] rgamma(int n, double shape, double rate) {
    return Fills.doubles(methods().rgamma(shape, rate), requireSize("n", n));
  }

  /** Beta values. */
  public double[] rbeta(int n, double shape1, double shape2) {
    return Fills.doubles(methods().rbeta(shape1, shape2), requireSize("n", n));
  }

  /** Chi-square values. */
  public double[] rchisq(int n, double df) {
    return Fills.doubles(methods().rchisq(df, 0), requireSize("n", n));
  }

  /** Noncentral chi-square values. */
  public double[] rchisq(int n, double df, double ncp) {
    return Fills.doubles(methods().rchisq(df, ncp), requireSize("n", n));
  }

  /** Values of Student's t distribution. */
  public double[] rt(int n, double df) {
    return Fills.doubles(methods().rt(df), requireSize("n", n));
  }

  /** Values of the F distribution. */
  public double[] rf(int n, double df1, double df2) {
    return Fills.doubles(methods().rf(df1, df2), requireSize("n", n));
  }

  /** Cauchy values. */
  public double[] rcauchy(int n, double location, double scale) {
    return Fills.doubles(methods().rcauchy(location, scale), requireSize("n", n));
  }

  /** Logistic values. */
  public double[] rlogis(int n, double location, double scale) {
    return Fills.doubles(methods().rlogis(location, scale), requireSize("n", n));
  }

  /** Weibull values. */
  public double[] rweibull(int n, double shape, double scale) {
    return Fills.doubles(methods().rweibull(shape, scale), requireSize("n", n));
  }

  /** Numbers of successes in {@code size} trials. */
  public long[] rbinom(int n, long size, double prob) {
    return Fills.counts(methods().rbinom((double) size, prob), requireSize("n", n));
  }

  /** Poisson values. */
  public long[] rpois(int n, double lambda) {
    return Fills.counts(methods().rpois(lambda), requireSize("n", n));
  }

  /** Numbers of failures before the first success. */
  public long[] rgeom(int n, double prob) {
    return Fills.counts(methods().rgeom(prob), requireSize("n", n));
  }

  /** Numbers of failures before {@code size} successes. */
  public long[] rnbinom(int n, double size, double prob) {
    return Fills.counts(methods().rnbinom(size, prob), requireSize("n", n));
  }

  /** The numbers 1 to n, shuffled. */
  public long[] sample(int n) {
    return sample(n, requireSize("n", n));
  }

  /** That many of the numbers 1 to n, without replacement. */
  public long[] sample(long n, int size) {
    return sample(n, size, false);
  }

  /** That many of the numbers 1 to n. */
  public long[] sample(long n, int size, boolean replace) {
    return fromOne(indexes(n, size, replace));
  }

  /** That many of the numbers 1 to n, in proportion to the weights. */
  public long[] sample(long n, int size, boolean replace, double[] prob) {
    return fromOne(indexes(n, size, replace, prob));
  }

  /** A shuffled copy of the list. Unlike in R, a list of one number stands for just that item. */
  public <T extends @Nullable Object> List<T> sample(List<? extends T> x) {
    return sample(x, x.size());
  }

  /** That many of the items, without replacement. */
  public <T extends @Nullable Object> List<T> sample(List<? extends T> x, int size) {
    return sample(x, size, false);
  }

  /** That many of the items. */
  public <T extends @Nullable Object> List<T> sample(
      List<? extends T> x, int size, boolean replace) {
    return ByIndex.select(x, indexes(x.size(), size, replace));
  }

  /** That many of the items, in proportion to the weights. */
  public <T extends @Nullable Object> List<T> sample(
      List<? extends T> x, int size, boolean replace, double[] prob) {
    return ByIndex.select(x, indexes(x.size(), size, replace, prob));
  }

  private long[] indexes(long n, int size, boolean replace) {
    require(n > 0 || (n == 0 && size == 0), "the number of items", "above 0", (double) n);
    return replace ? Fills.longs(methods().index(n), size) : methods().distinctIndexes(n, size);
  }

  private long[] indexes(long n, int size, boolean replace, double[] prob) {
    ByIndex.checkOneEach("prob", prob, n);
    return replace
        ? Fills.counts(methods().weightedIndex(prob), size)
        : methods().distinctWeightedIndexes(prob, size);
  }

  private static long[] fromOne(long[] indexes) {
    Arrays.setAll(indexes, i -> indexes[i] + 1);
    return indexes;
  }

  private RMethods methods() {
    return new RMethods(engine());
  }
}
