package dev.variate.fit.estimators;

import static org.hipparchus.util.FastMath.log;
import static org.hipparchus.util.FastMath.log1p;

import dev.variate.api.Observations;

/** Logarithms relative to one of the values, which keep the digits of data with a large offset. */
final class LogRatios {
  private LogRatios() {}

  /** log(x / reference) for each value; negative infinity for one that is not positive. */
  static double[] of(Observations data, double reference) {
    double[] logs = new double[data.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = of(Math.max(0, data.value(i)), reference);
    }
    return logs;
  }

  private static double of(double x, double reference) {
    double ratio = x / reference;
    if (Math.abs(ratio - 1) < 0x1p-6) {
      return log1p((x - reference) / reference);
    }
    boolean inRange = ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE;
    return inRange ? log(ratio) : log(x) - log(reference);
  }
}
