package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.method.Johnk;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;

/** The methods of NumPy 2.4's {@code Generator}, where they differ from {@code RandomState}'s. */
public final class GeneratorMethods extends NumpyMethods {
  private static final long MAX_URN_SIDE = 1_000_000_000;

  /** Where both shapes are smaller, even the logarithms in Jöhnk's method may overflow. */
  private static final double TWO_POINT_SHAPE = 3e-103;

  private static final Johnk JOHNK = new Johnk(StrictMath::pow, true, GeneratorMethods::share);

  /** The methods on this engine. */
  public GeneratorMethods(Engine engine) {
    super(engine, NumpyProfile.NAME);
  }

  @Override
  double log(double x) {
    return StrictMath.log(x);
  }

  @Override
  double exp(double x) {
    return StrictMath.exp(x);
  }

  @Override
  double pow(double x, double y) {
    return StrictMath.pow(x, y);
  }

  @Override
  public Draws standardNormal() {
    return new ZigguratNormal(uniforms);
  }

  @Override
  double nextExponential() {
    return ZigguratExponential.next(uniforms);
  }

  @Override
  void uniformsAndExponentials(double[] out, int length) {
    for (int i = 0; i < length; i += 2) {
      uniforms.expect(length - i);
      out[i] = uniforms.next();
      out[i + 1] = nextExponential();
    }
  }

  @Override
  public long integerUpTo(long top) {
    return NumpyIntegers.lemire(engine, top);
  }

  @Override
  public Draws uniform(double low, double high) {
    require(high >= low, "high", "at least low", high);
    return super.uniform(low, high);
  }

  @Override
  public Draws pareto(double a) {
    requirePositive("a", a);
    return () -> expm1(nextExponential() / a);
  }

  @Override
  public Draws rayleigh(double scale) {
    requireNonNegative("scale", scale);
    return () -> scale * sqrt(2 * nextExponential());
  }

  @Override
  public Draws vonmises(double mu, double kappa) {
    if (!(kappa > 1e6)) {
      return super.vonmises(mu, kappa);
    }
    // So narrow a distribution is all but normal. NumPy wraps it by one turn at most.
    Draws normals = normal(mu, sqrt(1 / kappa));
    return () -> {
      double angle = normals.next();
      return Math.abs(angle) > Math.PI ? angle - Math.copySign(2 * Math.PI, angle) : angle;
    };
  }

  @Override
  public Draws hypergeometric(long ngood, long nbad, long nsample) {
    require(
        ngood < MAX_URN_SIDE && nbad < MAX_URN_SIDE,
        "NumPy needs the numbers of good and of bad items below 10^9");
    return NumpyHypergeometric.of(engine, ngood, nbad, nsample).ofGenerator();
  }

  @Override
  public Draws zipf(double a) {
    // From here on 2^(a - 1) overflows, and any value but 1 is too rare to be drawn.
    return a >= 1025 ? () -> 1 : super.zipf(a);
  }

  @Override
  public long[] distinctIndexes(long n, int k) {
    LongUnaryOperator below = bound -> integerUpTo(bound - 1);
    if (n <= 10_000 || k <= n / 50) {
      return IndexSamples.floyd(n, k, below);
    }
    int[] order = IndexSamples.shuffledTail(n, k, below);
    return Arrays.stream(order, order.length - k, order.length).asLongStream().toArray();
  }

  @Override
  Draws betaOfSmallShapes(double a, double b) {
    return a < TWO_POINT_SHAPE && b < TWO_POINT_SHAPE
        ? () -> (a + b) * engine.nextDouble() < a ? 1 : 0
        : () -> JOHNK.next(engine, a, b);
  }

  private static double share(double logX, double logY) {
    double logOdds = logX - logY;
    return StrictMath.exp(Math.min(logOdds, 0) - log1p(StrictMath.exp(-Math.abs(logOdds))));
  }

  @Override
  DoubleUnaryOperator waldRoot(double mean, double scale) {
    return y -> mean * (1 - 2 / (1 + sqrt(1 + 4 * scale / y)));
  }

  @Override
  boolean drawsForBinomialOfZero() {
    return false;
  }

  @Override
  double binomialMassAtZero(double n, double r) {
    return exp(n * log1p(-r));
  }

  @Override
  Draws geometricBeforeRounding(double p) {
    double logFailure = log1p(-p);
    return () -> -nextExponential() / logFailure;
  }

  @Override
  DoubleUnaryOperator oneLessPower(double p) {
    double logBase = log1p(-p);
    return u -> -expm1(logBase * u);
  }

  /** Smaller uniforms would give values above 2^63, so none is drawn. */
  @Override
  double leastZipfUniform(double a) {
    return Elementary.pow(0x1p63, 1 - a);
  }
}
