package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Math.sqrt;

import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A density that rises from a to b, is flat to c and falls to d. Its upper tail is the lower tail
 * of its mirror image.
 */
public final class Trapezoid extends Formulas {
  /** A tail below this would lose digits if it were computed as 1 minus the other. */
  private static final double SMALL = 0.125;

  /** Scales a distance so that its square underflows only where the probability does. */
  private static final double LIFT = 0x1p250;

  /** The corners are held in this unit, so that no sum of widths overflows. */
  private final double unit;

  private final double perUnit;

  private final double a;
  private final double b;
  private final double c;
  private final double d;
  private final double mode;

  /** The sum of the parallel sides, which is 2 / height. */
  private final double sides;

  private final double height;
  private final double riseMass;
  private final double flatMass;
  private final double fallMass;

  /** The probability within a distance r of the foot of a slope is (r / root)². */
  private final double riseRoot;

  private final double fallRoot;

  /** Whether the widths are moderate, so that the plain formulas neither overflow nor underflow. */
  private final boolean isPlain;

  /** The squares of the roots, in units of 1 / LIFT. */
  private final double riseSquare;

  private final double fallSquare;

  // Immutable, so threads may race to make it.
  private @Nullable Trapezoid mirror;

  /** Takes corners in order, with a below d. */
  public Trapezoid(double a, double b, double c, double d) {
    super(a, d);
    boolean wide = d - a > 0x1p1021;
    unit = wide ? 8 : 1;
    perUnit = wide ? 0.125 : 1;
    this.a = a * perUnit;
    this.b = b * perUnit;
    this.c = c * perUnit;
    this.d = d * perUnit;
    mode = b;
    sides = (this.d - this.a) + (this.c - this.b);
    height = 2 * perUnit / sides;
    riseMass = (this.b - this.a) / sides;
    flatMass = 2 * (this.c - this.b) / sides;
    fallMass = (this.d - this.c) / sides;
    isPlain = isModerate(d - a) && (a == b || isModerate(b - a)) && (c == d || isModerate(d - c));
    riseSquare = sides * LIFT * ((b - a) * LIFT);
    fallSquare = sides * LIFT * ((d - c) * LIFT);
    riseRoot = sqrt(sides) * sqrt(this.b - this.a);
    fallRoot = sqrt(sides) * sqrt(this.d - this.c);
  }

  private static boolean isModerate(double width) {
    return width > 0x1p-200 && width < 0x1p200;
  }

  /** The distribution of -X. */
  private Trapezoid mirror() {
    Trapezoid made = mirror;
    if (made == null) {
      made = new Trapezoid(-d * unit, -c * unit, -b * unit, -a * unit);
      mirror = made;
    }
    return made;
  }

  @Override
  protected double pdf(double x) {
    if (isPlain) {
      if (x < b) {
        return x < a ? 0 : (x - a) * (2 * LIFT * LIFT) / riseSquare;
      }
      return x <= c ? height : x > d ? 0 : (d - x) * (2 * LIFT * LIFT) / fallSquare;
    }
    return carefulPdf(x * perUnit);
  }

  private double carefulPdf(double x) {
    double level = x < a || x > d ? 0 : x < b ? (x - a) / (b - a) : x <= c ? 1 : (d - x) / (d - c);
    return height <= Double.MAX_VALUE ? height * level : 2 * level / sides;
  }

  @Override
  protected double logPdf(double value) {
    double density = pdf(value);
    double x = value * perUnit;
    if (isNormal(density) || x < a || x > d) {
      return log(density);
    }
    double logLevel = x < b ? logRatio(x - a, b - a) : x <= c ? 0 : logRatio(d - x, d - c);
    return logLevel + logRatio(2 * perUnit, sides);
  }

  @Override
  protected double cdf(double x) {
    if (isPlain) {
      if (x < b) {
        double run = (x - a) * LIFT;
        return run > 0 ? run * run / riseSquare : 0;
      }
      if (x > c) {
        double run = (d - x) * LIFT;
        double above = run > 0 ? run * run / fallSquare : 0;
        if (above < 1 - SMALL) {
          return 1 - above;
        }
      }
    }
    return carefulCdf(x * perUnit);
  }

  private double carefulCdf(double x) {
    if (x < b) {
      return x <= a ? 0 : (x - a) / sides * ((x - a) / (b - a));
    }
    if (x >= d) {
      return 1;
    }
    if (x <= c) {
      double below = ((b - a) + 2 * (x - b)) / sides;
      return below < 1 ? below : 1;
    }
    double level = (d - x) / (d - c);
    double above = (d - x) / sides * level;
    return above < 1 - SMALL ? 1 - above : ((b - a) + 2 * (c - b) + (x - c) * (1 + level)) / sides;
  }

  @Override
  protected double logCdf(double value) {
    double p = cdf(value);
    double x = value * perUnit;
    if (p > 0.5) {
      return log1p(0 - sf(value));
    }
    if (isNormal(p) || x <= a) {
      return log(p);
    }
    return x < b
        ? logRatio(x - a, sides) + logRatio(x - a, b - a)
        : logRatio((b - a) + 2 * (x - b), sides);
  }

  @Override
  protected double quantile(double p) {
    // Each piece is measured from its end nearest the smaller tail, unless that tail is large.
    double q = 1 - p;
    if (q > SMALL ? p < riseMass : q > flatMass + fallMass) {
      double run = sqrt(p) * riseRoot;
      return unit
          * (q > SMALL ? a + run : b - (q - (flatMass + fallMass)) * sides / (1 + run / (b - a)));
    }
    if (p > SMALL ? q < fallMass : p > riseMass + flatMass) {
      double run = sqrt(q) * fallRoot;
      return unit
          * (p > SMALL ? d - run : c + (p - (riseMass + flatMass)) * sides / (1 + run / (d - c)));
    }
    return unit * (q > SMALL ? b + (p - riseMass) * sides / 2 : c - (q - fallMass) * sides / 2);
  }

  @Override
  protected double sf(double x) {
    return mirror().cdf(-x);
  }

  @Override
  protected double logSf(double x) {
    return mirror().logCdf(-x);
  }

  @Override
  protected double isf(double q) {
    return 0 - mirror().quantile(q);
  }

  @Override
  protected double mode() {
    return mode;
  }

  @Override
  protected double entropy() {
    return (riseMass + fallMass) / 2 + logRatio(sides, 2 * perUnit);
  }

  @Override
  protected Moments moments() {
    // Measured from the middle, in a power of two near the width, the corners stay exact.
    double centre = a + (d - a) / 2;
    int exponent = Math.getExponent(d - a);
    DD[] corners =
        Arrays.stream(new double[] {a, b, c, d})
            .mapToObj(x -> DD.ofDifference(x, centre).scalb(-exponent))
            .toArray(DD[]::new);
    return MomentsFrom.raw(raw(corners, 1), raw(corners, 2), raw(corners, 3), raw(corners, 4))
        .affine(centre, Math.scalb(1.0, exponent))
        .affine(0, unit);
  }

  /** E[X^k]. */
  private static DD raw(DD[] corners, int k) {
    DD integral =
        slopeOfPower(corners[2], corners[3], k + 2)
            .subtract(slopeOfPower(corners[0], corners[1], k + 2));
    DD sides = corners[3].add(corners[2]).subtract(corners[1].add(corners[0]));
    return integral.divide(sides).divide((k + 1) * (k + 2) / 2.0);
  }

  /** (y^n - x^n) / (y - x), also where x is y. */
  private static DD slopeOfPower(DD x, DD y, int n) {
    DD sum = DD.ONE;
    DD power = DD.ONE;
    for (int i = 1; i < n; i++) {
      power = power.multiply(x);
      sum = sum.multiply(y).add(power);
    }
    return sum;
  }
}
