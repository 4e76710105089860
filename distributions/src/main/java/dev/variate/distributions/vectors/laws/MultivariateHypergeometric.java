package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.Hypergeometric;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * The multivariate hypergeometric distribution: how many of each kind are among n draws without
 * replacement. Each count is hypergeometric given those before it.
 */
public final class MultivariateHypergeometric implements RowLaw {
  private final long[] counts;
  private final long total;
  private final long n;
  private final Shares shares;

  private MultivariateHypergeometric(double[] counts, long n) {
    this.counts = Arrays.stream(counts).mapToLong(count -> (long) count).toArray();
    total = Arrays.stream(this.counts).reduce(0, (a, b) -> Math.min(a + b, 1L << 60));
    if (total == 0 || total > 1L << 53) {
      throw new IllegalArgumentException(
          "counts must add up to a number from 1 to 2^53, but add up to "
              + Arrays.stream(counts).sum());
    }
    this.n =
        Multinomial.trials().and("at most the sum of counts, " + total).checkWhole(n, n <= total);
    shares = new Shares(counts);
  }

  @Override
  public int dimension() {
    return counts.length;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    long population = total;
    long left = n;
    for (int k = 0; k < counts.length; k++) {
      out[at + k] =
          left == 0
              ? 0
              : new Hypergeometric(population, counts[k], left)
                  .sampler()
                  .sample(DerivedWords.part(word, k));
      population -= counts[k];
      left -= (long) out[at + k];
    }
  }

  @Override
  public double logPdf(double[] x) {
    if (!Shares.isSplit(x, n)
        || IntStream.range(0, x.length).anyMatch(k -> x[k] > (double) counts[k])) {
      return Double.NEGATIVE_INFINITY;
    }
    long population = total;
    long left = n;
    Sum sum = Sum.create();
    for (int k = 0; left > 0; k++) {
      sum.add(new Hypergeometric(population, counts[k], left).logPdf(x[k]));
      population -= counts[k];
      left -= (long) x[k];
    }
    return sum.getAsDouble();
  }

  @Override
  public double mean(int i) {
    return n == total ? (double) counts[i] : (double) n * shares.get(i);
  }

  @Override
  public double covariance(int i, int j) {
    return n == total
        ? 0
        : (double) n * ((double) (total - n) / (double) (total - 1)) * shares.covariance(i, j);
  }

  /** Offers this distribution as {@code multivariate-hypergeometric}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "multivariate-hypergeometric",
          "The counts of n draws without replacement",
          "multivariate-hypergeom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.count("counts", 0).alias("colors", "m").list(),
          Multinomial.trials().alias("nsample"));
    }

    @Override
    VectorLaw law(Parameters values) {
      return new MultivariateHypergeometric(values.getList("counts"), values.getLong("n"));
    }
  }
}
