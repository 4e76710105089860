package dev.variate.distributions.profiles.python;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;
import static java.lang.StrictMath.acos;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.Cumulative;
import dev.variate.distributions.profiles.method.LocationScale;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.SpareNormal;
import dev.variate.distributions.profiles.method.UniformDoubles;

/**
 * The methods of Python's {@code random} module, on one engine. They take Python's parameters, and
 * check them before anything is drawn.
 */
public final class PythonMethods {
  private static final double TURN = 2 * Math.PI;
  private static final double LOG_4 = log(4);
  private static final double CHENG_SQUEEZE = 1 + log(4.5);

  private final Engine engine;
  private final SpareNormal spare;

  /** The methods on this engine. Only {@link #gauss} uses the spare. */
  public PythonMethods(Engine engine, SpareNormal spare) {
    this.engine = engine;
    this.spare = spare;
  }

  /** The integers on the same engine. */
  public PythonIntegers integers() {
    return new PythonIntegers(engine);
  }

  private double nextExponential() {
    return -log(1 - engine.nextDouble());
  }

  /** Uniform values from a to b. */
  public Draws uniform(double a, double b) {
    return new LocationScale(a, b - a, new UniformDoubles(engine));
  }

  /** Normal values by Box and Muller (1958), the cosine first. */
  public Draws gauss(double mu, double sigma) {
    return () -> {
      if (spare.isPresent()) {
        return mu + spare.take() * sigma;
      }
      double angle = engine.nextDouble() * TURN;
      double radius = sqrt(2 * nextExponential());
      spare.keep(sin(angle) * radius);
      return mu + cos(angle) * radius * sigma;
    };
  }

  /** Normal values by the ratio of uniforms (Kinderman and Monahan 1977). */
  public Draws normalvariate(double mu, double sigma) {
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double u = engine.nextDouble();
        double v = 1 - engine.nextDouble();
        double z = 1.7155277699214135 * (u - 0.5) / v;
        if (z * z / 4 <= -log(v)) {
          return mu + z * sigma;
        }
      }
    };
  }

  /** Lognormal values; the parameters are those of their logarithm. */
  public Draws lognormvariate(double mu, double sigma) {
    Draws normals = normalvariate(mu, sigma);
    return () -> exp(normals.next());
  }

  /** Exponential values of this rate; a negative rate gives negative values. */
  public Draws expovariate(double lambd) {
    require(Math.abs(lambd) > 0, "lambd", "a number other than 0", lambd);
    return () -> nextExponential() / lambd;
  }

  /** Gamma values of shape alpha and scale beta. */
  public Draws gammavariate(double alpha, double beta) {
    require(beta > 0, "beta", "above 0", beta);
    require(requirePositive("alpha", alpha) < 0x1p1023, "Python hangs for a shape above 8.9e307");
    return LocationScale.scaled(
        beta,
        alpha > 1
            ? () -> cheng(alpha)
            : alpha < 1 ? () -> ahrensDieter(alpha) : this::nextExponential);
  }

  /** GB: Cheng, "The generation of gamma variables with non-integral shape parameter" (1977). */
  private double cheng(double a) {
    double s = sqrt(2 * a - 1);
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      if (u > 1e-7 && u < 0.9999999) {
        double z = u * u * (1 - engine.nextDouble());
        double v = log(u / (1 - u)) / s;
        double x = a * exp(v);
        double r = a - LOG_4 + (a + s) * v - x;
        if (r + CHENG_SQUEEZE >= 4.5 * z || r >= log(z)) {
          return x;
        }
      }
    }
  }

  /** GS of Ahrens and Dieter (1974), with the paper's uniform tests. */
  private double ahrensDieter(double a) {
    double b = (Math.E + a) / Math.E;
    for (int round = 0; ; round = Rounds.after(round)) {
      double p = b * engine.nextDouble();
      double x = p <= 1 ? pow(p, 1 / a) : -log((b - p) / a);
      if (engine.nextDouble() <= (p <= 1 ? exp(-x) : pow(x, a - 1))) {
        return x;
      }
    }
  }

  /** Beta values, as a ratio of gamma values. */
  public Draws betavariate(double alpha, double beta) {
    Draws first = gammavariate(alpha, 1);
    Draws second = gammavariate(requirePositive("beta", beta), 1);
    if (Math.max(alpha, beta) < Bias.TINY_SHAPE) {
      Bias.TINY_BETA.warn(PythonProfile.NAME, "beta", alpha, beta);
    }
    return () -> {
      double x = first.next();
      return x == 0 ? 0 : x / (x + second.next());
    };
  }

  /** Pareto values from 1 on. */
  public Draws paretovariate(double alpha) {
    requirePositive("alpha", alpha);
    return () -> pow(1 - engine.nextDouble(), -1 / alpha);
  }

  /** Weibull values of scale alpha and shape beta. */
  public Draws weibullvariate(double alpha, double beta) {
    requirePositive("beta", beta);
    return () -> alpha * pow(nextExponential(), 1 / beta);
  }

  /** Triangular values whose mode lies this share of the way from low to high. */
  public Draws triangular(double low, double high, double share) {
    return () -> {
      double u = engine.nextDouble();
      if (low == high) {
        return low;
      }
      return u <= share
          ? low + (high - low) * sqrt(u * share)
          : high + (low - high) * sqrt((1 - u) * (1 - share));
    };
  }

  /** Von Mises angles from 0 to 2π, by Fisher's form (1993) of the method of Best and Fisher. */
  public Draws vonmisesvariate(double mu, double kappa) {
    if (requireNonNegative("kappa", kappa) <= 1e-6) {
      return uniform(0, TURN);
    }
    if (kappa >= Bias.HUGE_CONCENTRATION) {
      Bias.VON_MISES.warn(PythonProfile.NAME, "von-mises", mu, kappa);
    }
    double s = 0.5 / kappa;
    double r = s + sqrt(1 + s * s);
    double q = 1 / r;
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double z = cos(Math.PI * engine.nextDouble());
        double d = z / (r + z);
        double v = engine.nextDouble();
        if (v < 1 - d * d || v <= (1 - d) * exp(d)) {
          double offset = acos((q + z) / (1 + q * z));
          double angle = (engine.nextDouble() > 0.5 ? mu + offset : mu - offset) % TURN;
          return angle < 0 ? angle + TURN : angle;
        }
      }
    };
  }

  /** Indexes in proportion to the weights. */
  public Draws weightedIndex(double[] weights) {
    double total = Cumulative.total("weights", weights);
    double[] sums = Cumulative.sums(weights);
    return () -> Cumulative.firstAbove(sums, engine.nextDouble() * total);
  }
}
