package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.api.Distribution;
import dev.variate.api.Moments;
import dev.variate.api.Sampler;
import dev.variate.api.numerics.Quantiles;
import dev.variate.api.numerics.Summary;
import dev.variate.distributions.composed.laws.Outline.Kind;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as combinators see their parts: atoms apart from the density, and tails with or
 * without their end point. So a change of sign needs no subtraction, and one call of a law makes
 * about one call of each part, however deep they nest.
 *
 * <p>The final methods deal with arguments outside the support, and with unknown functions.
 */
abstract class Law {
  /** Below this a probability may have lost digits to underflow. */
  static final double TINY = 1e-290;

  /** The most that a law on integers may have {@link #beyondLong}. */
  static final double MOST_BEYOND_LONG = 1e-6;

  private static final int MAX_ATOMS = 1 << 23;

  final Outline outline;

  // Safe to share, and the same whoever makes them, so a race does no harm.
  private @Nullable Sampler sampler;
  private @Nullable Moments moments;
  private @Nullable Summary summary;

  Law(Outline outline) {
    this.outline = outline;
  }

  static Law of(Distribution d) {
    return d instanceof Composition composed ? composed.law() : new Leaf(d);
  }

  /** The probability of a side of x, where that cuts the support in two. */
  abstract double tail(Side side, double x);

  /** The logarithm of a {@link #tail} below {@link #TINY}. */
  abstract double logTinyTail(Side side, double x);

  /** A sampler whose fields are safe to read without a lock. */
  abstract Sampler newSampler();

  /** The quantile, or the inverse survival function if {@code upper}, for 0 < p < 1. */
  abstract double inverse(double p, boolean upper);

  /** The probability of exactly x. */
  double mass(double x) {
    return 0;
  }

  double logMass(double x) {
    return log(mass(x));
  }

  /** The density of the continuous part, which integrates to {@link #continuousShare}. */
  double density(double x) {
    return 0;
  }

  double logDensity(double x) {
    return log(density(x));
  }

  /** The nearest atom above x, or below it; infinite if there is none. */
  double atomBeyond(double x, boolean upward) {
    return end(upward);
  }

  /** The nearest point beyond x where the density jumps or kinks; it only speeds up quadrature. */
  double breakpointBeyond(double x, boolean upward) {
    return end(upward);
  }

  /** The probability of all but the atoms. */
  double continuousShare() {
    if (kind() != Kind.MIXED) {
      return kind().hasDensity() ? 1 : 0;
    }
    Sum left = Sum.of(1);
    double last = invert(0x1p-60, true);
    double atom = atomBeyond(Math.nextDown(invert(0x1p-60, false)), true);
    for (int i = 0; atom <= last; i++, atom = atomBeyond(atom, true)) {
      if (i == MAX_ATOMS) {
        return NaN;
      }
      left.add(-mass(atom));
    }
    return Math.max(0, left.getAsDouble());
  }

  Moments newMoments() {
    Summary all = summary();
    return Moments.withStandardDeviation(
        all.mean(), all.standardDeviation(), all.skewness(), all.kurtosis());
  }

  double entropy() {
    return summary().entropy();
  }

  double mode() {
    return summary().mode();
  }

  /** The law for numerics that take a distribution. */
  Distribution view() {
    return Composition.unnamed(this);
  }

  final Kind kind() {
    return outline.kind();
  }

  final double lower() {
    return outline.support().lower();
  }

  final double upper() {
    return outline.support().upper();
  }

  static double end(boolean upward) {
    return upward ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
  }

  /** {@link #breakpointBeyond}, or else the nearest end of the support beyond x. */
  final double edgeBeyond(double x, boolean upward) {
    if (upward ? x < lower() : x > upper()) {
      return upward ? lower() : upper();
    } else if (upward ? x >= upper() : x <= lower()) {
      return end(upward);
    }
    return Math.min(Math.max(breakpointBeyond(x, upward), lower()), upper());
  }

  final boolean isAtom(double x) {
    return kind().hasAtoms() && (mass(x) > 0 || logMass(x) > NEGATIVE_INFINITY);
  }

  final double probability(Side side, double x) {
    if (Double.isNaN(x) || !outline.hasCdf()) {
      return NaN;
    }
    int place = place(side, x);
    return place == 0 ? tail(side, x) : (place < 0) == side.isUpper() ? 1 : 0;
  }

  final double logProbability(Side side, double x) {
    double p = probability(side, x);
    if (p > 0.5) {
      return log1p(-probability(side.complement(), x)) + 0.0;
    }
    return p < TINY && place(side, x) == 0 ? logTinyTail(side, x) : log(p);
  }

  /** -1 if the cut lies below all values, 1 if above them, and otherwise 0. */
  private int place(Side side, double x) {
    boolean sharp = kind().hasAtoms() && Double.isFinite(x);
    if (x > upper() || (x == upper() && (side.cutsAbove() || !sharp))) {
      return 1;
    }
    return x < lower() || (x == lower() && !(side.cutsAbove() && sharp)) ? -1 : 0;
  }

  /** {@link #inverse}, for any p. */
  final double invert(double p, boolean upper) {
    if (p > 0 && p < 1) {
      return inverse(p, upper);
    }
    return !outline.hasCdf() || !(p == 0 || p == 1) ? NaN : (p == 0) == upper ? upper() : lower();
  }

  /** {@link #inverse} from the law's own tails. */
  final double search(double p, boolean upper, double guess) {
    if (!outline.hasCdf()) {
      return NaN;
    }
    return upper ? Quantiles.isf(view(), p, guess) : Quantiles.quantile(view(), p, guess);
  }

  /** The probability of a value that no long holds. */
  final double beyondLong() {
    return outside(-0x1p63, 0x1p63);
  }

  final double outside(double from, double to) {
    return from <= lower() && upper() <= to
        ? 0
        : probability(Side.BELOW, from) + probability(Side.ABOVE, to);
  }

  final Sampler sampler() {
    Sampler made = sampler;
    if (made == null) {
      made = newSampler();
      sampler = made;
    }
    return made;
  }

  final Moments moments() {
    Moments made = moments;
    if (made == null) {
      made = newMoments();
      moments = made;
    }
    return made;
  }

  /** Moments, entropy and mode by quadrature or summation. */
  final Summary summary() {
    Summary made = summary;
    if (made == null) {
      made = outline.hasCdf() ? Summary.of(view()) : new Summary(NaN, NaN, NaN, NaN, NaN, NaN);
      summary = made;
    }
    return made;
  }
}
