package dev.variate.distributions.profiles.stdlib;

import static dev.variate.distributions.profiles.stdlib.Powers.exp;
import static dev.variate.distributions.profiles.stdlib.Setup.RARE;
import static dev.variate.distributions.profiles.stdlib.Setup.RARE_NORMAL;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.DoornikZiggurat;
import dev.variate.distributions.profiles.method.Refusals;
import java.util.function.DoubleUnaryOperator;

/** stdlib's method for each distribution. The order of operations is stdlib's, and must stay. */
final class Methods {
  /** The product of more uniforms underflows with more than probability {@link Setup#RARE}. */
  private static final int MAX_ERLANG_SHAPE = 620;

  private final Setup setup;
  private final Engine engine;

  private Methods(Setup setup) {
    this.setup = setup;
    this.engine = setup.engine();
  }

  static Draws open(Setup setup) {
    String name = setup.request().name();
    return name.equals("box-muller")
        ? BoxMuller.open(setup.request())
        : setup.finish(new Methods(setup).named(name));
  }

  private Draws named(String name) {
    return switch (name) {
      case "arcsine" -> inverting(Inversions.arcsine(get("a"), get("b")));
      case "bernoulli" -> bernoulli(get("p"));
      case "beta" -> BetaMethod.open(setup, get("alpha"), get("beta"));
      case "betaprime" -> betaPrime(get("alpha"), get("beta"));
      case "binomial" -> BinomialMethod.open(setup, get("n"), get("p"));
      case "cauchy" -> cauchy(get("x0"), get("gamma"));
      case "chi" -> chi(get("k"));
      case "chisquare" -> gamma(get("k") / 2, 0.5);
      case "cosine" -> cosine(get("mu"), get("s"));
      case "discrete-uniform" -> discreteUniform(get("a"), get("b"));
      case "erlang" -> erlang(get("k"), get("lambda"));
      case "exponential" -> inverting(Inversions.exponential(get("lambda")));
      case "f" -> fisher(get("d1"), get("d2"));
      case "frechet" -> inverting(Inversions.frechet(get("alpha"), get("s"), get("m")));
      case "gamma" -> gamma(get("alpha"), get("beta"));
      case "geometric" -> geometric(get("p"));
      case "gumbel" -> inverting(Inversions.gumbel(get("mu"), get("beta")));
      case "hypergeometric" -> HypergeometricMethod.open(setup, get("N"), get("K"), get("n"));
      case "improved-ziggurat" -> setup.newZiggurat();
      case "invgamma" -> inverseGamma(get("alpha"), get("beta"));
      case "kumaraswamy" -> inverting(Inversions.kumaraswamy(get("a"), get("b")));
      case "laplace" -> inverting(Inversions.laplace(get("mu"), get("b")));
      case "levy" -> inverting(Inversions.levy(get("mu"), get("c")));
      case "logistic" -> inverting(Inversions.logistic(get("mu"), get("s")));
      case "lognormal" -> lognormal(get("mu"), get("sigma"));
      case "negative-binomial" -> negativeBinomial(get("r"), get("p"));
      case "normal" -> normal(get("mu"), get("sigma"));
      case "pareto" -> inverting(Inversions.pareto(get("alpha"), get("beta")));
      case "poisson" -> poisson(get("lambda"));
      case "rayleigh" -> inverting(Inversions.rayleigh(get("sigma")));
      case "t" -> student(get("v"));
      case "triangular" -> inverting(Inversions.triangular(get("a"), get("b"), get("c")));
      case "uniform" -> inverting(Inversions.uniform(get("a"), get("b")));
      case "weibull" -> inverting(Inversions.weibull(get("k"), get("lambda")));
      default -> throw Refusals.name(StdlibProfile.NAME, setup.request());
    };
  }

  private double get(String parameter) {
    return setup.get(parameter);
  }

  private Draws inverting(DoubleUnaryOperator formula) {
    double one = formula.applyAsDouble(RARE);
    double other = formula.applyAsDouble(1 - RARE);
    setup.requireFinite(one);
    setup.requireFinite(other);
    setup.require(one != other, "stdlib's method rounds to a constant there");
    return ofUniform(formula);
  }

  private Draws ofUniform(DoubleUnaryOperator formula) {
    return () -> formula.applyAsDouble(engine.nextDouble());
  }

  /** Checks its parameters itself, since {@link #inverting} would run two bisections for that. */
  private Draws cosine(double mu, double s) {
    setup.requireFinite(2 * (Math.abs(mu) + s));
    setup.require(
        (mu + s) - (mu - s) >= Inversions.COSINE_WIDTH,
        "stdlib resolves only 1e-12, and gives a constant for so small an s");
    return ofUniform(Inversions.cosine(mu, s));
  }

  private Draws normal(double mu, double sigma) {
    setup.require(sigma > 0, "stdlib needs sigma above 0");
    setup.requireFinite(Math.abs(mu) + RARE_NORMAL * sigma);
    DoornikZiggurat normals = setup.newZiggurat();
    return () -> mu + sigma * normals.next();
  }

  private Draws lognormal(double mu, double sigma) {
    setup.requireFinite(exp(mu + RARE_NORMAL * sigma));
    Draws normal = normal(mu, sigma);
    return () -> exp(normal.next());
  }

  /** stdlib takes the angle from a normal value, which is very nearly uniform modulo 1. */
  private Draws cauchy(double x0, double gamma) {
    setup.requireFinite(Math.abs(x0) + gamma / (Math.PI * RARE));
    DoornikZiggurat normals = setup.newZiggurat();
    return () -> x0 + gamma * tan(Math.PI * (normals.next() - 0.5));
  }

  private Draws gamma(double shape, double rate) {
    requireFiniteGamma(shape, rate);
    Gammas gammas = new Gammas(setup);
    return () -> gammas.next(shape, rate);
  }

  private void requireFiniteGamma(double shape, double rate) {
    setup.requireFinite((1 / rate) * (shape + RARE_NORMAL * sqrt(shape) - log(RARE)));
  }

  /** Refuses a shape whose gamma values are so often tiny that dividing by them overflows. */
  private void requireDivisor(double shape, double dividend) {
    double rareDivisor = shape < 1 ? StrictMath.pow(RARE, 1 / shape) : shape * RARE;
    setup.requireFinite(Math.max(dividend, 1) / rareDivisor);
  }

  private Draws chi(double k) {
    Draws square = gamma(k / 2, 0.5);
    return () -> sqrt(square.next());
  }

  private Draws inverseGamma(double alpha, double beta) {
    requireDivisor(alpha, beta);
    Draws gamma = gamma(alpha, beta);
    return () -> 1 / gamma.next();
  }

  private Draws betaPrime(double alpha, double beta) {
    requireDivisor(beta, alpha);
    Gammas gammas = new Gammas(setup);
    return () -> gammas.next(alpha, 1) / gammas.next(beta, 1);
  }

  private Draws fisher(double d1, double d2) {
    requireDivisor(d2 / 2, 1);
    Gammas gammas = new Gammas(setup);
    return () -> (gammas.chiSquare(d1) / d1) / (gammas.chiSquare(d2) / d2);
  }

  private Draws student(double v) {
    requireDivisor(v / 2, 1);
    DoornikZiggurat normals = setup.newZiggurat();
    Gammas gammas = new Gammas(setup);
    return () -> normals.next() / sqrt(gammas.chiSquare(v) / v);
  }

  private Draws erlang(double k, double lambda) {
    setup.require(
        k <= MAX_ERLANG_SHAPE,
        "stdlib's product of uniforms underflows and gives Infinity for k above 620");
    requireFiniteGamma(k, lambda);
    return () -> {
      double product = 1;
      for (int i = 0; i < k; i++) {
        product *= engine.nextDouble();
      }
      return -(1 / lambda) * log(product);
    };
  }

  private Draws bernoulli(double p) {
    return () -> engine.nextDouble() <= p ? 1 : 0;
  }

  private Draws discreteUniform(double a, double b) {
    if (b - a > BoundedIntegers.GREATEST) {
      Bias.WIDE_RANGE.warn(StdlibProfile.NAME, "discrete-uniform", a, b);
    }
    BoundedIntegers integers = new BoundedIntegers(engine);
    return () -> a + integers.upTo(b - a);
  }

  private Draws geometric(double p) {
    setup.require(1 - p < 1, "1 - p rounds to 1, so stdlib gives -Infinity for this p");
    double logFailure = log(1 - p);
    return () -> {
      double u = engine.nextDouble();
      return Math.floor(log(u == 0 ? engine.nextDouble() : u) / logFailure);
    };
  }

  private Draws poisson(double lambda) {
    setup.require(lambda > 0, "stdlib needs lambda above 0");
    return () -> PoissonMethod.next(engine, lambda);
  }

  private Draws negativeBinomial(double r, double p) {
    setup.require(p < 1, "stdlib needs p below 1");
    setup.require(r >= Bias.TINY_SHAPE, "stdlib's mean underflows and gives NaN for r below 0.02");
    Draws means = gamma(r, p / (1 - p));
    return () -> PoissonMethod.next(engine, means.next());
  }
}
