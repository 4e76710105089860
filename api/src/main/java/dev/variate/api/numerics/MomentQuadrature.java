package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The moments of one side of a distribution about a centre, with an estimate of their error.
 *
 * <p>Segments double in width from the centre outward. Each is halved until two quadrature rules
 * agree with each other and with the cdf, which reveals a spike that falls between their points.
 * Without a density, the quantile is integrated over the probabilities instead.
 */
final class MomentQuadrature {
  static final double NEGLIGIBLE = 0x1p-64;
  private static final int BLOCK = 256;

  /** Very light masses may be endless, so each uses up more of a bound on the work. */
  private static final int LIGHT_COST = 64;

  /** A rule's sums over (a, b], their relative rounding error, and the point of most density. */
  private record Estimate(double a, double b, MomentSums sums, double noise, Peak peak) {}

  /** A candidate for the mode, and the distance within which a better one may lie. */
  record Peak(double x, double logDensity, double radius) {
    static final Peak NONE = new Peak(Double.NaN, Double.NEGATIVE_INFINITY, 0);

    /** The higher of two, or the lesser if they differ only by rounding. */
    Peak or(Peak other) {
      double rise = other.logDensity - logDensity;
      return rise > 0x1p-46 || (rise >= -0x1p-46 && other.x < x) ? other : this;
    }
  }

  MomentSums sums = MomentSums.NONE;
  MomentSums error = MomentSums.NONE;
  Peak peak = Peak.NONE;
  Peak greatestAtom = Peak.NONE;

  private final Measure measure;
  private final Distribution d;
  private final Tail tail;
  private final double centre;

  /** The relative error that the tail probabilities may have. */
  private final double tailError;

  /**
   * A lower bound on the final sums, so that a gap is passed quickly while they are still empty.
   */
  private MomentSums least = MomentSums.NONE;

  // Bounds on the work. A cdf with few digits uses up the searches, which does no harm.
  // What lies beyond the last edge counts as error.
  private int splits;
  private int searches = 1 << 14;
  private int edges = 1 << 24;

  MomentQuadrature(Measure measure, Tail tail, double centre, double tailError) {
    this.measure = measure;
    this.d = measure.base();
    this.tail = tail;
    this.centre = centre;
    this.tailError = 0x1p-36 + 32 * tailError;
    this.splits = measure.hasDensity() ? 1 << 17 : 1 << 10;
  }

  /** Integrates the density, beginning with a segment of this width. */
  void integrateDensity(double width) {
    double inner = tail == Tail.LOWER ? Inversion.before(centre, measure.isDiscrete()) : centre;
    double half = tail.probability(d, inner) / 2;
    double outer = half > 0 ? tail.invert(d, half) : Double.NaN;
    least = Double.isNaN(outer) ? least : pointMass(new Mass(half, 0), outer);
    double end = tail.end(d.support());
    if (Double.isInfinite(end)) {
      PowerTail rest = PowerTail.of(d, tail, centre, width);
      end = tail.outward * rest.start();
      addSegments(width, end);
      sums = sums.plus(rest.sums());
      error = error.plus(rest.error());
    } else {
      boolean atom = tail == Tail.LOWER && Quantiles.isAtom(d, end);
      addSegments(width, atom ? Inversion.before(end, measure.isDiscrete()) : end);
    }
  }

  private void addSegments(double width, double end) {
    for (double near = centre; (end - near) * tail.outward > 0; width *= 2) {
      double next = centre + tail.outward * width;
      double far = tail == Tail.LOWER ? Math.max(next, end) : Math.min(next, end);
      Mass beyond = tail.mass(d, near);
      // The density has its say too, since 1 - cdf is 0 long before it is.
      Mass bound = beyond.plus(Mass.ofLog(d.logPdf(far)).times(Math.abs(far - near)));
      if (isNegligible(bound, end)) {
        return;
      }
      if (!isNegligible(bound, far)) {
        addSegment(Math.min(near, far), Math.max(near, far), beyond);
        if (edges <= 0) {
          double entropy = beyond.factor() > 0 ? beyond.value() * (64 - beyond.log()) : 0;
          error = error.plus(new MomentSums(pointMass(beyond, far).powers(), entropy));
        }
      }
      near = far;
    }
  }

  /** Whether this mass, even at x, would change no sum. */
  private boolean isNegligible(Mass mass, double x) {
    return share(pointMass(mass, x)) < NEGLIGIBLE;
  }

  /** An upper bound on the part's share of the final sums. */
  private double share(MomentSums part) {
    return Math.min(part.over(sums), part.over(least));
  }

  private MomentSums pointMass(Mass mass, double x) {
    double distance = Math.min(Math.abs(x - centre), Double.MAX_VALUE);
    return MomentSums.of(order -> MomentSums.scaled(mass, distance, order), 0);
  }

  private void addSegment(double a, double b, Mass beyond) {
    if (d instanceof MixedDistribution mixed) {
      if (edges > 0 && hasLightAtoms(mixed, a, b)) {
        edges -= LIGHT_COST;
        addAcrossAtoms(a, b);
        return;
      }
      Mass continuous = tail.mass(d, a).distance(tail.mass(d, b)).distance(addAtoms(mixed, a, b));
      double probe = a + (b - a) / Math.E;
      if (continuous.over(beyond) < 0x1p-40 && (d.pdf(probe) == 0 || mixed.mass(probe) > 0)) {
        return;
      }
    }
    for (double from = a; from < b && edges > 0; edges--) {
      double to = Math.min(measure.nextEdge(from), b);
      boolean atom = !measure.isDiscrete() && Quantiles.isAtom(d, to);
      Mass atEnd = tail.mass(d, atom ? Math.nextDown(to) : to);
      refine(estimate(from, to), tail.mass(d, from), atEnd, 1);
      from = to;
    }
  }

  /** Whether there are several atoms, and the first or one in the middle would change no sum. */
  private boolean hasLightAtoms(MixedDistribution mixed, double a, double b) {
    double first = mixed.nextAtom(a);
    if (!(mixed.nextAtom(first) <= b && Panel.isDivisible(a, b, false))) {
      return false;
    }
    return DoubleStream.of(first, mixed.nextAtom(Panel.middle(a, b, false)))
        .anyMatch(x -> x <= b && isNegligible(new Mass(mixed.mass(x), 0), x));
  }

  /** Skips the atoms, which may be endless, where the density alone accounts for the cdf. */
  private void addAcrossAtoms(double a, double b) {
    Mass atA = tail.mass(d, a);
    Mass atB = tail.mass(d, b);
    Mass beyond = tail == Tail.LOWER ? atB : atA;
    if (beyond.factor() > 0 && isNegligible(beyond, tail == Tail.LOWER ? a : b)) {
      return;
    }
    Estimate whole = estimate(a, b);
    if (disagreement(whole.sums(), atA, atB) < tailError / 64 - 0x1p-42 * beyond.logScale()) {
      refine(whole, atA, atB, 1);
    } else {
      double middle = Panel.middle(a, b, false);
      addSegment(a, middle, beyond);
      addSegment(middle, b, beyond);
    }
  }

  /** In blocks, which is quicker and loses fewer digits than one long sum. */
  private Mass addAtoms(MixedDistribution mixed, double a, double b) {
    MomentSums atoms = MomentSums.NONE;
    double[] logs = new double[BLOCK];
    double[] distances = new double[BLOCK];
    double[] ones = new double[BLOCK];
    Arrays.fill(ones, 1);
    for (double x = mixed.nextAtom(a); x <= b && edges > 0; ) {
      int count = 0;
      for (; count < BLOCK && x <= b && edges > 0; x = mixed.nextAtom(x), count++) {
        logs[count] = StrictMath.log(mixed.mass(x));
        edges -= logs[count] < -28 ? LIGHT_COST : 1;
        distances[count] = Math.abs(x - centre);
        greatestAtom = greatestAtom.or(new Peak(x, logs[count], 0));
      }
      atoms =
          atoms.plus(
              MomentSums.of(1, ones, Arrays.copyOf(logs, count), Arrays.copyOf(distances, count)));
    }
    sums = sums.plus(atoms);
    return atoms.mass();
  }

  /** Integrates the quantile over the tail's probabilities, from one half down to the last. */
  void integrateQuantile(double last) {
    double p = 0.5;
    for (; p > last; p /= 2) {
      refine(estimate(p / 2, p), Mass.NONE, Mass.NONE, 1);
    }
    PowerTail rest = PowerTail.ofQuantiles(d, tail, centre, p);
    sums = sums.plus(rest.sums());
    error = error.plus(rest.error());
  }

  private Estimate estimate(double a, double b) {
    double[] distances = new double[Panel.POINTS];
    if (!measure.hasDensity()) {
      Arrays.setAll(
          distances, i -> Math.abs(tail.invert(d, a + (b - a) * Panel.NODES[i]) - centre));
      MomentSums part = MomentSums.of(b - a, Panel.WEIGHTS, new double[Panel.POINTS], distances);
      return new Estimate(a, b, part, 0x1p-44 / a, Peak.NONE);
    }
    Panel panel = measure.panel(a, b);
    double[] logDensities = panel.logDensities().clone();
    double[] weights = panel.weights().clone();
    distances = new double[logDensities.length];
    Peak best = Peak.NONE;
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Math.abs(panel.offset(i, centre));
      logDensities[i] =
          Double.isFinite(logDensities[i]) ? logDensities[i] : Double.NEGATIVE_INFINITY;
      // A large logarithm has rounded away digits that the plain density still has.
      if (Math.abs(logDensities[i]) > 16 && Math.abs(logDensities[i]) < 600) {
        double ratio =
            ContinuousPart.density(d, panel.points()[i]) / StrictMath.exp(logDensities[i]);
        weights[i] *= Math.abs(ratio - 1) < 0x1p-42 ? ratio : 1;
      }
      best = best.or(new Peak(panel.points()[i], logDensities[i], (b - a) / 4));
    }
    MomentSums part = MomentSums.of(b - a, weights, logDensities, distances);
    return new Estimate(a, b, part, panel.noise(), best);
  }

  /**
   * Adds an interval, given the tail probabilities at its ends.
   *
   * @param before the relative error of the interval that this one is a half of
   */
  private void refine(Estimate coarse, Mass atA, Mass atB, double before) {
    double a = coarse.a();
    double b = coarse.b();
    Mass beyond = tail == Tail.LOWER ? atB : atA;
    if (beyond.factor() > 0 && isNegligible(beyond, tail == Tail.LOWER ? a : b)) {
      return;
    }
    if (!Panel.isDivisible(a, b, measure.isDiscrete())) {
      if (!measure.isDiscrete()
          && disagreement(coarse.sums(), atA, atB)
              > tailError / 16 + Math.min(coarse.noise(), 0x1p-30)) {
        Pole pole = Pole.of(d, tail, centre, a, b);
        add(pole.sums(), pole.error(), Peak.NONE);
      } else {
        boolean rough = !measure.isDiscrete() && Panel.isRounded(a, b);
        add(coarse.sums(), coarse.sums().times(rough ? coarse.noise() : 0), coarse.peak());
      }
      return;
    }
    double middle = Panel.middle(a, b, measure.isDiscrete());
    Estimate left = estimate(a, middle);
    Estimate right = estimate(middle, b);
    MomentSums fine = left.sums().plus(right.sums());
    MomentSums change = fine.distance(coarse.sums());
    double relative = change.over(fine);
    // A small error that halving no longer shrinks is noise in the function itself.
    boolean converged =
        !(relative > Math.max(0x1p-46, Math.min(coarse.noise(), 0x1p-10)))
            || (relative < 0x1p-30 && relative > before / 3)
            || share(change) < 0x1p-56;
    // A shifted distribution rounds its argument, which moves each end by a few doubles.
    Mass missing = fine.mass().distance(atA.distance(atB));
    boolean agrees =
        disagreement(fine, atA, atB) < tailError - 0x1p-42 * beyond.logScale()
            || (!measure.isDiscrete()
                && missing.over(fine.mass()) < 16 * Panel.spacing(a, b) / (b - a))
            || share(pointMass(missing, tail == Tail.LOWER ? a : b)) < 0x1p-56;
    if (converged && !agrees) {
      // So little may be the rounding of 1 - cdf, which no search would find.
      searches -= missing.value() < 0x1p-50 ? LIGHT_COST : 1;
    }
    if (converged ? agrees || searches < 0 : splits-- <= 0) {
      add(fine, change, left.peak().or(right.peak()));
      return;
    }
    Mass atMiddle = measure.hasDensity() ? tail.mass(d, middle) : Mass.NONE;
    // The lighter half first, so that its sums set the tolerance near a pole in the other.
    if (left.sums().mass().over(right.sums().mass()) < 1) {
      refine(left, atA, atMiddle, relative);
      refine(right, atMiddle, atB, relative);
    } else {
      refine(right, atMiddle, atB, relative);
      refine(left, atA, atMiddle, relative);
    }
  }

  /** How far a mass is from the difference of two tails, as a share of the larger tail. */
  private double disagreement(MomentSums part, Mass atA, Mass atB) {
    Mass beyond = tail == Tail.LOWER ? atB : atA;
    return beyond.factor() > 0 ? part.mass().distance(atA.distance(atB)).over(beyond) : 0;
  }

  private void add(MomentSums part, MomentSums partError, Peak best) {
    sums = sums.plus(part);
    error = error.plus(partError);
    peak = peak.or(best);
  }
}
