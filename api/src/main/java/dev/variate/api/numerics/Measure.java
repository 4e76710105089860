package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The mass that a distribution gives to intervals, with a small relative error: a difference of
 * tails, or where that cancels, an integral of the density. Sampled values depend on these bits.
 */
public record Measure(Distribution base, boolean isDiscrete, boolean hasDensity) {
  /** A difference below this share of the larger tail has lost too many digits. */
  private static final double CANCELLED = 0x1p-4;

  /** An upper tail that is computed as {@code 1 - cdf} has lost too many digits below this. */
  private static final double LEAST_COMPLEMENT = 0x1p-10;

  private static final int MAX_SPLITS = 200;

  /** The logarithm of a relative error that no double would show. */
  private static final double NEGLIGIBLE = -39;

  private record Integral(Mass value, Mass error) {}

  private record Split(Panel left, Panel right, double logError) {}

  /** The measure of a distribution, whose density is looked for within the given interval. */
  public static Measure of(Distribution d, Support within) {
    boolean hasDensity = !Double.isNaN(d.logPdf(Inversion.inside(within)));
    return new Measure(d, d instanceof Distribution.Discrete, hasDensity);
  }

  /** Whether the distribution has atoms or breakpoints that quadrature must step between. */
  public boolean isPiecewise() {
    return base instanceof Piecewise || base instanceof MixedDistribution;
  }

  /** The value of {@code pdf}, from its logarithm where that leaves the doubles. */
  public Mass density(double x) {
    double plain = base.pdf(x);
    return plain > Mass.LEAST_PLAIN && Double.isFinite(plain)
        ? new Mass(plain, 0)
        : Mass.ofLog(base.logPdf(x));
  }

  /** The mass of (a, b]. */
  public Mass between(double a, double b) {
    if (!(a < b)) {
      return Mass.NONE;
    }
    Mass upToB = Tail.LOWER.mass(base, b);
    Mass aboveA = Tail.UPPER.mass(base, a);
    boolean low = a == Double.NEGATIVE_INFINITY || upToB.over(aboveA) <= 1;
    Mass tail = low ? upToB : aboveA;
    Mass difference = tail.minus(low ? Tail.LOWER.mass(base, a) : Tail.UPPER.mass(base, b));
    if (!hasDensity || Double.isInfinite(a)) {
      return difference;
    }
    double plain = tail.value();
    boolean complement =
        !low && plain < LEAST_COMPLEMENT && tail.logScale() == 0 && plain == 1 - base.cdf(a);
    double share = difference.over(tail);
    if (!complement && !(share < CANCELLED && tail.factor() > 0)) {
      return difference;
    }
    // The more digits the difference keeps, the fewer pieces are worth integrating.
    double worthwhile = 1 + Math.min(0x1p-10 / (complement ? difference.value() : share), 0x1p16);
    double end = complement ? reach(a, b) : b;
    List<Double> edges = new ArrayList<>(List.of(a));
    for (double x = a; x < end; edges.add(x)) {
      if (edges.size() > worthwhile || !Double.isFinite(end - a)) {
        return difference;
      }
      x = Math.min(nextEdge(x), end);
    }
    Integral integral = integrate(edges, aboveA);
    // An integral that missed a spike lies further from the difference than that one's error.
    Mass noise = complement ? new Mass(0x1p-40, 0) : new Mass(0x1p-30, tail.log());
    double gap = Math.abs(integral.value().over(noise) - difference.over(noise));
    boolean missed =
        gap > 1 + Math.abs(noise.logScale()) * 0x1p-16
            || (integral.value().factor() == 0 && !complement && share > 0x1p-44);
    boolean converged =
        integral.error().over(integral.value()) < 0x1p-40 || integral.error().over(noise) < gap / 4;
    return !missed && converged && Double.isFinite(gap) ? integral.value() : difference;
  }

  /** The least point above x that a panel must not straddle, or infinity. */
  double nextEdge(double x) {
    double next = isPiecewise() ? Piecewise.next(base, x) : Double.POSITIVE_INFINITY;
    return isDiscrete ? Math.ceil(next) : next;
  }

  /** The point up to b beyond which the density adds nothing to the tail above a. */
  private double reach(double a, double b) {
    double greatest = Double.NEGATIVE_INFINITY;
    double step = isDiscrete ? 1 : Math.max(Math.abs(a) * 0x1p-20, 0x1p-200);
    for (; a + step < b; step *= 2) {
      double share = base.logPdf(a + step) + StrictMath.log(step);
      greatest = Math.max(greatest, share);
      if (share < greatest - 45) {
        return a + step;
      }
    }
    return b;
  }

  /** Adaptive quadrature: halves the worst panel first, a bounded number of times. */
  private Integral integrate(List<Double> edges, Mass bound) {
    List<Panel> start = new ArrayList<>();
    Mass atoms = Mass.NONE;
    for (int i = 1; i < edges.size(); i++) {
      start.add(panel(edges.get(i - 1), edges.get(i)));
      if (!isDiscrete && Quantiles.isAtom(base, edges.get(i))) {
        atoms = atoms.plus(density(edges.get(i)));
      }
    }
    // The first estimate may be far too great, but not the lesser of it and the bound.
    Mass rough = sum(atoms, start);
    Mass unit = bound.factor() > 0 && rough.over(bound) > 1 ? bound : rough;
    List<Panel> done = new ArrayList<>();
    PriorityQueue<Split> open =
        new PriorityQueue<>(Comparator.comparingDouble(Split::logError).reversed());
    start.forEach(panel -> split(panel, unit, open, done));
    for (int i = 0; i < MAX_SPLITS && !open.isEmpty(); i++) {
      Split worst = open.remove();
      split(worst.left(), unit, open, done);
      split(worst.right(), unit, open, done);
    }
    double error = 0;
    for (Split split : open) {
      done.add(split.left());
      done.add(split.right());
      error += StrictMath.exp(split.logError());
    }
    done.sort(Comparator.comparingDouble(Panel::a));
    return new Integral(sum(atoms, done), unit.times(error));
  }

  private void split(Panel panel, Mass unit, PriorityQueue<Split> open, List<Panel> done) {
    if (!Panel.isDivisible(panel.a(), panel.b(), isDiscrete)) {
      done.add(panel);
      return;
    }
    double middle = Panel.middle(panel.a(), panel.b(), isDiscrete);
    Panel left = panel(panel.a(), middle);
    Panel right = panel(middle, panel.b());
    Mass fine = left.mass().plus(right.mass());
    Mass larger = fine.over(panel.mass()) > 1 ? fine : panel.mass();
    double relative = Math.abs(fine.over(larger) - panel.mass().over(larger));
    double logError = StrictMath.log(relative) + larger.logOver(unit);
    if (logError > NEGLIGIBLE && !(relative <= panel.noise() && Double.isFinite(panel.noise()))) {
      open.add(new Split(left, right, logError));
    } else {
      done.add(left);
      done.add(right);
    }
  }

  private static Mass sum(Mass first, List<Panel> panels) {
    Mass sum = first;
    for (Panel panel : panels) {
      sum = sum.plus(panel.mass());
    }
    return sum;
  }

  Panel panel(double a, double b) {
    return Panel.of(base, isDiscrete, a, b);
  }
}
