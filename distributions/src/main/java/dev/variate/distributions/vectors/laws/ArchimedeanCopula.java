package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A copula of one parameter theta, drawn as Marshall and Olkin (1988) describe in "Families of
 * multivariate distributions": each coordinate is the generator function at an exponential variable
 * over one shared frailty. The frailty is held as a logarithm, since a large theta puts it beyond
 * the doubles. A negative theta has no frailty, and is drawn by the conditional quantile.
 */
abstract class ArchimedeanCopula implements CopulaLaw, RowLaw {
  static final double GREATEST_THETA = 1e100;

  final double theta;
  final int dimension;
  private final boolean independent;

  /** Every pair has the same. It takes milliseconds, so it waits until it is asked for. */
  private volatile double pairCovariance = Double.NaN;

  ArchimedeanCopula(Parameters values, double atIndependence) {
    theta = values.get("theta");
    dimension = (int) values.getLong("d");
    if (theta < 0 && dimension > 2) {
      throw new IllegalArgumentException(
          "theta may be negative only if d is 2, but is %s with a d of %s"
              .formatted(theta, dimension));
    }
    // Any nearer, and the difference is below the precision of doubles everywhere.
    independent = Math.abs(theta - atIndependence) < 1e-30;
  }

  static List<Parameter> parametersFrom(double leastTheta) {
    return List.of(
        Parameter.between("theta", leastTheta, GREATEST_THETA),
        Parameter.whole("d", 2, 10_000)
            .alias("dimension")
            .meaning("the number of coordinates")
            .withDefault(2));
  }

  /** Draws the frailty's logarithm. */
  abstract double logFrailty(SideStream side);

  /** The generator function at e to this power. */
  abstract double generator(double logArgument);

  /** The log density, away from independence. */
  abstract double logDependence(double[] u, double[] complement);

  /** The {@link #conditional} score, away from independence. */
  abstract double conditionalScore(double given, double innovation);

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final void draw(long word, double[] out, int at) {
    if (theta < 0 && !independent) {
      double first = NormalZiggurat.sample(DerivedWords.part(word, 0));
      double second = conditionalScore(first, NormalZiggurat.sample(DerivedWords.part(word, 1)));
      out[at] = CopulaLaw.inside(Gaussian.cdf(first));
      out[at + 1] = CopulaLaw.inside(Gaussian.cdf(second));
      return;
    }
    double logFrailty = independent ? 0 : logFrailty(new SideStream(word));
    for (int k = 0; k < dimension; k++) {
      double e = Draw.exponential().sample(DerivedWords.part(word, k));
      out[at + k] = CopulaLaw.inside(independent ? exp(-e) : generator(log(e) - logFrailty));
    }
  }

  @Override
  public final double logDensity(double[] u, double[] complement) {
    return independent ? 0 : logDependence(u, complement);
  }

  @Override
  public final DoubleFunction<DoubleUnaryOperator> conditional(int i, int j) {
    return s -> t -> independent ? t : conditionalScore(s, t);
  }

  @Override
  public final double covariance(int i, int j) {
    if (i == j || independent) {
      return i == j ? 1.0 / 12 : 0;
    }
    if (Double.isNaN(pairCovariance)) {
      pairCovariance = integratedCovariance(i, j);
    }
    return pairCovariance;
  }

  /** Minus the logarithm of each coordinate. */
  static double[] exponentials(double[] u, double[] complement) {
    return IntStream.range(0, u.length)
        .mapToDouble(i -> -CopulaLaw.logOf(u[i], complement[i]))
        .toArray();
  }
}
