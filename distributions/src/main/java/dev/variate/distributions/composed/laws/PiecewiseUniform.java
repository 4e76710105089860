package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Affine.perWidth;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Categorical;
import java.util.List;

/** The law of a histogram: uniform within each bin. A weight is a bin's mass, not its height. */
public final class PiecewiseUniform extends Binned {
  private PiecewiseUniform(double[] edges, double[] weights) {
    super(edges, new Categorical(weights));
  }

  @Override
  double height(int bin, boolean upper) {
    return 1;
  }

  @Override
  double position(int bin, boolean upper, double u) {
    return u;
  }

  @Override
  double mode() {
    double mode = lower();
    double peak = 0;
    for (int i = 0; i + 1 < edges.length; i++) {
      double density = perWidth(bins.pdf(i), edges[i], edges[i + 1]);
      // Heights that differ by rounding alone are a tie, which goes to the first.
      if (density > peak * (1 + 0x1p-48)) {
        peak = density;
        mode = edges[i];
      }
    }
    return mode;
  }

  /** Offers this law as {@code histogram}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter EDGES = Lists.rising("edges");
    private static final Parameter WEIGHTS =
        Lists.weights("weights", "one fewer than the edges").alias("counts");

    /** Called by the service loader. */
    public Provider() {
      super("histogram", "Uniform within each bin; a weight is the bin's mass");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(EDGES, WEIGHTS);
    }

    @Override
    Law law(Parameters values) {
      double[] edges = Lists.rising(values, EDGES);
      return new PiecewiseUniform(edges, Lists.weights(values, WEIGHTS, edges.length - 1));
    }
  }
}
