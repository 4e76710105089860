package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;

/**
 * The multivariate normal distribution. With a singular covariance its values stay in a subspace,
 * and its density is per unit of that subspace's volume.
 */
public final class MultivariateNormal implements VectorLaw {
  private final Ellipsoid shape;
  private final CorrelatedNormals normals;

  private MultivariateNormal(Ellipsoid shape) {
    this.shape = shape;
    normals = new CorrelatedNormals(shape.centre, shape.factor);
  }

  @Override
  public int dimension() {
    return shape.centre.length;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    normals.fill(words, out, offset, count);
  }

  @Override
  public double logPdf(double[] x) {
    double distance = shape.distance(x);
    return shape.logNormalPeak() - 0.5 * distance * distance;
  }

  @Override
  public double mean(int i) {
    return shape.centre[i];
  }

  @Override
  public double covariance(int i, int j) {
    return shape.matrix[i][j];
  }

  /** Offers this distribution as {@code multivariate-normal}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "multivariate-normal",
          "Normal coordinates with a covariance matrix",
          "multivariate-gaussian",
          "mvnormal",
          "mvn");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.finite("mean").alias("mu").list(),
          Parameter.finite("covariance").alias("cov", "sigma").matrix());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new MultivariateNormal(new Ellipsoid(values, "mean", "covariance"));
    }
  }
}
