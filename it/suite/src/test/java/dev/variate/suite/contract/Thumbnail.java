package dev.variate.suite.contract;

import static java.util.stream.Collectors.joining;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.registry.VectorGenerator;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The catalog's small SVG pictures. They have no background and one blue, whose contrast is about 4
 * to 1 with both a white and a nearly black page.
 */
final class Thumbnail {
  private static final String BLUE = "#3b82d6";

  /** The drawing area, in quarters of a pixel so that coordinates can be integers. */
  private static final int WIDTH = 400;

  private static final int HEIGHT = 160;
  private static final int MARGIN = 8;
  private static final int STEPS = 80;
  private static final int MAX_STEMS = 20;
  private static final int POINTS = 128;

  private Thumbnail() {}

  /** The density as a curve, and the probabilities of atoms as stems on a scale of their own. */
  static String of(Distribution distribution) {
    Range range = Range.shown(distribution);
    String axis = "<path d=\"M0 %dh%d\" stroke-width=\"3\"/>".formatted(HEIGHT, WIDTH);
    return svg(WIDTH, HEIGHT, axis + curve(distribution, range) + stems(distribution, range));
  }

  /** A scatter plot of the first two coordinates. */
  static String of(VectorGenerator generator) {
    double[][] points = Stream.generate(generator::next).limit(POINTS).toArray(double[][]::new);
    Range across = Range.of(Arrays.stream(points).mapToDouble(point -> point[0]));
    Range up = Range.of(Arrays.stream(points).mapToDouble(point -> point[1]));
    int side = 3 * HEIGHT / 2;
    String dots =
        Arrays.stream(points)
            .map(p -> "M" + across.scale(p[0], side) + " " + (side - up.scale(p[1], side)) + "h0")
            .distinct()
            .collect(joining());
    return svg(side, side, "<path d=\"%s\" stroke-width=\"9\"/>".formatted(dots));
  }

  private static String curve(Distribution distribution, Range range) {
    if (distribution instanceof Distribution.Discrete) {
      return "";
    }
    // The mean density of each step is finite at a pole and at an atom, where the pdf misleads.
    double[] heights =
        IntStream.range(0, STEPS)
            .mapToDouble(i -> continuousMass(distribution, range.at(i), range.at(i + 1)))
            .toArray();
    double top = Arrays.stream(heights).max().orElseThrow();
    if (top < 1e-9) {
      return "";
    }
    int step = WIDTH / STEPS;
    String points =
        IntStream.range(0, STEPS)
            .mapToObj(i -> " " + (i * step + step / 2) + " " + (HEIGHT - height(heights[i], top)))
            .collect(joining());
    return "<path d=\"M%d %d%sV%d\" fill-opacity=\".25\" stroke-width=\"6\"/>"
        .formatted(step / 2, HEIGHT, points, HEIGHT);
  }

  private static double continuousMass(Distribution distribution, double from, double to) {
    double atoms = atoms(distribution, from, to).map(distribution::pdf).sum();
    return distribution.cdf(to) - distribution.cdf(Math.nextDown(from)) - atoms;
  }

  private static String stems(Distribution distribution, Range range) {
    double[] atoms = atoms(distribution, range.low, range.high).toArray();
    double top = Arrays.stream(atoms).map(distribution::pdf).max().orElse(0);
    String stems =
        Arrays.stream(atoms)
            .mapToObj(
                x ->
                    "M"
                        + range.scale(x, WIDTH)
                        + " "
                        + HEIGHT
                        + "v-"
                        + height(distribution.pdf(x), top))
            .collect(joining());
    return stems.isEmpty() ? "" : "<path d=\"%s\" stroke-width=\"12\"/>".formatted(stems);
  }

  private static DoubleStream atoms(Distribution distribution, double from, double to) {
    DoubleUnaryOperator next;
    if (distribution instanceof MixedDistribution mixed) {
      next = mixed::nextAtom;
    } else if (distribution instanceof Distribution.Discrete) {
      next = x -> Math.floor(x) + 1;
    } else {
      return DoubleStream.empty();
    }
    return DoubleStream.iterate(next.applyAsDouble(Math.nextDown(from)), x -> x <= to, next)
        .filter(x -> distribution.pdf(x) > 0);
  }

  private static long height(double value, double top) {
    return Math.round(HEIGHT * value / top);
  }

  private static String svg(int width, int height, String paths) {
    int outerWidth = width + 2 * MARGIN;
    int outerHeight = height + 2 * MARGIN;
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="-%d -%d %d %d" \
        fill="%s" stroke="%s" stroke-linecap="round" stroke-linejoin="round">%s</svg>
        """
        .formatted(
            outerWidth / 4,
            outerHeight / 4,
            MARGIN,
            MARGIN,
            outerWidth,
            outerHeight,
            BLUE,
            BLUE,
            paths);
  }

  private record Range(double low, double high) {
    static Range of(DoubleStream values) {
      DoubleSummaryStatistics summary = values.summaryStatistics();
      return new Range(summary.getMin(), summary.getMax());
    }

    /** The support, less the tails that would squeeze the body into a corner. */
    static Range shown(Distribution distribution) {
      double median = distribution.median();
      double reach = 5 * (distribution.quantile(0.75) - distribution.quantile(0.25));
      double low = distribution.support().lower();
      double high = distribution.support().upper();
      if (distribution instanceof Distribution.Discrete) {
        low = distribution.quantile(0.002);
        high = Math.min(distribution.isf(0.002), low + MAX_STEMS - 1);
        return new Range(low - 0.5, high + 0.5);
      }
      if (Double.isInfinite(low)) {
        low = Math.max(distribution.quantile(0.001), median - reach);
      }
      if (Double.isInfinite(high)) {
        // A density with an infinite mean has its peak far below its upper quartile.
        double cut =
            Double.isInfinite(distribution.mean()) ? distribution.quantile(0.7) : median + reach;
        high = Math.min(distribution.isf(0.001), cut);
      }
      return new Range(low, high);
    }

    double at(int step) {
      return low + (high - low) * step / STEPS;
    }

    long scale(double x, int length) {
      return Math.round(length * (x - low) / (high - low));
    }
  }
}
