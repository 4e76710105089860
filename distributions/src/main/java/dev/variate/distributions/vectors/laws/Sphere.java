package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import java.util.List;

/** The uniform distribution on the surface of a sphere in d dimensions, so that 2 is a circle. */
public final class Sphere implements RowLaw {
  private final int dimension;
  private final double radius;

  private Sphere(int dimension, double radius) {
    this.dimension = dimension;
    this.radius = radius;
  }

  static List<Parameter> dimensionAndRadius() {
    return List.of(
        Parameter.whole("d", 1, VectorLawProvider.MAX_DIMENSION)
            .alias("dimension")
            .meaning("the number of coordinates"),
        Parameter.positive("radius").alias("r").withDefault(1));
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    Euclidean.direction(word, radius, out, at, at + dimension);
  }

  @Override
  public double logPdf(double[] x) {
    return Math.abs(Euclidean.norm(x) / radius - 1) <= OFF_SUPPORT
        ? -Euclidean.logSurface(dimension) - (dimension - 1) * log(radius)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double mean(int i) {
    return 0;
  }

  @Override
  public double covariance(int i, int j) {
    return i == j ? radius / dimension * radius : 0;
  }

  /** Offers this distribution as {@code sphere}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("sphere", "Uniform on the surface of a sphere in d dimensions", "uniform-direction");
    }

    @Override
    public List<Parameter> parameters() {
      return dimensionAndRadius();
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Sphere((int) values.getLong("d"), values.get("radius"));
    }
  }
}
