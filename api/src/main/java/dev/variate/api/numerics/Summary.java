package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.api.numerics.WindowPoints.Point;
import dev.variate.api.numerics.WindowPoints.Rest;
import java.util.List;
import java.util.stream.DoubleStream;

/** The numbers that summarise a window, from its weighted points. */
public record Summary(
    double mean,
    double standardDeviation,
    double skewness,
    double kurtosis,
    double entropy,
    double mode) {

  /** The summary of any distribution that has a cdf. It costs milliseconds, so keep it. */
  public static Summary of(Distribution d) {
    return of(Window.of(d, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).orElseThrow());
  }

  /** The square of the standard deviation. */
  public double variance() {
    return standardDeviation * standardDeviation;
  }

  public static Summary of(Window window) {
    Support support = window.support();
    if (support.lower() == support.upper()) {
      double entropy = window.isWhole() ? 0 : Double.NEGATIVE_INFINITY;
      return new Summary(support.lower(), 0, Double.NaN, Double.NaN, entropy, support.lower());
    }
    WindowPoints all = new WindowPoints(window);
    double mass = moment(all, 0, 0, 1);
    double shift = moment(all, 1, 0, 1) / mass;
    double deviation = Math.abs(shift);
    if (Double.isFinite(shift)) {
      double unit =
          all.points.stream().mapToDouble(p -> Math.abs(root(all, p, 2, shift))).max().orElse(0);
      deviation = unit == 0 ? 0 : unit * Math.sqrt(moment(all, 2, shift, unit) / mass);
    }
    boolean spread = deviation > 0 && Double.isFinite(deviation);
    boolean dense = window.measure().hasDensity();
    return new Summary(
        Math.min(Math.max(all.centre + shift, support.lower()), support.upper()),
        deviation,
        spread ? moment(all, 3, shift, deviation) / mass : Double.NaN,
        spread ? moment(all, 4, shift, deviation) / mass - 3 : Double.NaN,
        dense ? entropy(window, all, mass) : Double.NaN,
        dense ? mode(window, all.points) : Double.NaN);
  }

  /** The expected power of the distance from the centre plus the shift, in the given unit. */
  private static double moment(WindowPoints all, int order, double shift, double unit) {
    // A stream's sum is compensated.
    double sum = all.points.stream().mapToDouble(p -> term(all, p, order, shift, unit)).sum();
    for (Rest rest : all.rests) {
      if (order > 0 && rest.power().diverges(order)) {
        sum += power(rest.tail().outward, order) * Double.POSITIVE_INFINITY;
      } else if (rest.power().index() > order) {
        double weight = 1 / (rest.power().index() - order);
        sum += term(all, new Point(rest.x(), weight, rest.logHeight(), 0), order, shift, unit);
      }
    }
    return sum;
  }

  private static double term(WindowPoints all, Point point, int order, double shift, double unit) {
    return point.weight()
        * (order == 0
            ? StrictMath.exp(point.logScale())
            : power(root(all, point, order, shift) / unit, order));
  }

  /** The root of a term, which stays in range when its probability or its distance would not. */
  private static double root(WindowPoints all, Point point, int order, double shift) {
    double share = StrictMath.exp(point.logScale() / order);
    return share == 0 ? 0 : share * (point.x() - all.centre - shift);
  }

  private static double power(double x, int order) {
    return order == 1 ? x : x * power(x, order - 1);
  }

  private static double entropy(Window window, WindowPoints all, double mass) {
    double sum =
        all.points.stream()
            .mapToDouble(p -> p.weight() * StrictMath.exp(p.logScale()) * p.logDensity())
            .sum();
    for (Rest rest : all.rests) {
      double index = rest.power().index();
      double share = StrictMath.exp(rest.logHeight()) / index;
      sum += share > 0 ? share * (window.logPdf(rest.x()) - 1 - 1 / index) : 0;
    }
    return StrictMath.log(mass) - sum / mass;
  }

  /** An end of the window, unless the density is clearly greater somewhere inside. */
  private static double mode(Window window, List<Point> points) {
    double noise = 0x1p-48 * (1 + Math.abs(window.total().log()));
    double tie = window.isWhole() ? noise : 0;
    int best = 0;
    for (int i = 1; i < points.size(); i++) {
      best = points.get(i).logDensity() > points.get(best).logDensity() + tie ? i : best;
    }
    Support support = window.support();
    DoubleStream inside =
        points.isEmpty()
            ? DoubleStream.empty()
            : DoubleStream.of(
                points.get(best).x(),
                climb(
                    window,
                    points.get(Math.max(best - 2, 0)).x(),
                    points.get(Math.min(best + 2, points.size() - 1)).x()));
    double mode = support.lower();
    // Whole numbers that tie go by order; a point a rounding short of the upper end yields to it.
    DoubleStream others = DoubleStream.concat(DoubleStream.of(support.upper()), inside);
    for (double x : (window.isWhole() ? others.sorted() : others).toArray()) {
      if (Double.isInfinite(mode) || window.logPdf(x) > window.logPdf(mode) + noise) {
        mode = x;
      }
    }
    return mode;
  }

  /** Ternary search for the peak between two points. */
  private static double climb(Window window, double low, double high) {
    for (int i = 0; i < 100; i++) {
      double third = window.isWhole() ? Math.floor((high - low) / 3) : (high - low) / 3;
      if (window.logPdf(low + third) < window.logPdf(high - third)) {
        low += window.isWhole() ? third + 1 : third;
      } else {
        high -= window.isWhole() && high > low ? third + 1 : third;
      }
    }
    return low;
  }
}
