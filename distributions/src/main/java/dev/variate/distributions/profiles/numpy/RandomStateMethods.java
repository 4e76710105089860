package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.Johnk;
import dev.variate.distributions.profiles.method.SpareNormal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The methods of NumPy's {@code RandomState}, where they differ from {@code Generator}'s. */
public final class RandomStateMethods extends NumpyMethods {
  private static final String PROFILE = NumpyLegacyProfile.NAME;
  private static final Johnk JOHNK = Johnk.withLateLogarithms(Elementary::pow, Elementary::exp);

  private final PolarNormal normals;

  /** The methods on this engine. All that need normal values share the one spare. */
  public RandomStateMethods(Engine engine, SpareNormal spare) {
    super(engine, PROFILE);
    normals = new PolarNormal(uniforms, spare);
  }

  @Override
  double log(double x) {
    return Elementary.log(x);
  }

  @Override
  double exp(double x) {
    return Elementary.exp(x);
  }

  @Override
  double pow(double x, double y) {
    return Elementary.pow(x, y);
  }

  @Override
  public Draws standardNormal() {
    return normals;
  }

  @Override
  double nextExponential() {
    return -log(1 - uniforms.next());
  }

  @Override
  public long integerUpTo(long top) {
    return NumpyIntegers.masked(engine, top);
  }

  @Override
  public Draws pareto(double a) {
    requirePositive("a", a);
    return () -> exp(nextExponential() / a) - 1;
  }

  @Override
  public Draws rayleigh(double scale) {
    requireNonNegative("scale", scale);
    return () -> scale * sqrt(-2 * log1p(-engine.nextDouble()));
  }

  @Override
  public Draws vonmises(double mu, double kappa) {
    require(!(kappa > 1e16), "RandomState may hang for kappa above 1e16");
    if (kappa >= Bias.HUGE_CONCENTRATION) {
      Bias.VON_MISES.warn(PROFILE, "von-mises", mu, kappa);
    }
    return super.vonmises(mu, kappa);
  }

  @Override
  public Draws hypergeometric(long ngood, long nbad, long nsample) {
    require(nsample > 0, "RandomState needs a sample of at least 1");
    NumpyHypergeometric method = NumpyHypergeometric.of(engine, ngood, nbad, nsample);
    double total = (double) method.total();
    if (nsample > 10 && total >= Bias.HUGE_COUNT) {
      Bias.HUGE_COUNTS.warn(PROFILE, "hypergeometric", total, (double) ngood, (double) nsample);
    }
    return method.ofRandomState();
  }

  @Override
  public Draws zipf(double a) {
    require(!(a >= 1025), "RandomState hangs for an exponent of 1025 or more");
    return super.zipf(a);
  }

  @Override
  public long[] distinctIndexes(long n, int k) {
    return Arrays.stream(permutation(n), 0, k).asLongStream().toArray();
  }

  @Override
  void uniformsAndExponentials(double[] out, int length) {
    uniforms.fill(out, 0, length);
    for (int i = 1; i < length; i += 2) {
      out[i] = -log(1 - out[i]);
    }
  }

  @Override
  Draws betaOfSmallShapes(double a, double b) {
    if (Math.max(a, b) < Bias.TINY_SHAPE) {
      require(Math.max(a, b) > 1e-306, "RandomState gives NaN where both shapes are below 1e-306");
      Bias.TINY_BETA.warn(PROFILE, "beta", a, b);
    }
    return () -> JOHNK.next(engine, a, b);
  }

  @Override
  DoubleUnaryOperator waldRoot(double mean, double scale) {
    if (mean / scale >= 1e6) {
      Bias.WALD.warn(PROFILE, "wald", mean, scale);
    }
    return y -> mean + mean / (2 * scale) * (y - sqrt(4 * scale * y + y * y));
  }

  @Override
  boolean drawsForBinomialOfZero() {
    return true;
  }

  @Override
  double binomialMassAtZero(double n, double r) {
    return exp(n * log(1 - r));
  }

  @Override
  Draws geometricBeforeRounding(double p) {
    require(1 - p < 1, "1 - p rounds to 1, so RandomState gives negative values for this p");
    if (p < 1e-13) {
      Bias.TINY_GEOMETRIC.warn(PROFILE, "geometric", p);
    }
    double logFailure = log(1 - p);
    // The C library's log1p is fdlibm's, and a large value shows its last bit.
    return () -> StrictMath.log1p(-engine.nextDouble()) / logFailure;
  }

  @Override
  DoubleUnaryOperator oneLessPower(double p) {
    double logBase = log(1 - p);
    return u -> 1 - exp(logBase * u);
  }

  @Override
  double leastZipfUniform(double a) {
    return 0;
  }
}
