package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * The density, tails and quantiles of a distribution within an interval that has mass.
 *
 * @param support the part of the interval where values can lie
 * @param below the greatest point whose lower tail lies outside the interval
 */
public record Window(Measure measure, Support support, double below, Mass total) {
  private static final int NEWTON_STEPS = 8;

  /** The window, unless the interval has no mass. */
  public static Optional<Window> of(Distribution base, double lower, double upper) {
    boolean whole = base instanceof Distribution.Discrete;
    Support all = base.support();
    double least = Math.max(whole ? Math.ceil(lower) : lower, all.lower()) + 0.0;
    double greatest = Math.min(whole ? Math.floor(upper) : upper, all.upper()) + 0.0;
    if (least > greatest || (least == greatest && Double.isInfinite(least))) {
      return Optional.empty();
    }
    Support support = new Support(least, greatest);
    double below = least == all.lower() ? Double.NEGATIVE_INFINITY : whole ? before(least) : least;
    Measure measure =
        new Measure(base, whole, !Double.isNaN(base.logPdf(Inversion.inside(support))));
    Mass total = measure.between(below, greatest);
    return total.log() > Double.NEGATIVE_INFINITY
        ? Optional.of(new Window(measure, support, below, total))
        : Optional.empty();
  }

  /** The whole number before this one. */
  static double before(double whole) {
    return Math.min(whole - 1, Math.nextDown(whole));
  }

  public Distribution base() {
    return measure.base();
  }

  public boolean isWhole() {
    return measure.isWhole();
  }

  public double mass() {
    return total.value();
  }

  public double pdf(double x) {
    if (!support.contains(x)) {
      return Double.isNaN(x) || !measure.hasDensity() ? Double.NaN : 0;
    }
    double plain = base().pdf(x);
    double density =
        plain > Mass.LEAST_PLAIN && Double.isFinite(plain)
            ? new Mass(plain, 0).over(total)
            : Mass.ofLog(base().logPdf(x)).over(total);
    return isWhole() ? Math.min(density, 1) : density;
  }

  public double logPdf(double x) {
    if (!support.contains(x)) {
      return StrictMath.log(pdf(x));
    }
    double log = Mass.ofLog(base().logPdf(x)).logOver(total);
    return isWhole() ? Math.min(log, 0) : log;
  }

  /** The cdf or the survival function. The larger of the two is 1 less the other. */
  public double tail(Tail tail, double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    double share = part(tail, x).over(total);
    return share <= 0.5 ? share : Math.max(0.5, 1 - part(tail.other(), x).over(total));
  }

  public double logTail(Tail tail, double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    Mass part = part(tail, x);
    return part.over(total) <= 0.5
        ? part.logOver(total)
        : StrictMath.log1p(-Math.min(0.5, part(tail.other(), x).over(total))) + 0.0;
  }

  private Mass part(Tail tail, double x) {
    if (x < support.lower() || x >= support.upper()) {
      return (x < support.lower()) == (tail == Tail.LOWER) ? Mass.NONE : total;
    }
    double at = isWhole() ? Math.floor(x) : x;
    return tail == Tail.LOWER ? measure.between(below, at) : measure.between(at, support.upper());
  }

  /** The quantile or the inverse survival function. */
  public double invert(Tail tail, double p) {
    if (!(p > 0 && p < 1)) {
      return p == 0 ? tail.end(support) : p == 1 ? tail.other().end(support) : Double.NaN;
    }
    if (p > 0.5 && !isWhole()) {
      return invert(tail.other(), 1 - p);
    }
    DoublePredicate reached =
        tail == Tail.LOWER ? x -> tail(tail, x) >= p : x -> tail(tail, x) <= p;
    return Inversion.leastNear(support, isWhole(), polish(tail, p, guess(tail, p)), reached);
  }

  /** From the base's own inverse where that can tell the points apart; else from a line. */
  private double guess(Tail tail, double p) {
    double first = Tail.LOWER.of(base(), below).value();
    double last = Tail.UPPER.of(base(), support.upper()).value();
    Tail side = first <= last ? Tail.LOWER : Tail.UPPER;
    double outside = Math.min(first, last);
    double share = (side == tail ? p : 1 - p) * mass();
    if (share > Math.max(outside * 0x1p-30, Mass.LEAST_PLAIN)) {
      return side.invert(base(), Math.min(1, outside + share));
    }
    double end = tail.end(support);
    double density = pdf(end);
    if (density >= pdf(tail.other().end(support)) / 2) {
      return end - tail.outward * p / density;
    }
    // Far out, a tail falls about exponentially from its inner end.
    end = tail.other().end(support);
    return end - tail.outward * StrictMath.log(p) / pdf(end);
  }

  /** Newton steps on the logarithm of the tail. They only save work: a search decides. */
  private double polish(Tail tail, double p, double guess) {
    double x = guess;
    for (int i = 0; i < NEWTON_STEPS && !isWhole() && support.contains(x); i++) {
      Mass part = part(tail, x);
      double excess = part.logOver(total) - StrictMath.log(p);
      double next = x + tail.outward * excess * part.over(Mass.ofLog(base().logPdf(x)));
      if (!support.contains(next) || next == x) {
        break;
      }
      x = next;
      if (Math.abs(excess) < 0x1p-26) {
        break;
      }
    }
    return x;
  }
}
