package dev.variate.distributions.numerics.elementary;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;

import java.util.function.DoubleUnaryOperator;

/**
 * Quadrature by Kronrod's (1965) 21-point rule, which is exact up to degree 31. Ten of its points
 * form Gauss's rule, and the gap between the two tells where to bisect. An instance adds up one
 * integral, and makes a bounded number of bisections.
 */
public final class GaussKronrod {
  private static final double[] NODES = {
    0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845,
    0.7808177265864169, 0.6794095682990244, 0.5627571346686047, 0.4333953941292472,
    0.2943928627014602, 0.14887433898163122
  };
  private static final double[] KRONROD = {
    0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
    0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
    0.14277593857706009, 0.14773910490133849
  };
  private static final double CENTRE = 0.1494455540029169;
  private static final double[] GAUSS = {
    0,
    0.06667134430868814,
    0,
    0.1494513491505806,
    0,
    0.21908636251598204,
    0,
    0.26926671930999635,
    0,
    0.29552422471475287
  };

  /** The gap is the error of Gauss's rule. At this size, that of Kronrod's is near rounding. */
  private static final double TOLERANCE = 1e-10;

  private static final double NEGLIGIBLE = 1e-15;
  private static final int MOST_BISECTIONS = 100;

  private final DoubleUnaryOperator f;
  private final double others;
  private int bisections;
  private double sum;

  private GaussKronrod(DoubleUnaryOperator f, double others, int bisections) {
    this.f = f;
    this.others = others;
    this.bisections = bisections;
  }

  /** The integral of f by the rule alone, on each of several equal panels. */
  public static double fixed(DoubleUnaryOperator f, double from, double to, int panels) {
    GaussKronrod integral = new GaussKronrod(f, 0, 0);
    double radius = (to - from) / 2 / panels;
    for (int i = 0; i < panels; i++) {
      integral.add(from + (2 * i + 1) * radius, radius);
    }
    return integral.sum;
  }

  /**
   * The integral of f, bisected where needed.
   *
   * @param others the size of the terms to which it will be added, beside which errors are judged
   */
  public static double adaptive(DoubleUnaryOperator f, double from, double to, double others) {
    GaussKronrod integral = new GaussKronrod(f, others, MOST_BISECTIONS);
    integral.add((from + to) / 2, (to - from) / 2);
    return integral.sum;
  }

  /**
   * The area under a positive f on one side of 0, on panels that double in width.
   *
   * @param first the far end of the first panel, whose sign gives the side
   * @param rest about the most area that can lie beyond a point
   * @param others as for {@link #adaptive}
   */
  public static double outward(
      DoubleUnaryOperator f, double first, DoubleUnaryOperator rest, double others) {
    GaussKronrod integral = new GaussKronrod(f, others, MOST_BISECTIONS);
    double end = 0;
    for (double width = first; width != 0 && abs(width) < 0x1p1020; width *= 2) {
      integral.add(end + width / 2, abs(width) / 2);
      end += width;
      if (!(rest.applyAsDouble(end) > NEGLIGIBLE * (integral.sum + others))) {
        break;
      }
    }
    return integral.sum;
  }

  private void add(double middle, double radius) {
    double kronrod = CENTRE * f.applyAsDouble(middle);
    double gauss = 0;
    for (int i = 0; i < NODES.length; i++) {
      double offset = radius * NODES[i];
      double pair = f.applyAsDouble(middle - offset) + f.applyAsDouble(middle + offset);
      kronrod += KRONROD[i] * pair;
      gauss += GAUSS[i] * pair;
    }
    double area = kronrod * radius;
    if (bisections > 0 && abs(area - gauss * radius) > TOLERANCE * (others + abs(sum + area))) {
      bisections--;
      // The half nearer to 0 is usually the greater, and then sets the scale for the other.
      double half = copySign(radius / 2, middle);
      add(middle - half, radius / 2);
      add(middle + half, radius / 2);
    } else {
      sum += area;
    }
  }
}
