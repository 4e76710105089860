package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import java.util.List;

/** The mass that a distribution gives to intervals, with a small relative error. */
public record Measure(Distribution base, boolean isWhole, boolean hasDensity) {
  /** A difference of tails below this share of them has lost too many digits. */
  private static final double CANCELLED = 0x1p-4;

  /** Below this, so has an upper tail that is computed as {@code 1 - cdf}. */
  private static final double COARSE = 0x1p-10;

  private static final int MAX_SPLITS = 200;

  /** The mass above a, up to and including b. */
  public Mass between(double a, double b) {
    if (!(a < b)) {
      return Mass.NONE;
    }
    Mass upToB = Tail.LOWER.of(base, b);
    Mass aboveA = Tail.UPPER.of(base, a);
    boolean low = a == Double.NEGATIVE_INFINITY || upToB.over(aboveA) <= 1;
    Mass whole = low ? upToB : aboveA;
    Mass difference = whole.minus(low ? Tail.LOWER.of(base, a) : Tail.UPPER.of(base, b));
    if (!hasDensity || Double.isInfinite(a)) {
      return difference;
    }
    double plain = whole.value();
    boolean coarse = !low && plain < COARSE && whole.logScale() == 0 && plain == 1 - base.cdf(a);
    if (!coarse && !(difference.over(whole) < CANCELLED && whole.factor() > 0)) {
      return difference;
    }
    Mass integral = integrate(a, coarse ? reach(a, b) : b);
    // An integral that missed a spike or ran out of steps shows by leaving the difference's error.
    Mass noise = coarse ? new Mass(0x1p-40, 0) : new Mass(0x1p-30, whole.log());
    double gap = Math.abs(integral.over(noise) - difference.over(noise));
    return gap <= 1 + Math.abs(noise.logScale()) * 0x1p-16 ? integral : difference;
  }

  /** The point up to b beyond which the density adds nothing to the tail above a. */
  private double reach(double a, double b) {
    double greatest = Double.NEGATIVE_INFINITY;
    double step = isWhole ? 1 : Math.max(Math.abs(a) * 0x1p-20, 0x1p-200);
    for (; a + step < b; step *= 2) {
      double share = base.logPdf(a + step) + StrictMath.log(step);
      greatest = Math.max(greatest, share);
      if (share < greatest - 45) {
        return a + step;
      }
    }
    return b;
  }

  private Mass integrate(double a, double b) {
    if (!Double.isFinite(b - a)) {
      return Mass.NONE;
    }
    Panel all = panel(a, b);
    // The rough estimate may be far too great, but not the least of it and the tail.
    Mass rough = all.mass();
    Mass tail = Tail.UPPER.of(base, a);
    Mass unit = tail.factor() > 0 && rough.over(tail) > 1 ? tail : rough;
    return Panel.total(
        Quadrature.refine(this, List.of(all), MAX_SPLITS, (panel, mass) -> mass.logOver(unit)));
  }

  Panel panel(double a, double b) {
    return Panel.of(base, isWhole, a, b);
  }
}
