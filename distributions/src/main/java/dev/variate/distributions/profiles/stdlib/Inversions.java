package dev.variate.distributions.profiles.stdlib;

import static dev.variate.distributions.profiles.stdlib.Powers.pow;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import dev.variate.distributions.Normal;
import java.util.function.DoubleUnaryOperator;

/**
 * stdlib's continuous methods that are a function of one uniform. The formulas keep its order of
 * operations, and so its cancellations.
 */
final class Inversions {
  static final double COSINE_WIDTH = 1e-12;

  private Inversions() {}

  static DoubleUnaryOperator arcsine(double a, double b) {
    return u -> {
      double sine = sin(Math.PI / 2 * u);
      return a + sine * sine * (b - a);
    };
  }

  /** Bisects the distribution function, to an absolute width. */
  static DoubleUnaryOperator cosine(double mu, double s) {
    return u -> {
      double low = mu - s;
      double high = mu + s;
      double middle = (low + high) / 2;
      // Once the midpoint is an end it stays there, so stdlib's further rounds change nothing.
      while (high - low >= COSINE_WIDTH && middle > low && middle < high) {
        double z = (middle - mu) / s;
        if (u > (1 + z + sinPi(z) / Math.PI) / 2) {
          low = middle;
        } else {
          high = middle;
        }
        middle = (low + high) / 2;
      }
      return middle;
    };
  }

  /** The sine of pi z for z in [-1, 1], reduced first so that it is accurate near the ends. */
  private static double sinPi(double z) {
    double size = Math.abs(z);
    double sine =
        size < 0.25
            ? sin(Math.PI * size)
            : size < 0.75 ? StrictMath.cos(Math.PI * (0.5 - size)) : sin(Math.PI * (1 - size));
    return z < 0 ? -sine : sine;
  }

  static DoubleUnaryOperator exponential(double lambda) {
    return u -> -log(1 - u) / lambda;
  }

  static DoubleUnaryOperator frechet(double alpha, double s, double m) {
    return u -> m + s * pow(-log(u), -1 / alpha);
  }

  static DoubleUnaryOperator gumbel(double mu, double beta) {
    return u -> mu - beta * log(-log(u));
  }

  static DoubleUnaryOperator kumaraswamy(double a, double b) {
    return u -> pow(1 - pow(1 - u, 1 / b), 1 / a);
  }

  static DoubleUnaryOperator laplace(double mu, double b) {
    return u -> mu - b * Math.signum(u - 0.5) * log(1 - 2 * Math.abs(u - 0.5));
  }

  static DoubleUnaryOperator levy(double mu, double c) {
    Normal standard = new Normal(0, 1);
    return u -> {
      double q = standard.quantile(1 - u / 2);
      return mu + c / (q * q);
    };
  }

  static DoubleUnaryOperator logistic(double mu, double s) {
    return u -> mu + s * log(u / (1 - u));
  }

  static DoubleUnaryOperator pareto(double alpha, double beta) {
    return u -> beta / pow(u, 1 / alpha);
  }

  static DoubleUnaryOperator rayleigh(double sigma) {
    return u -> sigma * sqrt(-2 * log(u));
  }

  static DoubleUnaryOperator triangular(double a, double b, double c) {
    return u ->
        u < (c - a) / (b - a)
            ? a + sqrt((b - a) * (c - a) * u)
            : b - sqrt((b - a) * (b - c) * (1 - u));
  }

  static DoubleUnaryOperator uniform(double a, double b) {
    return u -> b * u + (1 - u) * a;
  }

  static DoubleUnaryOperator weibull(double k, double lambda) {
    return u -> lambda * pow(-log(1 - u), 1 / k);
  }
}
