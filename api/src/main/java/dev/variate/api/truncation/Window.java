package dev.variate.api.truncation;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Support;
import dev.variate.api.numerics.Inversion;
import dev.variate.api.numerics.Mass;
import dev.variate.api.numerics.Measure;
import dev.variate.api.numerics.Quantiles;
import dev.variate.api.numerics.Tail;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The density, tails and quantiles of a distribution within an interval that has mass. Sampled
 * values depend on every bit of {@link #pdf}, {@link #tail} and {@link #invert}.
 *
 * @param support the part of the interval that lies in the base's support
 * @param below the greatest point whose lower tail lies outside the interval
 */
public record Window(Measure measure, Support support, double below, Mass total) {
  private static final int NEWTON_STEPS = 8;

  /** The window, unless the interval has no mass. */
  public static Optional<Window> of(Distribution base, double lower, double upper) {
    boolean discrete = base instanceof Distribution.Discrete;
    Support all = base.support();
    double least = Math.max(discrete ? Math.ceil(lower) : lower, all.lower()) + 0.0;
    double greatest = Math.min(discrete ? Math.floor(upper) : upper, all.upper()) + 0.0;
    if (least > greatest || (least == greatest && Double.isInfinite(least))) {
      return Optional.empty();
    }
    Support support = new Support(least, greatest);
    double below =
        least == all.lower()
            ? Double.NEGATIVE_INFINITY
            : discrete || Quantiles.isAtom(base, least) ? Inversion.before(least, discrete) : least;
    Measure measure = Measure.of(base, support);
    Mass total = measure.between(below, greatest);
    return total.log() > Double.NEGATIVE_INFINITY
        ? Optional.of(new Window(measure, support, below, total))
        : Optional.empty();
  }

  public Distribution base() {
    return measure.base();
  }

  boolean isDiscrete() {
    return measure.isDiscrete();
  }

  /** Whether a base that is not discrete has an atom from a to b, both included. */
  boolean hasAtom(double a, double b) {
    return base() instanceof MixedDistribution mixed
        && mixed.nextAtom(Math.nextDown(a)) <= Math.min(b, Double.MAX_VALUE);
  }

  /** The atoms from a to b, if these hold all the mass there and are few enough; otherwise none. */
  double[] onlyAtoms(Tail tail, double a, double b, int most) {
    if (!(base() instanceof MixedDistribution mixed && Quantiles.isAtom(mixed, a))) {
      return new double[0];
    }
    double[] atoms = DoubleStream.iterate(a, x -> x <= b, mixed::nextAtom).limit(most).toArray();
    double listed = Arrays.stream(atoms).skip(1).map(this::pdf).sum();
    double between = Math.abs(tail(tail, b) - tail(tail, a));
    boolean all = atoms[atoms.length - 1] == b && Math.abs(between - listed) <= 0x1p-34 * between;
    return all ? atoms : new double[0];
  }

  /** The base's mass outside the window on one side. */
  public Mass outside(Tail tail) {
    return tail.mass(base(), tail == Tail.LOWER ? below : support.upper());
  }

  /** The error that a difference of the base's tails leaves in the window's probabilities. */
  public double cancellation() {
    Mass before = outside(Tail.LOWER);
    Mass after = outside(Tail.UPPER);
    boolean complement = after.value() == 1 - base().cdf(support.upper()) && !measure.hasDensity();
    return 0x1p-52 * (before.over(after) < 1 || complement ? before : after).over(total);
  }

  /** The least interval that holds the mass: a limit that lies in a gap moves to the gap's end. */
  public Support tightSupport() {
    double lower = support.lower();
    double upper = support.upper();
    if (isEmptyAt(Tail.LOWER)) {
      double x =
          Inversion.leastNear(
              support, isDiscrete(), lower, at -> part(Tail.LOWER, at).factor() > 0);
      double first = isDiscrete() || Quantiles.isAtom(base(), x) ? x : Math.nextDown(x) + 0.0;
      lower = isGap(Tail.LOWER, first) ? Math.max(first, lower) : lower;
    }
    if (isEmptyAt(Tail.UPPER)) {
      double last =
          Inversion.leastNear(
              support, isDiscrete(), upper, at -> part(Tail.UPPER, at).factor() == 0);
      upper = isGap(Tail.UPPER, last) ? last : upper;
    }
    return new Support(Math.min(lower, upper), upper);
  }

  private boolean isEmptyAt(Tail tail) {
    double end = tail.end(support);
    double inside = isDiscrete() ? end : Math.nextAfter(end, tail.other().end(support));
    return Double.isFinite(end)
        && !Quantiles.isAtom(base(), end)
        && !(base().logPdf(inside) > Double.NEGATIVE_INFINITY);
  }

  /** Tells a gap from a tail that underflows: mass lies beyond it, or it ends at a real atom. */
  private boolean isGap(Tail tail, double end) {
    return outside(tail).factor() > 0
        || (Quantiles.isAtom(base(), end) && base().pdf(end) > 0x1p-40);
  }

  public double pdf(double x) {
    if (!support.contains(x)) {
      return Double.isNaN(x) || !measure.hasDensity() ? Double.NaN : 0;
    }
    double density = measure.density(x).over(total);
    return density > 1 && (isDiscrete() || Quantiles.isAtom(base(), x)) ? 1 : density;
  }

  public double logPdf(double x) {
    if (!support.contains(x)) {
      return StrictMath.log(pdf(x));
    }
    double log = Mass.ofLog(base().logPdf(x)).logOver(total);
    if (log > -0.5 && (isDiscrete() || Quantiles.isAtom(base(), x))) {
      // A probability near 1 keeps its digits only in what it leaves to the other values.
      double rest = tail(Tail.LOWER, Inversion.before(x, isDiscrete())) + tail(Tail.UPPER, x);
      return StrictMath.log1p(-rest) + 0.0;
    }
    return log;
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
    double at = isDiscrete() ? Math.floor(x) : x;
    return tail == Tail.LOWER ? measure.between(below, at) : measure.between(at, support.upper());
  }

  /** The quantile or the inverse survival function, for p strictly between 0 and 1. */
  public double invert(Tail tail, double p) {
    if (p > 0.5 && !isDiscrete()) {
      return invert(tail.other(), 1 - p);
    }
    double guess = polish(tail, p, guess(tail, p));
    return Inversion.leastNear(support, isDiscrete(), guess, x -> tail.reaches(tail(tail, x), p));
  }

  /** From the base's own inverse where that can tell the points apart; else from a line. */
  private double guess(Tail tail, double p) {
    double first = outside(Tail.LOWER).value();
    double last = outside(Tail.UPPER).value();
    Tail side = first <= last ? Tail.LOWER : Tail.UPPER;
    double outside = Math.min(first, last);
    double share = (side == tail ? p : 1 - p) * total.value();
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
    for (int i = 0; i < NEWTON_STEPS && support.contains(x); i++) {
      if (isDiscrete() || Quantiles.isAtom(base(), x)) {
        break;
      }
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
