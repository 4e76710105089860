package dev.variate.distributions.composed.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Categorical;
import java.util.Arrays;
import java.util.List;

/** The law whose density runs in straight lines between given points. */
public final class PiecewiseLinear extends Binned {
  private final double[] densities;

  private PiecewiseLinear(double[] points, double[] densities) {
    super(points, new Categorical(areas(points, densities)));
    this.densities = densities;
  }

  /** The areas of the trapezoids, in a unit in which none overflows. */
  private static double[] areas(double[] points, double[] densities) {
    double reach = Math.max(-points[0], points[points.length - 1]);
    int shift = 1000 - Math.getExponent(reach);
    double[] areas = new double[points.length - 1];
    Arrays.setAll(
        areas,
        i ->
            (densities[i] + densities[i + 1])
                * (Math.scalb(points[i + 1], shift) - Math.scalb(points[i], shift)));
    return areas;
  }

  @Override
  double height(int bin, boolean upper) {
    double sum = densities[bin] + densities[bin + 1];
    return sum == 0 ? 1 : 2 * densities[upper ? bin + 1 : bin] / sum;
  }

  /** The root of a quadratic, in the form that subtracts nothing. */
  @Override
  double position(int bin, boolean upper, double u) {
    double near = height(bin, upper);
    double far = height(bin, !upper);
    double sum = near + Math.sqrt(near * near * (1 - u) + far * far * u);
    return u == 0 ? 0 : Math.min(2 * u / sum, 1);
  }

  @Override
  double mode() {
    int best = 0;
    for (int i = 1; i < densities.length; i++) {
      best = densities[i] > densities[best] ? i : best;
    }
    return edges[best];
  }

  /** Offers this law as {@code piecewise-linear}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter POINTS = Lists.rising("points");
    private static final Parameter DENSITIES = Lists.weights("densities", "one for each point");

    /** Called by the service loader. */
    public Provider() {
      super("piecewise-linear", "Straight lines between densities, which need not be normalised");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(POINTS, DENSITIES);
    }

    @Override
    Law law(Parameters values) {
      double[] points = Lists.rising(values, POINTS);
      double[] densities = Lists.weights(values, DENSITIES, points.length);
      return new PiecewiseLinear(points, Lists.scaled(densities));
    }
  }
}
