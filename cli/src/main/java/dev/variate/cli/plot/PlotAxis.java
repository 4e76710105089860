package dev.variate.cli.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A range of values. Its ends are held halved, so that its length cannot overflow. */
record PlotAxis(double halfLow, double halfHigh, boolean whole) {
  /** Leaves out the outer 1% on a side where a heavy tail would squeeze the rest. */
  static PlotAxis of(double[] values, boolean whole) {
    double[] sorted =
        Arrays.stream(values).filter(Double::isFinite).map(x -> x / 2).sorted().toArray();
    if (sorted.length == 0) {
      return new PlotAxis(-1, 1, whole);
    }
    int last = sorted.length - 1;
    double innerLow = sorted[last / 100];
    double innerHigh = sorted[last - last / 100];
    double reach = innerHigh > innerLow ? innerHigh - innerLow : Double.POSITIVE_INFINITY;
    double low = sorted[0] < innerLow - reach ? innerLow : sorted[0];
    double high = sorted[last] > innerHigh + reach ? innerHigh : sorted[last];
    return spanning(2 * low, 2 * high, whole);
  }

  /** These values, with a margin. */
  static PlotAxis spanning(double least, double greatest, boolean whole) {
    double low = least / 2;
    double high = greatest / 2;
    double margin =
        Math.max(high > low ? (high - low) / 30 : 0.5, whole ? 0.25 : 8 * Math.ulp(high));
    return new PlotAxis(low - margin, high + margin, whole);
  }

  /** From 0 to 1 within the range. */
  double share(double value) {
    return (value / 2 - halfLow) / (halfHigh - halfLow);
  }

  double step() {
    double step = Ticks.roundUp((halfHigh - halfLow) / 3.5);
    return whole ? Math.max(1, Math.floor(step)) : step;
  }

  double[] ticks() {
    double first = Math.ceil(halfLow / step() * 2);
    return IntStream.range(0, 20)
        .mapToDouble(i -> (first + i) * step())
        .filter(tick -> share(tick) >= 0 && share(tick) <= 1)
        .toArray();
  }
}
