package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.scratch.Scratch;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Stirling;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;

/** The multivariate t distribution: a normal vector over the root of one chi-square's mean. */
public final class MultivariateT implements VectorLaw {
  private final double v;
  private final Ellipsoid shape;
  private final CorrelatedNormals normals;
  private final Sampler divisor;

  private MultivariateT(double v, Ellipsoid shape) {
    this.v = v;
    this.shape = shape;
    normals = new CorrelatedNormals(shape.factor);
    divisor = GammaDraws.nakagami(half(v), 1);
  }

  static Parameter degreesOfFreedom() {
    return Parameter.positive("v").alias("df", "nu").meaning("the degrees of freedom");
  }

  private static double half(double v) {
    return Math.max(v / 2, Double.MIN_VALUE);
  }

  /** The logarithm of the density's peak over that of the normal density of the same rank. */
  static double logPeakRatio(double v, int rank) {
    double a = half(v);
    double h = rank / 2.0;
    return Deviance.of(a + h, a, h) + log(Stirling.peak(a) / Stirling.peak(a + h));
  }

  /** log(1 + x² / v), for any size of x. */
  static double logBase(double x, double v) {
    double odds = x / v * x;
    return odds < 0x1p60 ? log1p(odds) : log1pExp(2 * log(Math.abs(x)) - log(v));
  }

  @Override
  public int dimension() {
    return shape.centre.length;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    normals.fill(words, out, offset, count);
    try (Scratch scratch = Scratch.take()) {
      double[] divisors = scratch.first();
      divisor.fill(words, divisors, 0, count);
      int at = offset;
      for (int i = 0; i < count; i++) {
        // A divisor that has underflowed must not turn a constant coordinate into NaN.
        double positive = Math.max(divisors[i], Double.MIN_VALUE);
        for (double centre : shape.centre) {
          out[at] = centre + out[at] / positive;
          at++;
        }
      }
    }
  }

  @Override
  public double logPdf(double[] x) {
    int rank = shape.factor.rank();
    return shape.logNormalPeak()
        + logPeakRatio(v, rank)
        - (v + rank) / 2 * logBase(shape.distance(x), v);
  }

  @Override
  public double mean(int i) {
    return v > 1 || shape.matrix[i][i] == 0 ? shape.centre[i] : Double.NaN;
  }

  @Override
  public double covariance(int i, int j) {
    if (shape.matrix[i][i] == 0 || shape.matrix[j][j] == 0) {
      return 0;
    } else if (v > 2) {
      return shape.matrix[i][j] * (v / (v - 2));
    }
    return v > 1 && i == j ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Offers this distribution as {@code multivariate-t}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "multivariate-t",
          "Student's t coordinates with a scale matrix",
          "multivariate-student-t",
          "mvt");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          degreesOfFreedom(),
          Parameter.finite("location").alias("loc", "mu", "mean").list(),
          Parameter.finite("scale").alias("shape", "sigma").matrix());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new MultivariateT(values.get("v"), new Ellipsoid(values, "location", "scale"));
    }
  }
}
