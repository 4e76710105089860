package dev.variate.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The headline fills as bars, in colours that read on white and on dark pages. */
public final class Chart {
  private static final int WIDTH = 760;
  private static final int TOP = 52;
  private static final int BASE = 186;
  private static final int STEP = 68;
  private static final int BAR = 27;
  private static final List<String> COLOURS = List.of("#3987e5", "#d9822b");

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  /** The chart as SVG, for the latest processor that has all the headline fills. */
  public static String of(StoredResults stored) {
    Chart chart = new Chart();
    Map.Entry<String, Results> latest =
        stored.with("headline").stream()
            .filter(entry -> entry.getValue().hasMean("headline"))
            .findFirst()
            .orElseThrow();
    chart.draw(latest.getKey(), latest.getValue());
    return chart.svg.toString();
  }

  private void draw(String processor, Results results) {
    List<List<Row>> series = new ArrayList<>();
    for (int jdk : results.jdks("headline")) {
      Optional<Row> mean = results.mean("headline", jdk);
      if (mean.isPresent() && series.size() < COLOURS.size()) {
        List<Row> rows = new ArrayList<>();
        Job.HEADLINE.forEach(
            job -> results.find("headline", jdk, job.expression()).ifPresent(rows::add));
        rows.add(mean.get());
        series.add(rows);
      }
    }
    double most = series.stream().flatMap(List::stream).mapToDouble(Row::ratio).max().orElse(4);
    double unit = (BASE - TOP) / Math.max(most, 1);
    String title = "Filling an array: times as fast as the best of Commons RNG and the JDK";
    line(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='212' viewBox='0 0 %d 212'"
            + " role='img' font-family='sans-serif' font-size='11' fill='#7a828c'>",
        WIDTH, WIDTH);
    line("<title>%s</title>", title);
    line("<text x='8' y='18' font-size='14' font-weight='bold'>%s</text>", title);
    for (int s = 0; s < series.size(); s++) {
      String colour = COLOURS.get(s);
      int legend = WIDTH - 136 + 68 * s;
      line("<rect x='%d' y='9' width='10' height='10' fill='%s'/>", legend, colour);
      line("<text x='%d' y='18'>JDK %d</text>", legend + 14, series.get(s).get(0).jdk());
      for (int i = 0; i < series.get(s).size(); i++) {
        double ratio = series.get(s).get(i).ratio();
        double x = centre(i) + (s - series.size() / 2.0) * (BAR + 1);
        double top = BASE - ratio * unit;
        line(
            "<rect x='%.1f' y='%.1f' width='%d' height='%.1f' fill='%s'/>",
            x, top, BAR, ratio * unit, colour);
        line(
            "<text x='%.1f' y='%.1f' text-anchor='middle'>%.1f</text>",
            x + BAR / 2.0, top - 4, Math.floor(ratio * 10) / 10);
      }
    }
    for (int i = 0; i <= Job.HEADLINE.size(); i++) {
      boolean mean = i == Job.HEADLINE.size();
      line(
          "<text x='%d' y='%d' text-anchor='middle'%s>%s</text>",
          centre(i),
          BASE + 16,
          mean ? " font-weight='bold'" : "",
          mean ? "geo. mean" : Job.HEADLINE.get(i).name());
    }
    line("<path d='M8 %.1fH%d' stroke='#7a828c' stroke-dasharray='4 3'/>", BASE - unit, WIDTH - 6);
    line("<text x='8' y='35'>%s. The dashed line is the fastest peer.</text>", processor);
    line("</svg>");
  }

  private static int centre(int index) {
    return 8 + STEP * index + STEP / 2;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency.
  private void line(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
