package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NaN;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.FourfoldTable;
import dev.variate.distributions.numerics.counting.Pascal;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hypergeometric distribution of successes in n draws without replacement from N things, K of
 * which are successes: P(k) = C(K, k) C(N - K, n - k) / C(N, n).
 *
 * <p>Up to a variance of 4096 it is sampled by inversion outward from the mode, and beyond by
 * rejection under a staircase (Ahrens 1993, "Sampling from general distributions by suboptimal
 * division of domains").
 */
public final class Hypergeometric extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter POPULATION =
      Parameter.count("N", 0).alias("population").meaning("the population");
  private static final Parameter SUCCESSES =
      Parameter.count("K", 0)
          .alias("successes")
          .meaning("the successes in the population")
          .and("at most N");
  private static final Parameter DRAWS =
      Parameter.count("n", 0)
          .alias("draws", "nsample")
          .meaning("the number of draws")
          .and("at most N");

  private final long population;
  private final long successes;
  private final long draws;

  /** The distribution for a population of at most 2^53: N, K and n, in that order. */
  public Hypergeometric(long population, long successes, long draws) {
    this.population = POPULATION.checkWhole(population, true);
    this.successes = SUCCESSES.checkWhole(successes, successes <= population);
    this.draws = DRAWS.checkWhole(draws, draws <= population);
  }

  /** The size of the population. */
  public long N() {
    return population;
  }

  /** The successes in the population. */
  public long K() {
    return successes;
  }

  /** The number of draws. */
  public long n() {
    return draws;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {population, successes, draws};
  }

  @Override
  protected Formulas newFormulas() {
    FourfoldTable table =
        new FourfoldTable((double) population, (double) successes, (double) draws);
    double mode = table.mode();
    return new CountFormulas(
        (double) max(0, successes + draws - population), (double) min(successes, draws)) {
      @Override
      protected Sampler sampler() {
        return CountSamplers.hypergeometric(Hypergeometric.this, table);
      }

      @Override
      protected double pdf(double k) {
        return isSmall() ? counted(k, k) : table.mass(k);
      }

      @Override
      protected double logPdf(double k) {
        double rough = table.roughLogMass(k);
        return rough > -0.5 ? logDominantMass(k) : rough;
      }

      @Override
      protected double cdf(double k) {
        if (isSmall()) {
          return counted(least, k);
        }
        return k < mode ? tail(k, k, -1) : 1 - tail(k, k + 1, 1);
      }

      @Override
      protected double logCdf(double k) {
        return k < mode ? logTail(k, -1) : log1p(-sf(k));
      }

      @Override
      protected double sf(double k) {
        if (isSmall()) {
          return counted(k + 1, greatest);
        }
        return k < mode ? 1 - tail(k, k, -1) : tail(k, k + 1, 1);
      }

      @Override
      protected double logSf(double k) {
        return k < mode ? log1p(-cdf(k)) : logTail(k + 1, 1);
      }

      @Override
      protected Moments moments() {
        double variance = table.variance();
        double tilt = (double) (population - 2 * successes) * (population - 2 * draws);
        double skewness = tilt == 0 ? 0 : tilt / population / (population - 2) / sqrt(variance);
        // The kurtosis is costly, so the distribution computes it on request.
        return Moments.withVariance(
            (double) successes * draws / population, variance, skewness, NaN);
      }

      @Override
      protected double mode() {
        return mode;
      }

      /** The probability from {@code first} outward, on one side of the cut just above k. */
      private double tail(double k, double first, int direction) {
        long odd = 2 * (long) k + 1;
        boolean isMidpoint =
            (population == 2 * successes && odd == draws)
                || (population == 2 * draws && odd == successes);
        return isMidpoint ? 0.5 : table.mass(first) * table.tailRatio(first, direction);
      }

      private double logTail(double first, int direction) {
        double ratio = table.tailRatio(first, direction);
        double mass = table.mass(first);
        return mass > TINY ? log(mass * ratio) : table.roughLogMass(first) + log(ratio);
      }
    };
  }

  /** Whether the population is so small that outcomes can be counted exactly. */
  private boolean isSmall() {
    return population <= Pascal.LAST_ROW;
  }

  private double counted(double first, double last) {
    int failures = (int) (population - successes);
    double ways = 0;
    for (int k = (int) first; k <= last; k++) {
      ways += Pascal.choose((int) successes, k) * Pascal.choose(failures, (int) draws - k);
    }
    return ways / Pascal.choose((int) population, (int) draws);
  }

  @Override
  public double kurtosis() {
    if (variance() == 0 || population <= 3) {
      // So small a population allows two values at most.
      return variance() == 0 ? NaN : 1 / variance() - 6;
    }
    // In integers, because the terms cancel.
    BigInteger row = product(successes, population - successes);
    BigInteger column = product(draws, population - draws);
    BigInteger both = row.multiply(column);
    BigInteger spread =
        product(population, population + 1)
            .subtract(row.add(column).multiply(BigInteger.valueOf(6)));
    BigInteger numerator =
        spread
            .multiply(product(population - 1, population, population))
            .add(both.multiply(product(6, 5 * population - 6)));
    return numerator.doubleValue()
        / both.multiply(product(population - 2, population - 3)).doubleValue();
  }

  private static BigInteger product(long... factors) {
    return Arrays.stream(factors)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Offers this distribution as {@code hypergeometric}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "hypergeometric",
          "Successes in n draws without replacement from N things, K of them successes",
          "hypergeom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(POPULATION, SUCCESSES, DRAWS);
    }

    @Override
    public Hypergeometric create(Parameters values) {
      return new Hypergeometric(values.getLong("N"), values.getLong("K"), values.getLong("n"));
    }

    @Override
    public @Nullable Hypergeometric create(double population, double successes, double draws) {
      return successes <= population && draws <= population
          ? new Hypergeometric((long) population, (long) successes, (long) draws)
          : null;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(
              new Spelling.Named(
                  List.of(
                      Parameter.count("ngood", 0),
                      Parameter.count("nbad", 0),
                      Parameter.count("nsample", 0)),
                  given ->
                      List.of(
                          given.get("ngood") + given.get("nbad"),
                          given.get("ngood"),
                          given.get("nsample"))))
          .ambiguous(
              "it is SciPy's population and R's successes; give population, successes and draws",
              "m")
          .list();
    }
  }
}
