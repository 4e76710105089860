package dev.variate.cli.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pairs of values as SVG. Equal points share a dot, whose area shows their number. */
public final class ScatterPlot {
  /** More dots than this make a file that viewers are slow to open. */
  public static final int MAX_POINTS = 200_000;

  private static final int LEFT = 100;
  private static final int TOP = 70;
  private static final int SIDE = 560;

  private record Point(double x, double y) {}

  private ScatterPlot() {}

  /** The values along one axis, and its label. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Series(String label, double[] values, boolean whole) {}

  /** The lines of the file, for two series of one length. */
  public static List<String> lines(String title, Series first, Series second) {
    double[] xs = first.values();
    double[] ys = second.values();
    int count = xs.length;
    PlotAxis across = PlotAxis.of(xs, first.whole());
    PlotAxis up = PlotAxis.of(ys, second.whole());
    Map<Point, Integer> points = new LinkedHashMap<>();
    int outside = 0;
    for (int i = 0; i < count; i++) {
      Point point = new Point(across.share(xs[i]), up.share(ys[i]));
      if (point.x() >= 0 && point.x() <= 1 && point.y() >= 0 && point.y() <= 1) {
        points.merge(point, 1, Integer::sum);
      } else {
        outside++;
      }
    }

    List<String> lines = new ArrayList<>();
    lines.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"720\" height=\"690\" viewBox=\"0 0 720 690\" font-family=\"sans-serif\" font-size=\"13\" fill=\"#333\">");
    lines.add("<title>" + SvgPlot.escape(title) + "</title>");
    lines.add("<rect width=\"720\" height=\"690\" fill=\"white\"/>");
    lines.add(
        SvgPlot.text(LEFT, 28, "start", SvgPlot.shorten(title))
            .replace("<text", "<text font-size=\"" + (title.length() > 70 ? 11 : 15) + '"'));
    lines.add(
        SvgPlot.text(
            LEFT,
            50,
            "start",
            count
                + " points"
                + (outside > 0 ? ", " + outside + " of them beyond the axes." : ".")
                + (points.size() < count - outside
                    ? " A dot's area shows how many it stands for."
                    : "")));
    axes(across, up, lines);
    lines.add(
        SvgPlot.text(LEFT + SIDE / 2.0, TOP + SIDE + 44, "middle", SvgPlot.shorten(first.label())));
    lines.add(
        SvgPlot.text(-TOP - SIDE / 2.0, 20, "middle", SvgPlot.shorten(second.label()))
            .replace("<text", "<text transform=\"rotate(-90)\""));
    dots(points, lines);
    lines.add("</svg>");
    return lines;
  }

  private static void axes(PlotAxis across, PlotAxis up, List<String> lines) {
    for (double tick : across.ticks()) {
      double x = LEFT + SIDE * across.share(tick);
      lines.add(SvgPlot.format("<path d=\"M%.1f %dv%d\" stroke=\"#e5e5e5\"/>", x, TOP, SIDE));
      lines.add(SvgPlot.text(x, TOP + SIDE + 20, "middle", Ticks.label(tick, across.step())));
    }
    for (double tick : up.ticks()) {
      double y = TOP + SIDE * (1 - up.share(tick));
      lines.add(SvgPlot.format("<path d=\"M%d %.1fh%d\" stroke=\"#e5e5e5\"/>", LEFT, y, SIDE));
      lines.add(SvgPlot.text(LEFT - 8, y + 4, "end", Ticks.label(tick, up.step())));
    }
    lines.add(
        SvgPlot.format(
            "<path d=\"M%d %dv%dh%d\" fill=\"none\" stroke=\"#333\"/>", LEFT, TOP, SIDE, SIDE));
  }

  private static void dots(Map<Point, Integer> points, List<String> lines) {
    int most = points.values().stream().max(Integer::compare).orElse(1);
    double radius = Math.min(points.size() > 1000 ? 1.7 : 3, 16 / Math.sqrt(most));
    lines.add(
        "<g fill=\"#1e4f86\" fill-opacity=\"" + (points.size() > 1000 ? "0.4" : "0.8") + "\">");
    points.forEach(
        (point, count) ->
            lines.add(
                SvgPlot.format(
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.2f\"/>",
                    LEFT + SIDE * point.x(),
                    TOP + SIDE * (1 - point.y()),
                    Math.max(0.8, radius * Math.sqrt(count)))));
    lines.add("</g>");
  }
}
