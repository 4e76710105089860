package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Stirling;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/**
 * The Dirichlet distribution: gamma variables over their sum. A value has all its coordinates, and
 * the density is that of all but one.
 */
public final class Dirichlet implements VectorLaw {
  private static final double GREATEST_TOTAL = 1e300;

  final double[] alpha;
  final double total;
  final Shares shares;

  private final double greatest;
  private final double logPeaks;

  /** One of these is empty: logarithms serve where the gamma variables could all be tiny. */
  private final Sampler[] gammas;

  private final LogGammaVariate[] logGammas;

  Dirichlet(double[] alpha) {
    this.alpha = alpha;
    total = Sum.of(alpha).getAsDouble();
    if (!(total <= GREATEST_TOTAL)) {
      throw new IllegalArgumentException(
          "alpha must add up to at most 1e300, but adds up to " + total);
    }
    shares = new Shares(alpha);
    greatest = alpha[Proportions.indexOfGreatest(alpha)];
    boolean tiny = greatest < 1 && Arrays.stream(alpha).anyMatch(a -> a < 0.1);
    gammas = new Sampler[tiny ? 0 : alpha.length];
    logGammas = new LogGammaVariate[tiny ? alpha.length : 0];
    Arrays.setAll(gammas, k -> GammaDraws.gamma(alpha[k], 1));
    Arrays.setAll(logGammas, k -> new LogGammaVariate(alpha[k]));
    logPeaks = Arrays.stream(alpha).map(Dirichlet::logPeak).sum() - logPeak(total);
  }

  static Parameter concentrations() {
    return Parameter.positive("alpha").alias("alphas", "concentration").list();
  }

  static double logPeak(double shape) {
    return shape < 0x1p-70 ? log(shape) : log(Stirling.peak(shape));
  }

  @Override
  public int dimension() {
    return alpha.length;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    int dimension = alpha.length;
    if (gammas.length == 0) {
      for (int i = 0; i < count; i++) {
        drawByLogarithms(words[i], out, offset + i * dimension);
      }
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      int most = Transposition.rowsAtOnce(dimension);
      double[][] columns = scratch.columns(dimension, most);
      long[] own = scratch.inner().words();
      double[] sums = scratch.first();
      for (int from = 0; from < count; from += most) {
        int rows = Math.min(most, count - from);
        System.arraycopy(words, from, own, 0, rows);
        Arrays.fill(sums, 0, rows, 0);
        for (int k = 0; k < dimension; k++) {
          DerivedWords.parts(/* words= */ own, k, /* out= */ scratch.words(), rows);
          gammas[k].fill(scratch.words(), columns[k], 0, rows);
          add(columns[k], sums, rows);
        }
        for (int k = 0; k < dimension; k++) {
          divide(columns[k], sums, rows);
        }
        Transposition.write(columns, 0, dimension, out, offset + from * dimension, dimension, rows);
      }
    }
  }

  private static void add(double[] values, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += values[i];
    }
  }

  private static void divide(double[] values, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      values[i] /= sums[i];
    }
  }

  /** The logarithms are held times the greatest alpha, so that at least one is finite. */
  private void drawByLogarithms(long word, double[] out, int at) {
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < alpha.length; k++) {
      out[at + k] = logGammas[k].times(greatest, DerivedWords.part(word, k));
      top = Math.max(top, out[at + k]);
    }
    double sum = 0;
    for (int k = 0; k < alpha.length; k++) {
      out[at + k] = exp((out[at + k] - top) / greatest);
      sum += out[at + k];
    }
    for (int k = 0; k < alpha.length; k++) {
      out[at + k] /= sum;
    }
  }

  /** In the saddle-point form of Loader (2000), in which no large terms cancel. */
  @Override
  public double logPdf(double[] x) {
    if (!(Math.abs(Sum.of(x).getAsDouble() - 1) <= OFF_SUPPORT)) {
      return Double.NEGATIVE_INFINITY;
    }
    Sum sum = Sum.of(logPeaks);
    for (int k = 0; k < x.length; k++) {
      if (x[k] < 0 || (x[k] == 0 && alpha[k] > 1)) {
        return Double.NEGATIVE_INFINITY;
      } else if (x[k] == 0) {
        sum.add(alpha[k] < 1 ? Double.POSITIVE_INFINITY : 1 + log(total));
      } else {
        ExtendedDouble expected = ExtendedDouble.of(total).times(x[k]);
        sum.add(-Deviance.of(alpha[k], expected, alpha[k] - total * x[k]) - log(x[k]));
      }
    }
    return sum.getAsDouble();
  }

  @Override
  public double mean(int i) {
    return shares.get(i);
  }

  @Override
  public double covariance(int i, int j) {
    return shares.covariance(i, j) / (total + 1);
  }

  /** Offers this distribution as {@code dirichlet}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("dirichlet", "Shares that add up to 1");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(concentrations());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Dirichlet(values.getList("alpha"));
    }
  }
}
