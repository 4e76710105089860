package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Deviance;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/** The Dirichlet-multinomial distribution: multinomial counts whose weights are Dirichlet. */
public final class DirichletMultinomial implements VectorLaw {
  private final long n;
  private final Dirichlet weights;

  private DirichletMultinomial(long n, Dirichlet weights) {
    this.n = n;
    this.weights = weights;
  }

  @Override
  public int dimension() {
    return weights.dimension();
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    weights.fill(words, out, offset, count);
    for (int i = 0; i < count; i++) {
      Multinomial.split(
          n, DerivedWords.secondStage(words[i]), out, offset + i * dimension(), dimension());
    }
  }

  /**
   * Likelihood times prior over posterior, which holds at any weights. At the posterior mean each
   * factor is in saddle-point form (Loader 2000), and no large terms cancel.
   */
  @Override
  public double logPdf(double[] x) {
    if (!Shares.isSplit(x, n)) {
      return Double.NEGATIVE_INFINITY;
    }
    double draws = (double) n;
    double both = weights.total + draws;
    Sum sum = Sum.of(Dirichlet.logPeak(both), -Dirichlet.logPeak(weights.total));
    sum.add(-SaddlePoint.logPoisson(draws, draws));
    for (int k = 0; k < x.length; k++) {
      double alpha = weights.alpha[k];
      ExtendedDouble share = ExtendedDouble.of(alpha + x[k]).over(both);
      double excess = x[k] * (weights.total / both) - alpha * (draws / both);
      sum.add(
          SaddlePoint.logPoisson(x[k], x[k])
              - Deviance.of(x[k], share.times(draws).value(), excess));
      sum.add(Dirichlet.logPeak(alpha) - Dirichlet.logPeak(alpha + x[k]));
      sum.add(-Deviance.of(alpha, share.times(weights.total), -excess));
    }
    return Math.min(sum.getAsDouble(), 0);
  }

  @Override
  public double mean(int i) {
    return (double) n * weights.mean(i);
  }

  @Override
  public double covariance(int i, int j) {
    double draws = (double) n;
    return draws
        * ((draws + weights.total) / (1 + weights.total))
        * weights.shares.covariance(i, j);
  }

  /** Offers this distribution as {@code dirichlet-multinomial}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("dirichlet-multinomial", "The counts of n draws with Dirichlet weights");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Multinomial.trials(), Dirichlet.concentrations());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new DirichletMultinomial(values.getLong("n"), new Dirichlet(values.getList("alpha")));
    }
  }
}
