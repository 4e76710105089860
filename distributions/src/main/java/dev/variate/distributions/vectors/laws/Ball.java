package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/** The uniform distribution inside a ball: a uniform direction, at the d-th root of a uniform. */
public final class Ball implements RowLaw {
  private final int dimension;
  private final double radius;

  private Ball(int dimension, double radius) {
    this.dimension = dimension;
    this.radius = radius;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    double length = radius * exp(-Draw.exponential().sample(word) / dimension);
    Euclidean.direction(word, length, out, at, at + dimension);
  }

  @Override
  public double logPdf(double[] x) {
    return Euclidean.norm(x) / radius <= 1 + 0x1p-48
        ? log(dimension) - Euclidean.logSurface(dimension) - dimension * log(radius)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double mean(int i) {
    return 0;
  }

  @Override
  public double covariance(int i, int j) {
    return i == j ? radius / (dimension + 2) * radius : 0;
  }

  /** Offers this distribution as {@code ball}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("ball", "Uniform inside a ball in d dimensions");
    }

    @Override
    public List<Parameter> parameters() {
      return Sphere.dimensionAndRadius();
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Ball((int) values.getLong("d"), values.get("radius"));
    }
  }
}
