package dev.variate.example;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Farlie-Gumbel-Morgenstern copula, with the density 1 + theta (1 - 2u) (1 - 2v). The second
 * coordinate is drawn by its quantile given the first.
 *
 * @param theta three times the rank correlation
 */
public record FgmCopula(double theta) implements VectorDistribution.Copula {
  private static final Parameter THETA = Parameter.between("theta", -1, 1);

  /** Refuses what the rules forbid. */
  public FgmCopula {
    THETA.check(theta);
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] sample(RandomGenerator random) {
    double u = random.nextDouble();
    double p = random.nextDouble();
    double a = theta * (1 - 2 * u);
    double root = Math.sqrt((1 + a) * (1 + a) * (1 - p) + (1 - a) * (1 - a) * p);
    return new double[] {u, p == 0 ? 0 : Math.min(2 * p / (1 + a + root), 1)};
  }

  @Override
  public double logPdf(double[] x) {
    if (x.length != 2) {
      throw new IllegalArgumentException("x must have 2 coordinates, but has " + x.length);
    }
    return Math.min(x[0], x[1]) < 0 || Math.max(x[0], x[1]) > 1
        ? Double.NEGATIVE_INFINITY
        : StrictMath.log1p(theta * (1 - 2 * x[0]) * (1 - 2 * x[1]));
  }

  @Override
  public double[] mean() {
    return new double[] {0.5, 0.5};
  }

  @Override
  public double[][] covariance() {
    return new double[][] {{1.0 / 12, theta / 36}, {theta / 36, 1.0 / 12}};
  }

  /** Gives the distribution its name. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider implements VectorDistributionProvider {
    /** For the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "fgm-copula";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(THETA);
    }

    @Override
    public FgmCopula create(Parameters values) {
      return new FgmCopula(values.get("theta"));
    }
  }
}
