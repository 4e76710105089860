package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.sampling.discrete.OutwardInversion.MOST_VARIANCE;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.counting.FourfoldTable;
import dev.variate.distributions.numerics.counting.MassRatio;
import dev.variate.distributions.numerics.elementary.Exact;
import dev.variate.distributions.sampling.BernoulliDraw;
import dev.variate.distributions.sampling.ExponentialDraws;
import dev.variate.distributions.sampling.RangeDraw;
import dev.variate.distributions.sampling.ShortListDraw;
import dev.variate.distributions.sampling.SmallRangeDraw;

/**
 * Chooses the method for each discrete law: inversion while the spread is small, since a table can
 * stand in for it, and beyond that a method whose time does not grow. Every law here has at least
 * two values.
 */
public final class CountSamplers {
  /** Below this chance of success, the tail is too long to search. */
  private static final double LEAST_SEARCHED_P = 0x1p-6;

  /**
   * From this variance on, a difference of counts is drawn directly, since huge counts would round
   * before they were subtracted. Rejection then seldom has to compute a mass, which is costly.
   */
  private static final double LEAST_BELL_DIFFERENCE = 0x1p40;

  private CountSamplers() {}

  /** 1 with probability p, and otherwise 0. */
  public static Sampler bernoulli(double p) {
    return new BernoulliDraw(p);
  }

  /** The {@code size} equally likely numbers from {@code least} upward. */
  public static Sampler range(long least, long size) {
    if (size <= SmallRangeDraw.GREATEST_SIZE) {
      return new SmallRangeDraw(least, size);
    }
    return size <= RangeDraw.GREATEST_SIZE
        ? new RangeDraw(least, size)
        : new RangeSampler(least, size);
  }

  /** The word's value under {@link #range(long, long)}, with no sampler built. */
  public static double range(long word, long least, long size) {
    if (size <= SmallRangeDraw.GREATEST_SIZE) {
      return SmallRangeDraw.sample(word, least, size);
    }
    return size <= RangeDraw.GREATEST_SIZE
        ? RangeDraw.sample(word, least, size)
        : (double) (least + Words.below(word, size));
  }

  /** For {@code law}, the Poisson distribution with this mean. */
  public static Sampler poisson(Distribution law, double lambda) {
    if (lambda <= MOST_VARIANCE) {
      return inversion(law, MassRatio.poisson(lambda), 0);
    }
    double whole = Math.floor(lambda);
    return new BellRejection(whole, lambda - whole, lambda, law::logPdf);
  }

  /** Whether a Poisson or binomial law of this variance is sampled by a {@link #search}. */
  public static boolean isSearched(double variance) {
    return variance > 0 && variance <= MOST_VARIANCE;
  }

  /** The word's value with no sampler built, or NaN once in about 2^32 words. */
  public static double search(long word, MassRatio ratio, double mode, double peak) {
    return OutwardInversion.search(word, ratio, 0, mode, peak);
  }

  /** For {@code law}, the binomial distribution with these parameters. */
  public static Sampler binomial(Distribution law, double n, double p) {
    double variance = n * p * (1 - p);
    if (variance <= MOST_VARIANCE) {
      return inversion(law, MassRatio.binomial(n, p), 0);
    }
    double whole = Math.floor(n * p);
    double fraction = n * p - whole + Exact.productError(n, p);
    return new BellRejection(whole, fraction, variance, law::logPdf);
  }

  /** For {@code law}, the hypergeometric distribution of this table's first cell. */
  public static Sampler hypergeometric(Distribution law, FourfoldTable table) {
    if (table.variance() <= MOST_VARIANCE) {
      return inversion(law, table.ratio(), law.support().lower());
    }
    double mode = table.mode();
    return new BellRejection(mode, -table.deviation(mode), table.variance(), law::logPdf);
  }

  /** For {@code law}, the negative binomial distribution with these parameters. */
  public static Sampler negativeBinomial(Distribution law, double r, double p) {
    if (p >= LEAST_SEARCHED_P && r * (1 - p) <= MOST_VARIANCE * p * p) {
      return inversion(law, MassRatio.negativeBinomial(r, p), 0);
    }
    return r == 1 ? new FlooredExponential(p) : new GammaPoisson(r, p / (1 - p));
  }

  /** The word's value under {@link #negativeBinomial} with r = 1, or NaN if that must be built. */
  public static double geometric(long word, double p) {
    if (p < LEAST_SEARCHED_P) {
      return FlooredExponential.sample(word, p);
    }
    return p < 1 ? search(word, MassRatio.negativeBinomial(1, p), 0, p) : 0;
  }

  /** The successes in n trials that share a chance from the beta law with these shapes. */
  public static Sampler betaBinomial(double n, double alpha, double beta) {
    return new BetaBinomialDraw(n, alpha, beta);
  }

  /** For {@code law}, the distribution of one Poisson count minus another. */
  public static Sampler difference(Distribution law, Distribution first, Distribution second) {
    if (law.variance() < LEAST_BELL_DIFFERENCE) {
      return new CountDifference(first.sampler(), second.sampler());
    }
    double whole = Math.floor(law.mean());
    double fraction = law.mean() - whole + Exact.sumError(first.mean(), -second.mean());
    return new BellRejection(whole, fraction, law.variance(), law::logPdf);
  }

  /** The Zipf distribution on 1 to n with exponent s. */
  public static Sampler zipf(double n, double s) {
    double last = RejectionInversion.lastRank(n, s);
    return last < 2 ? word -> 1 : new LazyTable(new RejectionInversion(last, s));
  }

  /** For {@code law}, the zeta distribution with exponent s. */
  public static Sampler zeta(Distribution law, double s) {
    return new LazyTable(new ZetaInversion(law::sf, s));
  }

  /** For {@code law}, the logarithmic distribution with this p. */
  public static Sampler logarithmic(Distribution law, double p) {
    return 1 - p >= LEAST_SEARCHED_P
        ? inversion(law, MassRatio.logarithmic(p), 1)
        : ExponentialDraws.logarithmic(p);
  }

  /** The integers from {@code least} upward, with these probabilities. */
  public static Sampler listed(double[] probabilities, double least) {
    return new LazyTable(new CumulativeInversion(probabilities, least));
  }

  /** Indices with these probabilities. The array is kept, and must not change. */
  public static Sampler categorical(double[] probabilities) {
    AliasSweep sweep = new AliasSweep(probabilities);
    return probabilities.length <= ShortListDraw.LONGEST
        ? new ShortListDraw(sweep.shares())
        : new LazyTable(sweep);
  }

  private static Sampler inversion(Distribution law, MassRatio ratio, double lowest) {
    double mode = law.mode();
    return new LazyTable(new OutwardInversion(ratio, lowest, mode, law.pdf(mode)));
  }
}
