package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.Binomial;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/**
 * The multinomial distribution: the counts of n draws from weighted categories. Each count is
 * binomial given those before it, so the time does not grow with n.
 */
public final class Multinomial implements RowLaw {
  private final long n;
  private final Shares shares;

  private Multinomial(long n, double[] weights) {
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new IllegalArgumentException("weights must hold a number above 0, but all are 0");
    }
    this.n = n;
    shares = new Shares(weights);
  }

  static Parameter trials() {
    return Parameter.count("n", 0).alias("trials", "size").meaning("the number of draws");
  }

  /** Replaces the shares from {@code out[at]} on by the counts of n draws from them. */
  static void split(long n, long word, double[] out, int at, int dimension) {
    try (Scratch scratch = Scratch.take()) {
      double[] later = scratch.columns(1, dimension)[0];
      double sum = 0;
      for (int k = dimension - 1; k >= 0; k--) {
        later[k] = sum;
        sum += out[at + k];
      }
      long left = n;
      for (int k = 0; k < dimension; k++) {
        long count = binomial(left, out[at + k], later[k], DerivedWords.part(word, k));
        out[at + k] = (double) count;
        left -= count;
      }
    }
  }

  /** Draws the rarer outcome, whose probability keeps all its digits. */
  private static long binomial(long n, double successes, double failures, long word) {
    if (n == 0 || successes == 0) {
      return 0;
    } else if (failures == 0) {
      return n;
    }
    double p = Math.min(successes, failures) / (successes + failures);
    long rarer = (long) new Binomial(n, p).sampler().sample(word);
    return successes <= failures ? rarer : n - rarer;
  }

  @Override
  public int dimension() {
    return shares.size();
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    for (int k = 0; k < shares.size(); k++) {
      out[at + k] = shares.get(k);
    }
    split(n, word, out, at, shares.size());
  }

  /** Independent Poisson counts, given their sum. */
  @Override
  public double logPdf(double[] x) {
    if (!Shares.isSplit(x, n)) {
      return Double.NEGATIVE_INFINITY;
    }
    Sum sum = Sum.of(-SaddlePoint.logPoisson((double) n, (double) n));
    for (int k = 0; k < x.length; k++) {
      sum.add(SaddlePoint.logPoisson(x[k], mean(k)));
    }
    return Math.min(sum.getAsDouble(), 0);
  }

  @Override
  public double mean(int i) {
    return (double) n * shares.get(i);
  }

  @Override
  public double covariance(int i, int j) {
    return (double) n * shares.covariance(i, j);
  }

  /** Offers this distribution as {@code multinomial}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("multinomial", "The counts of n draws from weighted categories");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          trials(), Parameter.nonNegative("weights").alias("p", "pvals", "probabilities").list());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Multinomial(values.getLong("n"), values.getList("weights"));
    }
  }
}
