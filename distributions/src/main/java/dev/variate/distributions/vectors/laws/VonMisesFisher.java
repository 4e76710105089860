package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * The von Mises-Fisher distribution on the unit sphere, whose density per unit of surface is
 * proportional to exp(kappa mu·x).
 *
 * <p>The cosine w = mu·x is drawn by Wood's "Simulation of the von Mises Fisher distribution"
 * (1994). With the odds y of his beta variable, w = (1 - by) / (1 + by), and neither w nor its sine
 * cancels at any kappa. The density of log y is smooth and of the same width for every kappa, so
 * the trapezoidal rule gives the constant and the moments without a Bessel function.
 */
public final class VonMisesFisher implements RowLaw {
  private final double[] mu;
  private final Shares squares;
  private final double kappa;

  /** The dimension of the surface, and Wood's b. */
  private final int m;

  private final double b;
  private final Sampler odds;
  private final double logPeak;

  /** The variance along mu, and along any direction at right angles to it. */
  private final double along;

  private final double across;

  /** The first of those less the second. */
  private final double elongation;

  private VonMisesFisher(double[] direction, double kappa) {
    double length = Euclidean.norm(direction);
    if (direction.length < 2 || length == 0 || Double.isInfinite(length)) {
      throw new IllegalArgumentException(
          "mu must have at least 2 coordinates and a finite length above 0, but has %s and the length %s"
              .formatted(direction.length, length));
    }
    mu = Arrays.stream(direction).map(x -> x / length).toArray();
    squares = new Shares(Arrays.stream(mu).map(x -> x * x).toArray());
    this.kappa = kappa;
    m = mu.length - 1;
    b = m / (2 * kappa + StrictMath.hypot(2 * kappa, m));
    odds = GammaDraws.betaPrime(m / 2.0, m / 2.0);

    double step = 0.2 / Math.sqrt(m);
    int reach = (int) ((100.0 / m + 20 / Math.sqrt(m)) / step);
    Sum mass = Sum.create();
    Sum shifts = Sum.create();
    Sum shiftSquares = Sum.create();
    Sum sineSquares = Sum.create();
    for (int i = -reach; i <= reach; i++) {
      double y = exp(i * step);
      double excess = expm1(i * step);
      double weight = exp(logAcceptance(y) - m / 2.0 * log1p(excess * excess / (4 * y)));
      double shift = -2 * b / (1 + b) * excess / (1 + b * y);
      mass.add(weight);
      shifts.add(weight * shift);
      shiftSquares.add(weight * shift * shift);
      sineSquares.add(weight * sine(y) * sine(y));
    }
    double total = mass.getAsDouble();
    double meanShift = shifts.getAsDouble() / total;
    along = shiftSquares.getAsDouble() / total - meanShift * meanShift;
    across = sineSquares.getAsDouble() / total / m;
    elongation = kappa < mu.length ? slightElongation(kappa, mu.length) : along - across;
    logPeak =
        kappa * (2 * b / (1 + b))
            - m * log(sine(1))
            - log(total * step / 2)
            - Euclidean.logSurface(m);
  }

  /**
   * For a small kappa the two variances cancel. Their difference is A (R - A), where A and R are
   * successive ratios of Bessel functions, whose continued fraction then converges quickly.
   */
  private static double slightElongation(double kappa, int dimension) {
    double next = 0;
    for (int k = 30; k > 0; k--) {
      next = kappa / (dimension + 2 * k + kappa * next);
    }
    double first = kappa / (dimension + kappa * next);
    return first * (next - first);
  }

  private double sine(double y) {
    return 2 * Math.sqrt(b) * Math.sqrt(y) / (1 + b * y);
  }

  private double logAcceptance(double y) {
    double excess = (1 - b) * (y - 1) / (2 * (1 + b * y));
    return m * (log1p(excess) - excess);
  }

  @Override
  public int dimension() {
    return mu.length;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    SideStream side = new SideStream(word);
    double y;
    do {
      y = odds.sample(side.nextLong());
    } while (!(logAcceptance(y) >= -Draw.exponential().sample(side.nextLong())));
    Euclidean.direction(word, sine(y), out, at + 1, at + mu.length);

    // A Householder reflection turns the plane across the first axis into the plane across mu.
    double dot = 0;
    for (int k = 1; k < mu.length; k++) {
      dot += mu[k] * out[at + k];
    }
    double cosine = (1 - b * y) / (1 + b * y);
    out[at] = cosine * mu[0] - (mu[0] < 0 ? -dot : dot);
    double towardsMu = cosine - dot / (1 + Math.abs(mu[0]));
    for (int k = 1; k < mu.length; k++) {
      out[at + k] += towardsMu * mu[k];
    }
  }

  @Override
  public double logPdf(double[] x) {
    if (!(Math.abs(Euclidean.norm(x) - 1) <= OFF_SUPPORT)) {
      return Double.NEGATIVE_INFINITY;
    }
    double chordSquared =
        IntStream.range(0, x.length).mapToDouble(k -> (x[k] - mu[k]) * (x[k] - mu[k])).sum();
    return logPeak - kappa / 2 * chordSquared;
  }

  @Override
  public double mean(int i) {
    return kappa * across * mu[i] + 0.0;
  }

  @Override
  public double covariance(int i, int j) {
    if (i != j) {
      return elongation * mu[i] * mu[j];
    }
    return along * squares.get(i) + across * squares.rest(i);
  }

  /** Offers this distribution as {@code von-mises-fisher}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("von-mises-fisher", "Unit vectors gathered around a direction", "vmf");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.finite("mu").alias("direction").list(),
          Parameter.between("kappa", 0, 1e300).alias("concentration"));
    }

    @Override
    VectorLaw law(Parameters values) {
      return new VonMisesFisher(values.getList("mu"), values.get("kappa"));
    }
  }
}
