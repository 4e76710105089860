package dev.variate.cli.plot;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A histogram as SVG, scaled as a density, with the distribution's own density over it. Atoms stand
 * as stems, on a scale of probability at the right.
 */
public final class SvgPlot {
  static final int LEFT = 80;
  static final int TOP = 70;
  private static final int WIDTH = 680;
  static final int HEIGHT = 360;
  private static final int CURVE_POINTS = 680;
  private static final int TITLE_LENGTH = 84;
  private static final String STEM_COLOUR = "#1e4f86";
  static final String CURVE_COLOUR = "#c2410c";

  private final Histogram histogram;
  private final List<String> lines = new ArrayList<>();
  private final double left;
  private final double span;
  private final double top;
  private final double topMass;
  private final Support support;

  private SvgPlot(Histogram histogram, List<Distribution> curves) {
    this.histogram = histogram;
    this.support = curves.isEmpty() || histogram.whole ? Support.REAL : curves.get(0).support();
    // A bar of whole numbers is centred on them.
    this.left = histogram.start - (histogram.whole ? 0.5 : 0);
    this.span = histogram.width * histogram.counts.length;
    double tallest =
        IntStream.range(0, histogram.counts.length).mapToDouble(this::density).max().orElse(0);
    // A peak far above the bars, as at a pole, would flatten them.
    this.top =
        1.15
            * curves.stream()
                .filter(curve -> !(curve instanceof MixedDistribution) && !isBlurred())
                .mapToDouble(curve -> curve.pdf(curve.mode()))
                .filter(peak -> peak < 2 * tallest)
                .reduce(tallest, Math::max);
    Atoms atoms = histogram.atoms;
    double drawn = (double) Arrays.stream(atoms.counts).max().orElse(0) / histogram.total;
    this.topMass = 1.15 * Math.max(drawn, Arrays.stream(atoms.masses).max().orElse(0));
  }

  /** Whether a bar holds several atoms, so that no curve of the density would match it. */
  private boolean isBlurred() {
    return histogram.atoms.leavesSome || (histogram.whole && histogram.width > 1);
  }

  /** The lines of the file. */
  public static List<String> lines(
      String title, Histogram histogram, @Nullable Distribution distribution) {
    SvgPlot plot = new SvgPlot(histogram, distribution == null ? List.of() : List.of(distribution));
    plot.lines.addAll(opening(title, 800, 480));
    plot.axes();
    String caption = histogram.caption() + ".";
    if (histogram.hasBars()) {
      plot.bars();
      boolean drawn = distribution != null && plot.density(distribution, CURVE_COLOUR);
      caption = "Bars: " + caption + (drawn ? " Red: the exact density." : "");
    }
    if (plot.topMass > 0) {
      plot.stems();
      if (histogram.hasBars()) {
        plot.lines.add(
            text(
                LEFT,
                66,
                "start",
                "Stems: the probabilities of atoms, on the scale at the right."));
      } else {
        caption += " Red: the exact probabilities.";
      }
    }
    plot.lines.add(text(LEFT, 50, "start", caption));
    plot.add("</svg>");
    return plot.lines;
  }

  /** The start of a file of this size, with its title. */
  static List<String> opening(String title, int width, int height) {
    return List.of(
        format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"13\" fill=\"#333\">",
            width, height),
        "<title>" + escape(title) + "</title>",
        format("<rect width=\"%d\" height=\"%d\" fill=\"white\"/>", width, height),
        text(LEFT, 28, "start", shorten(title)).replace("<text", "<text font-size=\"15\""));
  }

  /** Axes, bars and a density in each colour, as part of a larger file. The first lies on top. */
  static List<String> panel(
      Histogram histogram, List<Distribution> densities, List<String> colours) {
    SvgPlot plot = new SvgPlot(histogram, densities);
    plot.axes();
    plot.bars();
    for (int i = densities.size() - 1; i >= 0; i--) {
      plot.density(densities.get(i), colours.get(i));
    }
    return plot.lines;
  }

  private void axes() {
    double leftTop = histogram.hasBars() ? top : topMass;
    double yStep = Ticks.roundUp(leftTop / 6);
    for (int i = 0; i * yStep <= leftTop; i++) {
      double y = y(i * yStep, leftTop);
      add(
          format(
              "<path d=\"M%d %.1fh%d\" stroke=\"%s\"/>",
              LEFT, y, WIDTH, i == 0 ? "#333" : "#e5e5e5"));
      add(text(LEFT - 8, y + 4, "end", Ticks.label(i * yStep, yStep)));
    }
    double xStep = Ticks.roundUp(span / 8);
    xStep = histogram.whole ? Math.max(1, Math.floor(xStep)) : xStep;
    double first = Math.ceil(left / xStep) * xStep;
    for (int i = 0; first - left + i * xStep <= span * 1.0001; i++) {
      double x = x(first + i * xStep);
      add(format("<path d=\"M%.1f %dv5\" stroke=\"#333\"/>", x, TOP + HEIGHT));
      add(text(x, TOP + HEIGHT + 22, "middle", Ticks.label(first + i * xStep, xStep)));
    }
  }

  private void bars() {
    add("<g fill=\"#93b8dd\">");
    for (int bin = 0; bin < histogram.counts.length; bin++) {
      double y = y(density(bin));
      double width = WIDTH * (barWidth(bin) / span);
      add(
          format(
              "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"/>",
              x(barStart(bin)) + 0.04 * width, y, 0.92 * width, TOP + HEIGHT - y));
    }
    add("</g>");
  }

  private void stems() {
    Atoms atoms = histogram.atoms;
    for (int i = 0; i < atoms.values.length; i++) {
      if (atoms.counts[i] > 0) {
        double x = x(atoms.values[i]);
        add(
            format(
                "<path d=\"M%.1f %dV%.1f\" stroke=\"%s\" stroke-width=\"4\"/>",
                x,
                TOP + HEIGHT,
                y((double) atoms.counts[i] / histogram.total, topMass),
                STEM_COLOUR));
        dot(x, y(atoms.masses[i], topMass), CURVE_COLOUR);
      }
    }
    double step = Ticks.roundUp(topMass / 6);
    for (int i = 0; histogram.hasBars() && i * step <= topMass; i++) {
      String label =
          text(LEFT + WIDTH + 6, y(i * step, topMass) + 4, "start", Ticks.label(i * step, step));
      add(label.replace("<text", "<text fill=\"" + STEM_COLOUR + "\""));
    }
  }

  private void dot(double x, double y, String colour) {
    add(format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\"/>", x, y, colour));
  }

  private double barStart(int bin) {
    return Math.max(left + bin * histogram.width, support.lower());
  }

  /** A bar ends with the support, or its height would fall short of the density there. */
  private double barWidth(int bin) {
    double inside = Math.min(left + (bin + 1) * histogram.width, support.upper()) - barStart(bin);
    return inside > histogram.width / 20 ? inside : histogram.width;
  }

  /** Draws dots for single whole numbers and else a curve; false if there is no density. */
  private boolean density(Distribution distribution, String colour) {
    boolean dots = histogram.whole && histogram.width == 1;
    int points = dots || isBlurred() ? histogram.counts.length : CURVE_POINTS;
    StringBuilder curve = new StringBuilder();
    for (int i = 0; i < points; i++) {
      double at = left + span * ((i + 0.5) / points);
      at =
          distribution instanceof MixedDistribution mixed && mixed.mass(at) > 0
              ? Math.nextUp(at)
              : at;
      double density =
          isBlurred()
              ? barDensity(distribution, i)
              : distribution.pdf(histogram.whole ? Math.rint(at) : at);
      if (Double.isNaN(density)) {
        return false;
      }
      if (dots) {
        dot(x(at), y(density), colour);
      } else {
        curve.append(format("%.1f,%.1f ", x(at), y(density)));
      }
    }
    if (!dots) {
      add(
          format(
              "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>",
              curve, colour));
    }
    return true;
  }

  /** The exact height of a bar, which leaves out the atoms that have stems. */
  private double barDensity(Distribution distribution, int bin) {
    double from = histogram.edge(bin);
    double to = histogram.edge(bin + 1);
    double mass = distribution.cdf(Math.nextDown(to)) - distribution.cdf(Math.nextDown(from));
    Atoms atoms = histogram.atoms;
    for (int i = 0; i < atoms.values.length; i++) {
      mass -= atoms.values[i] >= from && atoms.values[i] < to ? atoms.masses[i] : 0;
    }
    return Math.max(0, mass) / barWidth(bin);
  }

  private double density(int bin) {
    return (double) histogram.counts[bin] / histogram.total / barWidth(bin);
  }

  private double x(double value) {
    return LEFT + WIDTH * ((value - left) / span);
  }

  private double y(double density) {
    return y(density, top);
  }

  private static double y(double value, double top) {
    return TOP + HEIGHT * (1 - Math.min(1, value / top));
  }

  private void add(String line) {
    lines.add(line);
  }

  static String text(double x, double y, String anchor, String text) {
    return format(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String shorten(String title) {
    return title.codePointCount(0, title.length()) <= TITLE_LENGTH
        ? title
        : title.substring(0, title.offsetByCodePoints(0, TITLE_LENGTH - 3)) + "...";
  }

  /** Also replaces the characters that XML cannot hold at all. */
  static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", "?")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
