package dev.variate.distributions.profiles.r;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireFinite;
import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;
import static dev.variate.distributions.profiles.method.Refusals.requireProbability;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.Binomial;
import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.BinomialInversion;
import dev.variate.distributions.profiles.method.Btpe;
import dev.variate.distributions.profiles.method.Cumulative;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.method.LocationScale;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * The methods of R 4.2, on one engine. They take R's parameters, and check them before anything is
 * drawn. As in R, parameters that leave only one value mostly give it without a draw.
 */
public final class RMethods {
  private final StandardVariates standard;

  /** The methods on this engine. */
  public RMethods(Engine engine) {
    standard = new StandardVariates(engine);
  }

  /** Uniform values between the limits. */
  public Draws runif(double min, double max) {
    require(requireFinite("max", max) >= requireFinite("min", min), "max", "at least min", max);
    return max == min ? () -> min : new LocationScale(min, max - min, standard.uniforms());
  }

  /** Normal values. */
  public Draws rnorm(double mean, double sd) {
    return locationScale(
        requireFinite("mean", mean), "sd", sd, standard.drawingAhead(standard::normal));
  }

  /** Lognormal values. */
  public Draws rlnorm(double meanlog, double sdlog) {
    Draws normals =
        locationScale(
            requireFinite("meanlog", meanlog),
            "sdlog",
            sdlog,
            standard.drawingAhead(standard::normal));
    return () -> exp(normals.next());
  }

  /** Exponential values. */
  public Draws rexp(double rate) {
    return LocationScale.scaled(1 / requirePositive("rate", rate), standard::exponential);
  }

  /** Gamma values. */
  public Draws rgamma(double shape, double rate) {
    return LocationScale.scaled(1 / requirePositive("rate", rate), gamma("shape", shape));
  }

  private Draws gamma(String name, double shape) {
    return shape == 0 ? () -> 0 : AhrensDieterGamma.open(standard, requirePositive(name, shape));
  }

  /** Beta values. */
  public Draws rbeta(double shape1, double shape2) {
    double product = 2 * requirePositive("shape1", shape1) * requirePositive("shape2", shape2);
    require(Double.isFinite(product), "R's method overflows where the shapes are this large");
    return new ChengBeta(standard, shape1, shape2);
  }

  /** Chi-square values; they are central where {@code ncp} is 0. */
  public Draws rchisq(double df, double ncp) {
    Draws central = LocationScale.scaled(2, gamma("df", requireNonNegative("df", df) / 2));
    if (ncp == 0) {
      return central;
    }
    Draws counts = rpois(requirePositive("ncp", ncp) / 2);
    return () -> 2 * gamma("ncp", counts.next()).next() + central.next();
  }

  /** Values of Student's t distribution, which is normal where df is infinite. */
  public Draws rt(double df) {
    Draws squares = meanSquare("df", df);
    return () -> standard.normal() / sqrt(squares.next());
  }

  /** Values of the F distribution. Either number of degrees of freedom may be infinite. */
  public Draws rf(double df1, double df2) {
    Draws numerator = meanSquare("df1", df1);
    Draws denominator = meanSquare("df2", df2);
    return () -> numerator.next() / denominator.next();
  }

  /** Chi-square values over their degrees of freedom. */
  private Draws meanSquare(String name, double df) {
    require(df > 0, name, "above 0", df);
    if (df == Double.POSITIVE_INFINITY) {
      return () -> 1;
    }
    Draws squares = rchisq(df, 0);
    return () -> squares.next() / df;
  }

  /** Cauchy values. */
  public Draws rcauchy(double location, double scale) {
    return locationScale(location, "scale", scale, () -> tan(Math.PI * standard.uniform()));
  }

  /** Logistic values. */
  public Draws rlogis(double location, double scale) {
    return locationScale(
        location,
        "scale",
        scale,
        () -> {
          double u = standard.uniform();
          return log(u / (1 - u));
        });
  }

  /** Weibull values. */
  public Draws rweibull(double shape, double scale) {
    requirePositive("shape", shape);
    return locationScale(0, "scale", scale, () -> pow(-log(standard.uniform()), 1 / shape));
  }

  private static Draws locationScale(double location, String name, double scale, Draws values) {
    requireFinite("location", location);
    return requireNonNegative(name, requireFinite(name, scale)) == 0
        ? () -> location
        : new LocationScale(location, scale, values);
  }

  /** Binomial values. The rarer outcome is counted. */
  public Draws rbinom(double size, double prob) {
    require(size >= 0 && size <= 0x1p53, "size", "from 0 to 2^53", size);
    if (requireProbability("prob", prob) == 0 || prob == 1 || size == 0) {
      return () -> size * prob;
    }
    if (size >= Integer.MAX_VALUE) {
      Binomial law = new Binomial((long) size, prob);
      return () -> law.isf(standard.uniform());
    }
    double r = Math.min(prob, 1 - prob);
    if (size * r * (1 - r) >= 5e7) {
      Bias.BINOMIAL_TAILS.warn(RProfile.NAME, "binomial", size, prob);
    }
    // R wants the uniform strictly below the sum of masses, so the search gets the next double up.
    Draws rarer =
        size * r < 30
            ? new BinomialInversion(
                () -> Math.nextUp(standard.uniform()),
                size,
                r,
                Elementary.timesPower(1, 1 - r, (int) size),
                111)
            : new Btpe(standard::uniform, size, r, Btpe.Variant.R);
    return prob <= 0.5 ? rarer : () -> size - rarer.next();
  }

  /** Poisson values. */
  public Draws rpois(double lambda) {
    require(lambda >= 0 && lambda <= Double.MAX_VALUE, "lambda", "finite and at least 0", lambda);
    return () -> AhrensDieterPoisson.next(standard, lambda);
  }

  /** Numbers of failures before the first success. */
  public Draws rgeom(double prob) {
    return poissonMixture(1, prob, standard::exponential);
  }

  /** Numbers of failures before that many successes. */
  public Draws rnbinom(double size, double prob) {
    Draws gammas = gamma("size", requirePositive("size", size));
    return prob == 1 ? () -> 0 : poissonMixture(size, prob, gammas);
  }

  /** Poisson values whose means are these gamma values times the odds against a success. */
  private Draws poissonMixture(double shape, double prob, Draws gammas) {
    double scale = (1 - prob) / requirePositive("prob", requireProbability("prob", prob));
    require(Double.isFinite(scale * (2 * shape + 100)), "R gives NA where the mean overflows");
    return () -> AhrensDieterPoisson.next(standard, scale * gammas.next());
  }

  /** Indexes below n, counted from 0. */
  public LongSupplier index(long n) {
    StandardVariates.checkItems(n);
    return () -> standard.index(n);
  }

  /** The k different indexes below n, counted from 0, of {@code sample(n, k)}. */
  public long[] distinctIndexes(long n, int k) {
    StandardVariates.checkItems(n);
    IndexSamples.checkSampleSize("size", k, n);
    return n > 10_000_000 && k <= n / 2
        ? IndexSamples.byRejection(n, k, standard::index)
        : IndexSamples.fromPool(n, k, standard::index);
  }

  /** Indexes in proportion to the weights, counted from 0. */
  public Draws weightedIndex(double[] prob) {
    return WeightedIndexes.withReplacement(standard, Cumulative.normalized("prob", prob));
  }

  /** As {@link #weightedIndex}, k times without replacement. */
  public long[] distinctWeightedIndexes(double[] prob, int k) {
    double[] p = Cumulative.normalized("prob", prob);
    IndexSamples.checkSampleSize("size", k, Arrays.stream(prob).filter(each -> each > 0).count());
    return WeightedIndexes.withoutReplacement(standard, p, k);
  }
}
