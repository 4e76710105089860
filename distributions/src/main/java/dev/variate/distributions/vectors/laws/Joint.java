package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.VectorSampler;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.core.Sum;

/**
 * Any margins, tied together by a copula (Sklar 1959): each coordinate is its margin's quantile of
 * the copula's. On one seed it uses the very vectors that the copula gives alone.
 */
public final class Joint implements VectorLaw {
  private final VectorDistribution copula;
  private final VectorSampler uniforms;
  private final Distribution[] margins;
  private final Map<Distribution, Optional<ScoreFunction>> scoreFunctions =
      new ConcurrentHashMap<>();

  private Joint(VectorDistribution copula, List<Distribution> margins) {
    if (!(copula instanceof VectorDistribution.Copula)) {
      throw new IllegalArgumentException(
          "copula must have uniform coordinates, as gaussian-copula has, but this distribution does not");
    }
    if (margins.size() != copula.dimension()) {
      throw new IllegalArgumentException(
          "margins must hold %s distributions, one for each coordinate of the copula, but holds %s"
              .formatted(copula.dimension(), margins.size()));
    }
    for (int i = 0; i < margins.size(); i++) {
      if (Double.isNaN(margins.get(i).quantile(0.5))) {
        throw new IllegalArgumentException(
            "margins must have quantiles, but margins[" + i + "] has none");
      }
    }
    this.copula = copula;
    this.margins = margins.toArray(new Distribution[0]);
    uniforms = copula.sampler();
  }

  VectorDistribution copula() {
    return copula;
  }

  @Override
  public int dimension() {
    return margins.length;
  }

  @Override
  public boolean isDiscrete() {
    return Arrays.stream(margins).allMatch(Distribution.Discrete.class::isInstance);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    uniforms.fill(words, out, offset, count);
    invert(out, offset, count);
  }

  /** Replaces rows of uniforms by quantiles. An end of the interval must not give an infinity. */
  void invert(double[] out, int offset, int count) {
    for (int k = 0; k < margins.length; k++) {
      for (int i = 0; i < count; i++) {
        int at = offset + i * margins.length + k;
        out[at] = margins[k].quantile(out[at] > 0 ? CopulaLaw.inside(out[at]) : 0x1p-54);
      }
    }
  }

  private boolean hasAtoms(int i) {
    return margins[i] instanceof Distribution.Discrete || margins[i] instanceof MixedDistribution;
  }

  /** NaN if a margin has atoms, whose mass would need the copula's cdf. */
  @Override
  public double logPdf(double[] x) {
    double[] u = new double[x.length];
    double[] complement = new double[x.length];
    Sum sum = Sum.create();
    for (int i = 0; i < x.length; i++) {
      double own = margins[i].logPdf(x[i]);
      if (own == Double.NEGATIVE_INFINITY) {
        return own;
      }
      sum.add(hasAtoms(i) ? Double.NaN : own);
      u[i] = CopulaLaw.inside(margins[i].cdf(x[i]));
      complement[i] = CopulaLaw.inside(margins[i].sf(x[i]));
    }
    return sum.getAsDouble()
        + (uniforms instanceof CopulaLaw law ? law.logDensity(u, complement) : copula.logPdf(u));
  }

  @Override
  public double mean(int i) {
    return margins[i].mean();
  }

  @Override
  public double covariance(int i, int j) {
    if (i == j) {
      return margins[i].variance();
    } else if (!Double.isFinite(margins[i].variance()) || !Double.isFinite(margins[j].variance())) {
      return Double.NaN;
    }
    if (margins[i].variance() == 0 || margins[j].variance() == 0) {
      return 0;
    }
    if (!(uniforms instanceof CopulaLaw law)) {
      return Double.NaN;
    }
    return scoreFunction(i)
        .flatMap(
            a -> scoreFunction(j).map(b -> ScoreFunction.covariance(a, b, law.conditional(i, j))))
        .orElse(Double.NaN);
  }

  private Optional<ScoreFunction> scoreFunction(int i) {
    return scoreFunctions.computeIfAbsent(margins[i], ScoreFunction::of);
  }

  /** Offers this distribution as {@code joint}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("joint", "Any margins, tied together by a copula");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.vectorDistribution("copula"),
          Parameter.distribution("margins").alias("marginals").list());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Joint(values.getVectorDistribution("copula"), values.getDistributions("margins"));
    }
  }
}
