package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.sampling.discrete.OutwardInversion.MOST_VARIANCE;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.Exact;
import dev.variate.distributions.numerics.FourfoldTable;

/**
 * Chooses the method for each counting law: inversion while the spread is small, since a table can
 * stand in for it, and beyond that a method whose time does not grow. Every law here has at least
 * two values.
 */
public final class CountSamplers {
  /** Below this chance of success, the tail is too long to search. */
  private static final double LEAST_SEARCHED_P = 0x1p-6;

  private CountSamplers() {}

  /** For {@code law}, the Poisson distribution with this mean. */
  public static Sampler poisson(Distribution law, double lambda) {
    if (lambda <= MOST_VARIANCE) {
      return inversion(law, new MassRatio(lambda, 0, 1, 0, 1, 0), 0);
    }
    double whole = Math.floor(lambda);
    return new TransformedRejection(whole, lambda - whole, lambda, GammaPoisson.LOG_MASS);
  }

  /** For {@code law}, the binomial distribution with these parameters. */
  public static Sampler binomial(Distribution law, double n, double p) {
    double variance = n * p * (1 - p);
    if (variance <= MOST_VARIANCE) {
      return inversion(law, new MassRatio(n, -1, p, 0, 1 - p, 0), 0);
    }
    double whole = Math.floor(n * p);
    double fraction = n * p - whole + Exact.productError(n, p);
    return new TransformedRejection(whole, fraction, variance, (k, mean) -> law.logPdf(k));
  }

  /** For {@code law}, the hypergeometric distribution of this table's first cell. */
  public static Sampler hypergeometric(Distribution law, FourfoldTable table) {
    if (table.variance() <= MOST_VARIANCE) {
      MassRatio ratio = new MassRatio(table.row(), -1, table.column(), -1, table.rest() + 1, 1);
      return inversion(law, ratio, Math.max(0, -table.rest()));
    }
    double mode = table.mode();
    return new TransformedRejection(
        mode, -table.deviation(mode), table.variance(), (k, mean) -> table.roughLogMass(k));
  }

  /** For {@code law}, the negative binomial distribution with these parameters. */
  public static Sampler negativeBinomial(Distribution law, double r, double p) {
    if (p >= LEAST_SEARCHED_P && r * (1 - p) <= MOST_VARIANCE * p * p) {
      return inversion(law, new MassRatio(r, 1, 1 - p, 0, 1, 0), 0);
    }
    return r == 1 ? new FlooredExponential(p) : new GammaPoisson(r, p / (1 - p));
  }

  /** The Zipf distribution on 1 to n with exponent s. */
  public static Sampler zipf(double n, double s) {
    double reach = RejectionInversion.reach(n, s);
    return reach < 2 ? word -> 1 : new LazyTable(new RejectionInversion(reach, s));
  }

  /** Indices with these probabilities. The array is kept, and must not change. */
  public static Sampler categorical(double[] probabilities) {
    return new LazyTable(new AliasSweep(probabilities));
  }

  private static Sampler inversion(Distribution law, MassRatio ratio, double lowest) {
    double mode = law.mode();
    return new LazyTable(new OutwardInversion(ratio, lowest, mode, law.pdf(mode)));
  }
}
