package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.variate.distributions.numerics.elementary.Exact;
import dev.variate.distributions.numerics.elementary.Polynomials;

/**
 * The normal distribution with mean 0 and standard deviation 1, good to a few ulps in both tails.
 *
 * <p>The quantile is algorithm AS 241: Wichura (1988), "The percentage points of the normal
 * distribution", Applied Statistics 37.
 */
public final class Gaussian {
  /** The density at 0, which is 1 / √(2π). */
  public static final double PEAK = 0.3989422804014327;

  /** log √(2π). */
  public static final double LOG_SQRT_2PI = 0.9189385332046728;

  /** The entropy, log √(2πe). */
  public static final double ENTROPY = 1.4189385332046727;

  /**
   * {@link #around} needs radius (1 + |z|) below this. Beyond it, the tails at the two ends differ
   * enough to be subtracted.
   */
  public static final double NARROW = 0.1875;

  static final double CENTRAL_LIMIT = 2;

  private static final double CENTRAL_SLOPE = -0.06649038006690541;

  /**
   * (cdf(z) - 1/2) / z as a Chebyshev fit in z², within 1e-18 up to that limit. Its last two terms,
   * the slope and the peak, are added apart, which rounds less.
   */
  static final double[] CENTRAL = {
    3.838356186416248e-18,
    -2.2366088264160966e-16,
    7.647799977640212e-15,
    -2.0972791368118677e-13,
    5.103684944296742e-12,
    -1.1298915839124868e-10,
    2.2734876663334714e-09,
    -4.122661737468612e-08,
    6.659692974726161e-07,
    -9.444656224011564e-06,
    0.00011543468760095228,
    -0.0011873282154765278,
    0.009973557010035286
  };

  static final double BODY_LIMIT = 0.425;
  static final double BODY_SQUARE = 0.180625;
  static final double[] BODY_NUMERATOR = {
    2509.0809287301227,
    33430.57558358813,
    67265.7709270087,
    45921.95393154987,
    13731.69376550946,
    1971.5909503065513,
    133.14166789178438,
    3.3871328727963665
  };
  static final double[] BODY_DENOMINATOR = {
    5226.495278852854,
    28729.085735721943,
    39307.89580009271,
    21213.794301586597,
    5394.196021424751,
    687.1870074920579,
    42.31333070160091,
    1
  };
  static final double NEAR_LIMIT = 5;
  static final double NEAR_CENTRE = 1.6;
  static final double[] NEAR_NUMERATOR = {
    0.0007745450142783414,
    0.022723844989269184,
    0.2417807251774506,
    1.2704582524523684,
    3.6478483247632045,
    5.769497221460691,
    4.630337846156546,
    1.4234371107496835
  };
  static final double[] NEAR_DENOMINATOR = {
    1.0507500716444169e-09,
    0.0005475938084995345,
    0.015198666563616457,
    0.14810397642748008,
    0.6897673349851,
    1.6763848301838038,
    2.053191626637759,
    1
  };
  private static final double[] FAR_NUMERATOR = {
    2.0103343992922881e-07,
    2.7115555687434876e-05,
    0.0012426609473880784,
    0.026532189526576124,
    0.29656057182850487,
    1.7848265399172913,
    5.463784911164114,
    6.657904643501103
  };
  private static final double[] FAR_DENOMINATOR = {
    2.0442631033899397e-15,
    1.421511758316446e-07,
    1.8463183175100548e-05,
    0.0007868691311456133,
    0.014875361290850615,
    0.1369298809227358,
    0.599832206555888,
    1
  };

  private Gaussian() {}

  /** The density. */
  public static double pdf(double z) {
    return PEAK * expOfSquare(-0.5, z);
  }

  /** The density over a positive scale, right even where the density alone underflows. */
  public static double pdf(double z, double scale) {
    return abs(z) < 37 ? pdf(z) / scale : timesExp(PEAK, -0.5 * z * z, scale);
  }

  /** The logarithm of the density. */
  public static double logPdf(double z) {
    return -0.5 * z * z - LOG_SQRT_2PI;
  }

  /** The probability of a value at or below z. */
  public static double cdf(double z) {
    return sf(-z);
  }

  /** The probability of a value above z. */
  public static double sf(double z) {
    if (z < 1 && z > -CENTRAL_LIMIT) {
      return 0.5 - series(z);
    }
    double tail = beyond(abs(z));
    return z > 0 ? tail : 1 - tail;
  }

  /** cdf(z) - 1/2, with all its digits near 0. */
  public static double central(double z) {
    return abs(z) < CENTRAL_LIMIT ? series(z) : Math.copySign(0.5 - beyond(abs(z)), z);
  }

  /** The probability within a narrow radius of z, by the Taylor series in Hermite polynomials. */
  public static double around(double z, double radius) {
    double outer = z * radius * (z * radius);
    double inner = radius * radius;
    // He(n) radius^n for n = 0, 2, 4 and so on.
    double h2 = outer - inner;
    double h4 = nextEven(2, outer, inner, h2, 1);
    double h6 = nextEven(4, outer, inner, h4, h2);
    double h8 = nextEven(6, outer, inner, h6, h4);
    double h10 = nextEven(8, outer, inner, h8, h6);
    double h12 = nextEven(10, outer, inner, h10, h8);
    double high = h8 * (1.0 / 362880) + h10 * (1.0 / 39916800) + h12 * (1.0 / 6227020800L);
    return 2
        * radius
        * pdf(z)
        * (1 + (h2 * (1.0 / 6) + h4 * (1.0 / 120) + h6 * (1.0 / 5040) + high));
  }

  private static double nextEven(int n, double outer, double inner, double last, double before) {
    return (outer - (2 * n + 1) * inner) * last - n * (n - 1) * inner * inner * before;
  }

  /** The logarithm of {@link #cdf}. */
  public static double logCdf(double z) {
    return logSf(-z);
  }

  /** The logarithm of {@link #sf}. */
  public static double logSf(double z) {
    if (z < 0) {
      return log1p(0 - sf(-z));
    }
    return z < 1 ? log(sf(z)) : logPdf(z) + log(MillsRatio.of(z));
  }

  /** The Mills ratio sf(z) / pdf(z), for any z. */
  public static double millsRatio(double z) {
    return z >= 0 ? MillsRatio.of(z) : sf(z) / pdf(z);
  }

  /** The inverse of {@link #cdf}; NaN outside [0, 1]. */
  public static double quantile(double p) {
    double q = p - 0.5;
    if (abs(q) <= BODY_LIMIT) {
      return body(q);
    }
    return q < 0 ? -tail(log(p)) : tail(log(1 - p));
  }

  /** The inverse of {@link #central}; NaN outside [-1/2, 1/2]. */
  public static double centralInverse(double q) {
    return abs(q) <= BODY_LIMIT ? body(q) : Math.copySign(tail(log(0.5 - abs(q))), q);
  }

  /** The inverse of {@link #logCdf}. */
  public static double quantileOfLog(double logP) {
    return logP < -3 ? -tail(logP) : logP < -LN_2 ? quantile(exp(logP)) : -quantile(-expm1(logP));
  }

  private static double series(double z) {
    double square = z * z;
    return series(z, square, Polynomials.ofDegree12(CENTRAL, square));
  }

  static double series(double z, double square, double higherTerms) {
    return z * (PEAK + square * (CENTRAL_SLOPE + square * higherTerms));
  }

  static double beyond(double z) {
    return MillsRatio.of(z) * pdf(z);
  }

  private static double body(double q) {
    double r = BODY_SQUARE - q * q;
    return q
        * Polynomials.ofDegree7(BODY_NUMERATOR, r)
        / Polynomials.ofDegree7(BODY_DENOMINATOR, r);
  }

  /** The positive z with this logSf. */
  private static double tail(double logQ) {
    double r = sqrt(-logQ);
    if (r <= NEAR_LIMIT) {
      return Polynomials.ofDegree7(NEAR_NUMERATOR, r - NEAR_CENTRE)
          / Polynomials.ofDegree7(NEAR_DENOMINATOR, r - NEAR_CENTRE);
    }
    if (r <= 27) {
      return Polynomials.ofDegree7(FAR_NUMERATOR, r - 5)
          / Polynomials.ofDegree7(FAR_DENOMINATOR, r - 5);
    }
    // Past the end of Wichura's fit: Newton's method on logSf, whose slope is -1 / M.
    double z = sqrt(2) * r;
    for (int i = 0; i < 4 && z < 1e10; i++) {
      z += (logSf(z) - logQ) * MillsRatio.of(z);
    }
    return z;
  }

  /** e^(factor x²) for a power of two as factor; the rounding of x² would cost x² ulps. */
  static double expOfSquare(double factor, double x) {
    double square = x * x;
    double value = exp(factor * square);
    if (square < 4 || square > 1500 || value == POSITIVE_INFINITY) {
      return value;
    }
    return value + value * factor * Exact.productError(x, x);
  }
}
