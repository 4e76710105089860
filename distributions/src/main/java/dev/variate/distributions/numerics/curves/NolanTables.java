package dev.variate.distributions.numerics.curves;

import dev.variate.distributions.numerics.elementary.LogTail;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Interpolants of a log density and both log tails of {@link NolanIntegral}, over one variable. */
final class NolanTables {
  private final ChebyshevTable densities;
  private final ChebyshevTable lowerTails;
  private final ChebyshevTable upperTails;

  /** Takes {@code least} and {@code unit} as {@link ChebyshevTable} does. */
  NolanTables(
      DoubleFunction<NolanIntegral> at,
      ToDoubleFunction<NolanIntegral> logDensity,
      double least,
      double unit) {
    densities = new ChebyshevTable(y -> logDensity.applyAsDouble(at.apply(y)), least, unit, 1e-11);
    lowerTails =
        new ChebyshevTable(y -> at.apply(y).tail().logProbability(false), least, unit, 1e-13);
    upperTails =
        new ChebyshevTable(y -> at.apply(y).tail().logProbability(true), least, unit, 1e-13);
  }

  double logDensity(double y) {
    return densities.at(y);
  }

  /** A tail that is not close to 1, given which one is likely to be so. */
  LogTail tail(double y, boolean likelyUpper) {
    return LogTail.smaller(likelyUpper, upper -> (upper ? upperTails : lowerTails).at(y));
  }
}
