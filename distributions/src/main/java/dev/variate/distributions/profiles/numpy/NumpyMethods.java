package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;
import static dev.variate.distributions.profiles.method.Refusals.requireProbability;
import static java.lang.StrictMath.acos;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.profiles.method.BatchedRejection;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.BinomialInversion;
import dev.variate.distributions.profiles.method.Btpe;
import dev.variate.distributions.profiles.method.Cumulative;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.method.LocationScale;
import dev.variate.distributions.profiles.method.MarsagliaTsangGamma;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The methods that NumPy's {@code Generator} and {@code RandomState} have in common, on one engine.
 * They take NumPy's parameters, and check them before anything is drawn. The order of operations is
 * NumPy's, and decides the last bit of a value.
 */
public abstract sealed class NumpyMethods permits GeneratorMethods, RandomStateMethods {
  final Engine engine;
  final UniformDoubles uniforms;
  private final String profile;

  NumpyMethods(Engine engine, String profile) {
    this.engine = engine;
    this.uniforms = new UniformDoubles(engine);
    this.profile = profile;
  }

  // Each profile's values are fixed to the last bit, and each has its own elementary functions.
  // RandomState's are quicker than StrictMath's, and more often equal to the C library's.

  abstract double log(double x);

  abstract double exp(double x);

  abstract double pow(double x, double y);

  /** Standard normal values. */
  public abstract Draws standardNormal();

  /** A standard exponential value, from {@link #uniforms}. */
  abstract double nextExponential();

  /** An integer from 0 to an unsigned top, both included. */
  public abstract long integerUpTo(long top);

  /** Values of the Pareto distribution of type II, which starts at 0. */
  public abstract Draws pareto(double a);

  /** Rayleigh values. */
  public abstract Draws rayleigh(double scale);

  /** Numbers of good items in a sample without replacement. */
  public abstract Draws hypergeometric(long ngood, long nbad, long nsample);

  /** The k different indexes below n of {@code choice(n, k, replace=False)}. */
  public abstract long[] distinctIndexes(long n, int k);

  /** Beta values where neither shape is above 1. */
  abstract Draws betaOfSmallShapes(double a, double b);

  /** The smaller root in the method of {@link #wald}, as a function of y = mean z^2. */
  abstract DoubleUnaryOperator waldRoot(double mean, double scale);

  /** Uniform values in [0, 1). */
  public final Draws random() {
    return uniforms;
  }

  /** Uniform values in [low, high). */
  public Draws uniform(double low, double high) {
    require(Double.isFinite(high - low), "NumPy needs a finite b - a (high - low)");
    return low == 0 && high == 1 ? random() : new LocationScale(low, high - low, random());
  }

  /** Normal values. */
  public final Draws normal(double loc, double scale) {
    return new LocationScale(loc, requireNonNegative("scale", scale), standardNormal());
  }

  /** Lognormal values; the parameters are those of their logarithm. */
  public final Draws lognormal(double mean, double sigma) {
    Draws normals = normal(mean, requireNonNegative("sigma", sigma));
    return () -> exp(normals.next());
  }

  /** Standard exponential values. */
  public final Draws standardExponential() {
    return uniforms.drawingAhead(this::nextExponential);
  }

  /** Exponential values. */
  public final Draws exponential(double scale) {
    return LocationScale.scaled(requireNonNegative("scale", scale), standardExponential());
  }

  /** Gamma values. */
  public final Draws gamma(double shape, double scale) {
    return LocationScale.scaled(requireNonNegative("scale", scale), standardGamma(shape));
  }

  /** Gamma values of scale 1. */
  public final Draws standardGamma(double shape) {
    if (shape == 0) {
      return () -> 0;
    }
    if (requirePositive("shape", shape) > 1) {
      return new MarsagliaTsangGamma(
          uniforms, standardNormal(), shape, MarsagliaTsangGamma.SQUEEZE);
    }
    return shape == 1 ? standardExponential() : gammaBelowOne(shape);
  }

  /** Rejection from a power law on [0, 1] joined to an exponential tail. */
  private Draws gammaBelowOne(double shape) {
    return new BatchedRejection(
        (pairs, length) -> {
          uniformsAndExponentials(pairs, length);
          for (int i = 0; i < length; i += 2) {
            double u = pairs[i];
            boolean head = u <= 1 - shape;
            double y = head ? 0 : -log((1 - u) / shape);
            double x = pow(head ? u : 1 - shape + shape * y, 1 / shape);
            pairs[i] = Math.copySign(x, pairs[i + 1] + y - x);
          }
        });
  }

  /** Draws uniform and standard exponential values in turn. */
  abstract void uniformsAndExponentials(double[] out, int length);

  /** Beta values. */
  public final Draws beta(double a, double b) {
    if (Math.max(requirePositive("a", a), requirePositive("b", b)) <= 1) {
      return betaOfSmallShapes(a, b);
    }
    Draws first = standardGamma(a);
    Draws second = standardGamma(b);
    return () -> {
      double x = first.next();
      return x / (x + second.next());
    };
  }

  /** Chi-square values. */
  public final Draws chisquare(double df) {
    return gamma(requirePositive("df", df) / 2, 2);
  }

  /** Noncentral chi-square values. */
  public final Draws noncentralChisquare(double df, double nonc) {
    requirePositive("df", df);
    if (nonc == 0) {
      return chisquare(df);
    }
    double shift = sqrt(requirePositive("nonc", nonc));
    if (df <= 1) {
      Draws counts = poisson(nonc / 2);
      return () -> chisquare(df + 2 * counts.next()).next();
    }
    Draws central = chisquare(df - 1);
    Draws normals = standardNormal();
    return () -> {
      double rest = central.next();
      double shifted = normals.next() + shift;
      return rest + shifted * shifted;
    };
  }

  /** Values of the F distribution; it is central where {@code nonc} is 0. */
  public final Draws f(double dfnum, double dfden, double nonc) {
    Draws numerator = noncentralChisquare(requirePositive("dfnum", dfnum), nonc);
    Draws denominator = chisquare(requirePositive("dfden", dfden));
    return () -> (numerator.next() * dfden) / (denominator.next() * dfnum);
  }

  /** Values of Student's t distribution. */
  public final Draws standardT(double df) {
    double shape = requirePositive("df", df) / 2;
    Draws normals = standardNormal();
    Draws gammas = standardGamma(shape);
    return () -> sqrt(shape) * normals.next() / sqrt(gammas.next());
  }

  /** Standard Cauchy values. */
  public final Draws standardCauchy() {
    Draws normals = standardNormal();
    return () -> {
      double numerator = normals.next();
      return numerator / normals.next();
    };
  }

  /** Weibull values of scale 1. */
  public final Draws weibull(double a) {
    return requireNonNegative("a", a) == 0 ? () -> 0 : () -> pow(nextExponential(), 1 / a);
  }

  /** Gumbel values. */
  public final Draws gumbel(double loc, double scale) {
    return inverting(loc, scale, u -> -log(-log(1 - u)));
  }

  /** Laplace values. */
  public final Draws laplace(double loc, double scale) {
    return inverting(loc, scale, u -> u < 0.5 ? log(u + u) : -log(2 - u - u));
  }

  /** Logistic values. */
  public final Draws logistic(double loc, double scale) {
    return inverting(loc, scale, u -> log(u / (1 - u)));
  }

  /** Applies a formula that is infinite at 0 to a uniform value above 0. */
  private Draws inverting(double loc, double scale, DoubleUnaryOperator formula) {
    return new LocationScale(
        loc,
        requireNonNegative("scale", scale),
        () -> {
          for (int round = 0; ; round = Rounds.after(round)) {
            double u = engine.nextDouble();
            if (u > 0) {
              return formula.applyAsDouble(u);
            }
          }
        });
  }

  /** Triangular values. */
  public final Draws triangular(double left, double mode, double right) {
    require(left < right, "right", "above left", right);
    require(left <= mode && mode <= right, "mode", "from left to right", mode);
    double width = right - left;
    return () -> {
      double u = engine.nextDouble();
      return u <= (mode - left) / width
          ? left + sqrt(u * ((mode - left) * width))
          : right - sqrt((1 - u) * ((right - mode) * width));
    };
  }

  /** Inverse Gaussian values, by the method of Michael, Schucany and Haas (1976). */
  public final Draws wald(double mean, double scale) {
    DoubleUnaryOperator root =
        waldRoot(requirePositive("mean", mean), requirePositive("scale", scale));
    Draws normals = standardNormal();
    return () -> {
      double z = normals.next();
      double x = root.applyAsDouble(mean * z * z);
      return engine.nextDouble() <= mean / (mean + x) ? x : mean * mean / x;
    };
  }

  /** Von Mises angles from -π to π, by the method of Best and Fisher (1979). */
  public Draws vonmises(double mu, double kappa) {
    if (requireNonNegative("kappa", kappa) < 1e-8) {
      return () -> Math.PI * (2 * engine.nextDouble() - 1);
    }
    double r = 1 + sqrt(1 + 4 * kappa * kappa);
    double rho = (r - sqrt(2 * r)) / (2 * kappa);
    double s = kappa < 1e-5 ? 1 / kappa + kappa : (1 + rho * rho) / (2 * rho);
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double z = cos(Math.PI * engine.nextDouble());
        double w = (1 + s * z) / (s + z);
        double y = kappa * (s - w);
        double v = engine.nextDouble();
        if (y * (2 - y) >= v || log(y / v) + 1 - y >= 0) {
          double angle = mu + (engine.nextDouble() < 0.5 ? -acos(w) : acos(w));
          double wrapped = (Math.abs(angle) + Math.PI) % (2 * Math.PI) - Math.PI;
          return angle < 0 ? -wrapped : wrapped;
        }
      }
    };
  }

  /** Binomial values. The rarer outcome is counted. */
  public final Draws binomial(double n, double p) {
    require(n >= 0 && n <= 0x1p53, "n", "from 0 to 2^53", n);
    if ((requireProbability("p", p) == 0 || n == 0) && !drawsForBinomialOfZero()) {
      return () -> 0;
    }
    double r = Math.min(p, 1 - p);
    int top = (int) Math.min(n, n * r + 10 * sqrt(n * r * (1 - r) + 1));
    Draws rarer =
        r * n <= 30
            ? new BinomialInversion(random(), n, r, binomialMassAtZero(n, r), top)
            : new Btpe(random(), n, r, Btpe.Variant.NUMPY);
    return p <= 0.5 ? rarer : () -> n - rarer.next();
  }

  /** Whether a binomial value takes a uniform even where n or p is 0. */
  abstract boolean drawsForBinomialOfZero();

  /** (1 - r)^n. */
  abstract double binomialMassAtZero(double n, double r);

  /** Poisson values. */
  public final Draws poisson(double lam) {
    require(
        requireNonNegative("lam", lam) <= NumpyPoisson.MAX_MEAN,
        "NumPy needs a Poisson mean of at most 9.2e18");
    if (lam >= Bias.HUGE_COUNT) {
      Bias.HUGE_COUNTS.warn(profile, "poisson", lam);
    }
    return () -> NumpyPoisson.next(engine, lam);
  }

  /** Numbers of failures before the n-th success. */
  public final Draws negativeBinomial(double n, double p) {
    double scale = (1 - p) / requirePositive("p", requireProbability("p", p));
    require(
        scale * (requirePositive("n", n) + 10 * sqrt(n)) <= NumpyPoisson.MAX_MEAN,
        "the number of successes is too large or p too small for NumPy's values, which are below 2^63");
    Draws means = gamma(n, scale);
    return () -> NumpyPoisson.next(engine, means.next());
  }

  /** Numbers of trials up to and including the first success. */
  public final Draws geometric(double p) {
    if (requirePositive("p", requireProbability("p", p)) < 1.0 / 3) {
      Draws times = geometricBeforeRounding(p);
      return () -> Math.min(Math.max(1, Math.ceil(times.next())), 0x1p63);
    }
    return () -> {
      double u = engine.nextDouble();
      int trials = 1;
      // The sum may round to less than the greatest u, so stop when the terms vanish.
      for (double mass = p, sum = p; u > sum && mass > 0x1p-60; sum += mass) {
        mass *= 1 - p;
        trials++;
      }
      return trials;
    };
  }

  /** Exponential values of rate -log(1 - p), whose ceilings are geometric. */
  abstract Draws geometricBeforeRounding(double p);

  /** Values of the logarithmic distribution, by Kemp's algorithm LK (1981). */
  public final Draws logseries(double p) {
    require(p >= 0 && p < 1, "p", "at least 0 and below 1", p);
    DoubleUnaryOperator complement = oneLessPower(p);
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double v = engine.nextDouble();
        if (v >= p) {
          return 1;
        }
        double q = complement.applyAsDouble(engine.nextDouble());
        if (v > q * q) {
          return v >= q ? 1 : 2;
        }
        double k = Math.floor(1 + log(v) / log(q));
        if (k >= 1 && v > 0) {
          return k;
        }
      }
    };
  }

  /** The function u to 1 - (1 - p)^u. */
  abstract DoubleUnaryOperator oneLessPower(double p);

  /** Values of the zeta distribution: Devroye, "Non-uniform random variate generation" (1986). */
  public Draws zipf(double a) {
    require(a > 1, "a", "above 1", a);
    if (a < 1.3) {
      Bias.ZETA.warn(profile, "zeta", a);
    }
    double b = Elementary.pow(2, a - 1);
    double least = leastZipfUniform(a);
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double u = engine.nextDouble();
        double v = engine.nextDouble();
        // A large value shows every bit of the power, so it must be rounded as the C library does.
        double x = Math.floor(Elementary.pow(u * least + (1 - u), -1 / (a - 1)));
        double t = Elementary.pow(1 + 1 / x, a - 1);
        if (x >= 1 && x <= 0x1p63 && v * x * (t - 1) / (b - 1) <= t / b) {
          return x;
        }
      }
    };
  }

  /** The lower limit of the uniform values whose powers {@link #zipf} proposes. */
  abstract double leastZipfUniform(double a);

  /** The order in which {@code shuffle} leaves the indexes below n. */
  public final int[] permutation(long n) {
    return IndexSamples.permutation(n, bound -> NumpyIntegers.masked(engine, bound - 1));
  }

  /** Indexes with these probabilities, whose total is near 1. */
  public final Draws weightedIndex(double[] p) {
    double[] sums = Cumulative.sums(p);
    double total = sums[sums.length - 1];
    Arrays.setAll(sums, i -> sums[i] / total);
    return () -> Cumulative.firstAbove(sums, engine.nextDouble());
  }

  /**
   * Different indexes with these probabilities. Each round draws as many as are missing, from the
   * indexes not found in earlier rounds, and drops repeats.
   */
  public final long[] distinctWeightedIndexes(double[] p, int k) {
    IndexSamples.checkSampleSize("size", k, Arrays.stream(p).filter(each -> each > 0).count());
    double[] left = p.clone();
    long[] chosen = new long[k];
    for (int found = 0; found < k; ) {
      for (long index : Fills.counts(weightedIndex(left), k - found)) {
        if (left[(int) index] > 0) {
          left[(int) index] = 0;
          chosen[found++] = index;
        }
      }
    }
    return chosen;
  }
}
