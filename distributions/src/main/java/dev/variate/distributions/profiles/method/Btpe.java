package dev.variate.distributions.profiles.method;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.Draws;

/**
 * BTPE: Kachitvichyanukul and Schmeiser, "Binomial random variate generation" (1988). The hat is a
 * triangle, two parallelograms and two exponential tails, whose areas add up to p1 to p4.
 */
public final class Btpe implements Draws {
  /** Whose departures from the paper to follow. */
  public enum Variant {
    /** Has 13680 for 13860 in Stirling's correction. */
    NUMPY,
    /** Squares the distance from the mode in 32 bits, and rejects a height of 0 or less. */
    R
  }

  private final Draws uniforms;
  private final Variant variant;
  private final double n;
  private final double r;
  private final double q;
  private final double variance;
  private final double mode;
  private final double middle;
  private final double left;
  private final double right;
  private final double c;
  private final double leftRate;
  private final double rightRate;
  private final double p1;
  private final double p2;
  private final double p3;
  private final double p4;

  /** For n trials with a probability r of at most one half. */
  public Btpe(Draws uniforms, double n, double r, Variant variant) {
    this.uniforms = uniforms;
    this.variant = variant;
    this.n = n;
    this.r = r;
    q = 1 - r;
    variance = n * r * q;
    double peak = n * r + r;
    mode = Math.floor(peak);
    p1 = Math.floor(2.195 * sqrt(variance) - 4.6 * q) + 0.5;
    middle = mode + 0.5;
    left = middle - p1;
    right = middle + p1;
    c = 0.134 + 20.5 / (15.3 + mode);
    leftRate = rate((peak - left) / (peak - left * r));
    rightRate = rate((right - peak) / (right * q));
    p2 = p1 * (1 + 2 * c);
    p3 = p2 + c / leftRate;
    p4 = p3 + c / rightRate;
  }

  private static double rate(double a) {
    return a * (1 + a / 2);
  }

  @Override
  public double next() {
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = uniforms.next() * p4;
      double v = uniforms.next();
      if (u <= p1) {
        return Math.floor(middle - p1 * v + u);
      }
      double y;
      boolean possible;
      if (u <= p2) {
        double x = left + (u - p1) / c;
        y = Math.floor(x);
        v = v * c + 1 - Math.abs(mode - x + 0.5) / p1;
        possible = v <= 1 && (v > 0 || variant == Variant.NUMPY);
      } else if (u <= p3) {
        y = Math.floor(left + log(v) / leftRate);
        v = v * (u - p2) * leftRate;
        possible = y >= 0;
      } else {
        y = Math.floor(right - log(v) / rightRate);
        v = v * (u - p3) * rightRate;
        possible = y <= n;
      }
      if (possible && accepts(y, v)) {
        return y;
      }
    }
  }

  private boolean accepts(double y, double v) {
    double k = Math.abs(y - mode);
    if (k <= 20 || k >= variance / 2 - 1) {
      return v <= massOverMode((long) y);
    }
    // A negative v lies under the density. Its logarithm is NaN, which no test below rejects.
    double logV = log(v);
    double negatedSquare = variant == Variant.R ? (int) (-(long) k * (long) k) : -k * k;
    double estimate = negatedSquare / (2 * variance);
    double error = (k / variance) * ((k * (k / 3 + 0.625) + 1.0 / 6) / variance + 0.5);
    if (logV < estimate - error) {
      return true;
    }
    return !(logV > estimate + error || logV > logMassOverMode(y));
  }

  private double massOverMode(long y) {
    double odds = r / q;
    double scaled = odds * (n + 1);
    long m = (long) mode;
    double ratio = 1;
    for (long i = m + 1; i <= y; i++) {
      ratio *= scaled / (double) i - odds;
    }
    for (long i = y + 1; i <= m; i++) {
      ratio /= scaled / (double) i - odds;
    }
    return ratio;
  }

  /** Both libraries add all four corrections, where the last two should be subtracted. */
  private double logMassOverMode(double y) {
    double z = n + 1 - mode;
    double w = n - y + 1;
    return middle * log((mode + 1) / (y + 1))
        + (n - mode + 0.5) * log(z / w)
        + (y - mode) * log(w * r / ((y + 1) * q))
        + correction(mode + 1)
        + correction(z)
        + correction(y + 1)
        + correction(w);
  }

  /** What log gamma(x) exceeds Stirling's formula by. */
  private double correction(double x) {
    double j = x * x;
    return ((variant == Variant.R ? 13860 : 13680) - (462 - (132 - (99 - 140 / j) / j) / j) / j)
        / x
        / 166320;
  }
}
