package dev.variate.cli.plot;

import static dev.variate.cli.plot.SvgPlot.HEIGHT;
import static dev.variate.cli.plot.SvgPlot.LEFT;
import static dev.variate.cli.plot.SvgPlot.TOP;
import static dev.variate.cli.plot.SvgPlot.format;
import static dev.variate.cli.plot.SvgPlot.text;

import dev.variate.api.Distribution;
import dev.variate.api.Observations;
import dev.variate.fit.EmpiricalCdf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Data as SVG: a histogram under the best densities, and beside it a Q-Q plot of the very best. */
public final class FitPlot {
  private static final List<String> COLOURS = List.of(SvgPlot.CURVE_COLOUR, "#047857", "#6d28d9");
  private static final int QQ_LEFT = 900;
  private static final int QQ_POINTS = 400;

  /** A fitted distribution, and its words in the legend. */
  public record Curve(String label, Distribution distribution) {}

  private FitPlot() {}

  /** The lines of the file. The curves come best first, and the first three are drawn. */
  public static List<String> lines(String title, Observations observations, List<Curve> curves) {
    EmpiricalCdf data = EmpiricalCdf.of(observations);
    int size = observations.size();
    List<Curve> drawn = curves.subList(0, Math.min(curves.size(), COLOURS.size()));
    Histogram histogram = Histogram.of(data, size, Histogram.binsFor(size, 80));
    int legendTop = TOP + HEIGHT + 54;
    List<String> lines =
        new ArrayList<>(
            SvgPlot.opening(title, QQ_LEFT + HEIGHT + 50, legendTop + 20 * drawn.size()));
    String censoring =
        observations.hasCensoring() ? "; censored ones count as Kaplan and Meier estimate" : "";
    lines.add(text(LEFT, 50, "start", "Bars: " + histogram.caption() + censoring + "."));
    lines.addAll(
        SvgPlot.panel(histogram, drawn.stream().map(Curve::distribution).toList(), COLOURS));
    for (int i = 0; i < drawn.size(); i++) {
      int y = legendTop + 20 * i;
      lines.add(
          format(
              "<path d=\"M%d %dh24\" stroke=\"%s\" stroke-width=\"3\"/>",
              LEFT, y - 4, COLOURS.get(i)));
      lines.add(text(LEFT + 32, y, "start", SvgPlot.shorten(drawn.get(i).label())));
    }
    quantiles(data, size, drawn.get(0).distribution(), lines);
    lines.add("</svg>");
    return lines;
  }

  private static void quantiles(
      EmpiricalCdf data, int size, Distribution best, List<String> lines) {
    int count = Math.min(size, QQ_POINTS);
    double reached = data.cumulative(data.size() - 1);
    double[] probabilities =
        IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count * reached).toArray();
    double[] fitted = Arrays.stream(probabilities).map(best::quantile).toArray();
    double[] observed = Arrays.stream(probabilities).map(data::quantile).toArray();
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(fitted), Arrays.stream(observed))
            .filter(Double::isFinite)
            .summaryStatistics();
    PlotAxis axis =
        PlotAxis.spanning(range.getMin(), range.getMax(), best instanceof Distribution.Discrete);
    int bottom = TOP + HEIGHT;
    lines.add(text(QQ_LEFT, 50, "start", "Q-Q plot: a good fit follows the diagonal."));
    double labelled = Double.NEGATIVE_INFINITY;
    for (double tick : axis.ticks()) {
      double along = HEIGHT * axis.share(tick);
      String label = Ticks.label(tick, axis.step());
      lines.add(
          format(
              "<path d=\"M%.1f %dv%dM%d %.1fh%d\" stroke=\"#e5e5e5\"/>",
              QQ_LEFT + along, TOP, HEIGHT, QQ_LEFT, bottom - along, HEIGHT));
      lines.add(text(QQ_LEFT - 8, bottom - along + 4, "end", label));
      // Long labels would run into each other.
      if (along - labelled > 9.0 * label.length()) {
        lines.add(text(QQ_LEFT + along, bottom + 22, "middle", label));
        labelled = along;
      }
    }
    lines.add(
        format(
            "<path d=\"M%d %dv%dh%3$dM%1$d %dl%3$d -%3$d\" fill=\"none\" stroke=\"#333\"/>",
            QQ_LEFT, TOP, HEIGHT, bottom));
    lines.add(text(QQ_LEFT + HEIGHT / 2.0, bottom + 46, "middle", "quantiles of the best fit"));
    lines.add(
        format(
            "<g transform=\"translate(%d %d) rotate(-90)\">%s</g>",
            QQ_LEFT + HEIGHT + 24,
            TOP + HEIGHT / 2,
            text(0, 0, "middle", "quantiles of the data")));
    lines.add("<g fill=\"" + COLOURS.get(0) + "\" fill-opacity=\"0.6\">");
    for (int i = 0; i < count; i++) {
      if (Double.isFinite(fitted[i])) {
        lines.add(
            format(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\"/>",
                QQ_LEFT + HEIGHT * axis.share(fitted[i]),
                bottom - HEIGHT * axis.share(observed[i])));
      }
    }
    lines.add("</g>");
  }
}
