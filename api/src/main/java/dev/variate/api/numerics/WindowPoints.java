package dev.variate.api.numerics;

import dev.variate.api.Support;
import java.util.ArrayList;
import java.util.List;

/** A window as weighted points in order, from which any smooth expectation is a sum. */
final class WindowPoints implements Quadrature.Judge {
  private static final int MAX_SPLITS = 4096;

  /** Without a density, the octaves of tail probability that a cdf resolves, and their cuts. */
  private static final int OCTAVES = 40;

  private static final int CUTS = 4;

  /** A point whose probability is {@code weight * exp(logScale)}. */
  record Point(double x, double weight, double logScale, double logDensity) {}

  /** What lies beyond the last point: a power tail from there, of this density times distance. */
  record Rest(Tail tail, PowerTail power, double x, double logHeight) {}

  final List<Point> points = new ArrayList<>();
  final List<Rest> rests = new ArrayList<>();
  final double centre;

  private final Window window;
  private final double scale;

  WindowPoints(Window window) {
    this.window = window;
    centre = awayFromEnds(finite(window.invert(Tail.LOWER, 0.5)));
    double spread =
        finite(window.invert(Tail.UPPER, 0.25)) / 2 - finite(window.invert(Tail.LOWER, 0.25)) / 2;
    double least = Math.max(window.isWhole() ? 1 : 0x1p-1000, 2 * Math.ulp(centre));
    scale = Math.scalb(1.0, Math.getExponent(Math.max(spread, least)));
    if (window.measure().hasDensity()) {
      List<Panel> start = new ArrayList<>();
      march(Tail.LOWER, start);
      march(Tail.UPPER, start);
      Quadrature.refine(window.measure(), start, MAX_SPLITS, this).forEach(this::add);
    } else {
      addQuantiles(Tail.LOWER);
      addQuantiles(Tail.UPPER);
    }
  }

  /** A pole may hold the median itself; panels must start far enough off to close in on it. */
  private double awayFromEnds(double x) {
    Support support = window.support();
    double margin = Math.max(0x1p20 * Math.ulp(x), 0x1p-980);
    return window.isWhole() || support.upper() - support.lower() < 4 * margin
        ? x
        : Math.min(Math.max(x, support.lower() + margin), support.upper() - margin);
  }

  private static double finite(double x) {
    return Math.min(Math.max(x, -Double.MAX_VALUE), Double.MAX_VALUE);
  }

  /** Panels that double in width, from the centre until the end or until nothing is left. */
  private void march(Tail tail, List<Panel> panels) {
    PowerTail power = PowerTail.of(window, tail, centre, scale);
    double end = tail.end(window.support());
    end = finite(window.isWhole() && tail == Tail.LOWER ? Window.before(end) : end);
    double from = centre;
    for (double distance = scale; from != end; distance *= 2) {
      double next = centre + tail.outward * distance;
      double to = tail == Tail.LOWER ? Math.max(next, end) : Math.min(next, end);
      panels.add(window.measure().panel(Math.min(from, to), Math.max(from, to)));
      from = to;
      if (distance >= power.reach()) {
        rests.add(new Rest(tail, power, to, PowerTail.height(window, tail, centre, distance)));
        return;
      }
      // Even at the greatest distance between doubles, this mass adds nothing to a fourth moment.
      if (window.logTail(tail, to) < -6000) {
        return;
      }
    }
  }

  @Override
  public double logImportance(Panel panel, Mass mass) {
    double distance = Math.max(Math.abs(panel.a() - centre), Math.abs(panel.b() - centre));
    double lever = Math.max(0, StrictMath.log(distance) - StrictMath.log(scale));
    // Capped, so that far panels of a heavy tail cannot starve the middle of splits.
    return Math.min(mass.logOver(window.total()) + 4 * lever, 0);
  }

  @Override
  public Mass corrected(Panel panel, Mass estimate) {
    Tail tail = panel.b() <= centre ? Tail.LOWER : Tail.UPPER;
    double outer = window.tail(tail, tail == Tail.LOWER ? panel.a() : panel.b());
    double inner = window.tail(tail, tail == Tail.LOWER ? panel.b() : panel.a());
    double gap = Math.abs(estimate.over(window.total()) - (inner - outer));
    double noise = (inner + 0x1p-10) * 0x1p-36 * (1 + Math.abs(window.total().log()));
    return gap > noise
        ? Mass.ofLog(StrictMath.log(inner - outer) + window.total().log())
        : estimate;
  }

  private void add(Panel panel) {
    if (!window.isWhole() && !panel.isDivisible(false) && addedPole(panel)) {
      return;
    }
    // Dividing by the total before taking logarithms keeps the terms near 1, and so their digits.
    double logSize = new Mass(panel.size(), 0).logOver(new Mass(window.total().factor(), 0));
    for (int i = 0; i < panel.points().length; i++) {
      double logDensity = panel.logDensities()[i] - window.total().logScale();
      if (Double.isFinite(logDensity)) {
        double logPdf = logDensity - StrictMath.log(window.total().factor());
        points.add(new Point(panel.points()[i], panel.weights()[i], logDensity + logSize, logPdf));
      }
    }
  }

  /** Where the density soars at an end, the last sliver is one point, weighed by the cdf. */
  private boolean addedPole(Panel panel) {
    Tail tail = panel.a() == window.support().lower() ? Tail.LOWER : Tail.UPPER;
    double end = tail == Tail.LOWER ? panel.a() : panel.b();
    if (end != tail.end(window.support())) {
      return false;
    }
    double logMass = window.logTail(tail, end - tail.outward * panel.size());
    double half = end - tail.outward * panel.size() / 2;
    double power =
        (logMass - window.logTail(tail, half))
            / StrictMath.log(panel.size() / Math.abs(end - half));
    boolean steep =
        window.pdf(end) == Double.POSITIVE_INFINITY
            || panel.mass().logOver(window.total()) > logMass + 0.01;
    if (!(steep && power > 0 && power < 0.99)) {
      return false;
    }
    double meanLogDensity =
        logMass + StrictMath.log(power) - StrictMath.log(panel.size()) + (1 - power) / power;
    double x = end - tail.outward * panel.size() * power / (1 + power);
    points.add(new Point(x, 1, logMass, meanLogDensity));
    return true;
  }

  /** Integrates over probabilities instead, which needs only the quantile. */
  private void addQuantiles(Tail tail) {
    double to = 0.5;
    for (int i = 0; i < OCTAVES * CUTS; i++) {
      double from = to - Math.scalb(0.25 / CUTS, -(i / CUTS));
      for (int j = 0; j < Panel.POINTS; j++) {
        double x = finite(window.invert(tail, from + (to - from) * Panel.node(j)));
        points.add(new Point(x, Panel.weight(j), StrictMath.log(to - from), Double.NaN));
      }
      to = from;
    }
    PowerTail power = PowerTail.of(window, tail, centre, scale);
    double x = finite(window.invert(tail, to));
    if (Double.isFinite(power.index())) {
      rests.add(new Rest(tail, power, x, StrictMath.log(to * power.index())));
    } else {
      points.add(new Point(x, 1, StrictMath.log(to), Double.NaN));
    }
  }
}
