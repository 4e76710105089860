package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Profile.Request;
import dev.variate.distributions.profiles.method.Refusals;
import dev.variate.distributions.profiles.method.Rounds;

/** NumPy's method for each distribution. The order of operations is NumPy's, and must stay. */
final class Methods {
  private static final long MAX_URN_SIDE = 1_000_000_000;

  private final Request request;
  private final Engine engine;

  Methods(Request request) {
    this.request = request;
    this.engine = request.engine();
  }

  Draws open() {
    return switch (request.name()) {
      case "beta" -> beta(get("alpha"), get("beta"));
      case "binomial" -> BinomialMethod.open(engine, get("n"), get("p"));
      case "categorical" -> categorical(request.parameters().getList("weights"));
      case "cauchy" -> affine(get("x0"), get("gamma"), this::cauchy);
      case "chisquare" -> scaled(2, gamma(get("k") / 2));
      case "discrete-uniform" -> discreteUniform((long) get("a"), (long) get("b"));
      case "exponential" -> scaled(1 / get("lambda"), this::exponential);
      case "f" -> fisher(get("d1"), get("d2"));
      case "gamma" -> scaled(1 / get("beta"), gamma(get("alpha")));
      case "geometric" -> geometric(get("p"));
      case "gumbel" -> affine(get("mu"), get("beta"), () -> -log(-log(1 - positiveUniform())));
      case "hypergeometric" -> hypergeometric((long) get("N"), (long) get("K"), (long) get("n"));
      case "laplace" -> affine(get("mu"), get("b"), this::laplace);
      case "logistic" -> affine(get("mu"), get("s"), this::logistic);
      case "lognormal" -> lognormal(get("mu"), get("sigma"));
      case "negative-binomial" -> negativeBinomial(get("r"), get("p"));
      case "normal" -> affine(get("mu"), get("sigma"), this::normal);
      case "pareto" -> pareto(get("alpha"), get("beta"));
      case "poisson" -> poisson(get("lambda"));
      case "rayleigh" -> scaled(get("sigma"), () -> sqrt(2 * exponential()));
      case "t" -> student(get("v") / 2);
      case "triangular" -> triangular(get("a"), get("b"), get("c"));
      case "uniform" -> uniform(get("a"), get("b"));
      case "wald" -> wald(get("mu"), get("lambda"));
      case "weibull" -> weibull(get("k"), get("lambda"));
      default -> throw Refusals.name(NumpyProfile.NAME, request);
    };
  }

  private double get(String parameter) {
    return request.parameters().get(parameter);
  }

  private void require(boolean condition, String why) {
    if (!condition) {
      throw Refusals.parameters(NumpyProfile.NAME, request, why);
    }
  }

  private static Draws affine(double location, double scale, Draws standard) {
    return () -> location + scale * standard.next();
  }

  private static Draws scaled(double scale, Draws standard) {
    return () -> scale * standard.next();
  }

  private double normal() {
    return StandardNormal.next(engine);
  }

  private double exponential() {
    return StandardExponential.next(engine);
  }

  private double positiveUniform() {
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      if (u > 0) {
        return u;
      }
    }
  }

  private double cauchy() {
    double numerator = normal();
    return numerator / normal();
  }

  private double laplace() {
    double u = positiveUniform();
    return u < 0.5 ? log(u + u) : -log(2 - u - u);
  }

  private double logistic() {
    double u = positiveUniform();
    return log(u / (1 - u));
  }

  private Draws gamma(double shape) {
    return () -> StandardGamma.next(engine, shape);
  }

  private Draws beta(double a, double b) {
    return () -> BetaMethod.next(engine, a, b);
  }

  private Draws fisher(double d1, double d2) {
    Draws numerator = gamma(d1 / 2);
    Draws denominator = gamma(d2 / 2);
    return () -> (2 * numerator.next() * d2) / (2 * denominator.next() * d1);
  }

  private Draws student(double shape) {
    return () -> sqrt(shape) * normal() / sqrt(StandardGamma.next(engine, shape));
  }

  private Draws lognormal(double mu, double sigma) {
    return () -> exp(mu + sigma * normal());
  }

  private Draws pareto(double alpha, double beta) {
    return () -> (expm1(exponential() / alpha) + 1) * beta;
  }

  private Draws weibull(double k, double lambda) {
    return () -> lambda * pow(exponential(), 1 / k);
  }

  private Draws uniform(double a, double b) {
    require(Double.isFinite(b - a), "NumPy needs a finite b - a");
    return affine(a, b - a, engine::nextDouble);
  }

  private Draws triangular(double a, double b, double c) {
    require(a < b, "NumPy needs a below b");
    return () -> {
      double u = engine.nextDouble();
      return u <= (c - a) / (b - a)
          ? a + sqrt(u * ((c - a) * (b - a)))
          : b - sqrt((1 - u) * ((b - c) * (b - a)));
    };
  }

  /** Michael, Schucany and Haas (1976). */
  private Draws wald(double mu, double lambda) {
    return () -> {
      double z = normal();
      double x = mu * (1 - 2 / (1 + sqrt(1 + 4 * lambda / (mu * z * z))));
      return engine.nextDouble() <= mu / (mu + x) ? x : mu * mu / x;
    };
  }

  private Draws discreteUniform(long a, long b) {
    return () -> (double) (a + BoundedIntegers.lemire(engine, b - a));
  }

  private Draws categorical(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    require(total > 0 && Double.isFinite(total), "NumPy needs weights with a finite total above 0");
    double[] sums = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += weights[i] / total;
      sums[i] = sum;
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= sum;
    }
    return () -> firstAbove(sums, engine.nextDouble());
  }

  private static int firstAbove(double[] ascending, double u) {
    int low = 0;
    int high = ascending.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] > u) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private Draws geometric(double p) {
    if (p < 1.0 / 3) {
      double logFailure = log1p(-p);
      // The cast caps the number of trials at 2^63 - 1, as NumPy does.
      return () -> (double) Math.max(0, (long) Math.ceil(-exponential() / logFailure) - 1);
    }
    return () -> {
      double u = engine.nextDouble();
      int failures = 0;
      // The sum may round to less than the greatest u, so stop when the terms vanish.
      for (double mass = p, sum = p; u > sum && mass > 0x1p-60; sum += mass) {
        mass *= 1 - p;
        failures++;
      }
      return failures;
    };
  }

  private Draws poisson(double mean) {
    require(mean <= PoissonMethod.MAX_MEAN, "NumPy needs lambda at most 9.2e18");
    return () -> PoissonMethod.next(engine, mean);
  }

  private Draws negativeBinomial(double r, double p) {
    double scale = (1 - p) / p;
    require(
        scale * (r + 10 * sqrt(r)) <= PoissonMethod.MAX_MEAN,
        "r is too large or p too small for NumPy, whose values must stay below 2^63");
    return () -> PoissonMethod.next(engine, scale * StandardGamma.next(engine, r));
  }

  private Draws hypergeometric(long total, long good, long sample) {
    require(
        good < MAX_URN_SIDE && total - good < MAX_URN_SIDE, "NumPy needs K and N - K below 10^9");
    return new HypergeometricMethod(engine, total, good, sample);
  }
}
