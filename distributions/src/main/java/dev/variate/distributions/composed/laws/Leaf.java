package dev.variate.distributions.composed.laws;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Moments;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.api.Truncated;
import dev.variate.api.numerics.ContinuousPart;
import dev.variate.api.numerics.Inversion;
import dev.variate.api.numerics.Piecewise;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A part that is known by its public functions alone: a family, a plugin or a truncation. */
final class Leaf extends Law {
  /** How many integers without mass are tried one by one, before the tails are searched. */
  private static final int SHORT_GAP = 16;

  private final Distribution d;

  /** What a truncation was cut from, which knows its atoms in both directions. */
  private final @Nullable Law base;

  Leaf(Distribution d) {
    this(d, d instanceof Truncated truncated ? Law.of(truncated.base()) : null);
  }

  private Leaf(Distribution d, @Nullable Law base) {
    super(outline(d, base));
    this.d = d;
    this.base = base;
  }

  private static Outline outline(Distribution d, @Nullable Law base) {
    Support support = d.support();
    Kind kind = Kind.CONTINUOUS;
    if (d instanceof Distribution.Discrete) {
      kind = Kind.INTEGERS;
    } else if (d instanceof MixedDistribution mixed
        && mixed.nextAtom(NEGATIVE_INFINITY) <= Double.MAX_VALUE) {
      kind = base == null ? Kind.MIXED : base.kind();
    }
    if (base != null) {
      return base.outline.with(kind, support.lower(), support.upper());
    }
    double x = Math.min(Math.max(1, support.lower()), support.upper());
    x = support.upper() - support.lower() < Double.MAX_VALUE ? middle(support) : inward(support, x);
    return new Outline(kind, support, !Double.isNaN(d.cdf(x)), !Double.isNaN(d.logPdf(x)), 1);
  }

  private static double middle(Support support) {
    return support.lower() + (support.upper() - support.lower()) / 2;
  }

  /** A plugin's formula may break on the very end of its support. */
  private static double inward(Support support, double x) {
    return x == support.lower() ? x + 1 : x == support.upper() ? x - 1 : x;
  }

  @Override
  Distribution view() {
    return d;
  }

  @Override
  double tail(Side side, double x) {
    double at = cut(side, x);
    return side.isUpper() ? d.sf(at) : d.cdf(at);
  }

  @Override
  double logTinyTail(Side side, double x) {
    double at = cut(side, x);
    return side.isUpper() ? d.logSf(at) : d.logCdf(at);
  }

  /** The point just above which this side begins or ends. */
  private double cut(Side side, double x) {
    if (kind() == Kind.INTEGERS) {
      return Math.floor(side.cutsAbove() ? x : Math.nextDown(x));
    }
    return side.cutsAbove() || !holdsAtom(x) ? x : Math.nextDown(x);
  }

  private boolean holdsAtom(double x) {
    if (kind() == Kind.INTEGERS) {
      return x == Math.rint(x) && Double.isFinite(x) && outline.support().contains(x);
    }
    return d instanceof MixedDistribution mixed
        && Double.isFinite(x)
        && mixed.nextAtom(Math.nextDown(x)) == x;
  }

  @Override
  double mass(double x) {
    return holdsAtom(x) ? d.pdf(x) : 0;
  }

  @Override
  double logMass(double x) {
    return holdsAtom(x) ? d.logPdf(x) : NEGATIVE_INFINITY;
  }

  @Override
  double density(double x) {
    return kind().hasDensity() ? ContinuousPart.density(d, x) : 0;
  }

  @Override
  double logDensity(double x) {
    return kind().hasDensity() ? ContinuousPart.logDensity(d, x) : NEGATIVE_INFINITY;
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    double from = upward ? Math.max(x, Math.nextDown(lower())) : Math.min(x, Math.nextUp(upper()));
    double atom = end(upward);
    if (base != null) {
      atom = base.atomBeyond(from, upward);
    } else if (kind() == Kind.INTEGERS) {
      atom = integerBeyond(this, from, upward);
    } else if (d instanceof MixedDistribution mixed) {
      atom = upward ? mixed.nextAtom(from) : previous(mixed::nextAtom, from);
    }
    return outline.support().contains(atom) ? atom : end(upward);
  }

  /** The greatest point below x, of those that {@code next} steps through. */
  private static double previous(DoubleUnaryOperator next, double x) {
    return next.applyAsDouble(NEGATIVE_INFINITY) >= x
        ? NEGATIVE_INFINITY
        : Inversion.leastNear(
            new Support(NEGATIVE_INFINITY, x), false, Double.NaN, y -> next.applyAsDouble(y) >= x);
  }

  /** The nearest integer with mass beyond x, for a law on integers. */
  static double integerBeyond(Law law, double x, boolean upward) {
    double k = x;
    for (int i = 0; i < SHORT_GAP; i++) {
      k =
          upward
              ? Math.max(Math.ceil(Math.nextUp(k)), law.lower())
              : Math.min(Math.floor(Math.nextDown(k)), law.upper());
      if (Double.isInfinite(k) || !law.outline.support().contains(k)) {
        return end(upward);
      } else if (law.logMass(k) != NEGATIVE_INFINITY) {
        return k + 0.0;
      }
    }
    // The smaller tail is flat across a gap, and shows where that ends.
    Side side = Side.of(law.probability(Side.AT_MOST, k) > 0.5, true);
    double level = law.logProbability(side, k);
    Support rest = upward ? new Support(k, law.upper()) : new Support(law.lower(), k);
    double found =
        Inversion.leastNear(rest, true, k, j -> (law.logProbability(side, j) != level) == upward);
    return Double.isFinite(found) && law.isAtom(found) ? found : end(upward);
  }

  @Override
  double breakpointBeyond(double x, boolean upward) {
    if (base != null) {
      return base.breakpointBeyond(x, upward);
    } else if (d instanceof Piecewise piecewise) {
      return upward ? piecewise.nextBreakpoint(x) : previous(piecewise::nextBreakpoint, x);
    }
    return end(upward);
  }

  @Override
  double inverse(double p, boolean upper) {
    return upper ? d.isf(p) : d.quantile(p);
  }

  @Override
  Sampler newSampler() {
    return base == null ? d.sampler() : new OnDerivedWord(d.sampler());
  }

  /**
   * A law that only maps its part's value passes its word on. Were the part a truncation, and the
   * law truncated again, both would retry along the same chain of words.
   */
  private record OnDerivedWord(Sampler source) implements Sampler {
    @Override
    public double sample(long word) {
      return source.sample(DerivedWords.part(word, 0));
    }

    @Override
    public void fill(long[] words, double[] out, int offset, int count) {
      try (Scratch scratch = Scratch.take()) {
        DerivedWords.parts(words, 0, scratch.words(), count);
        source.fill(scratch.words(), out, offset, count);
      }
    }
  }

  @Override
  Moments newMoments() {
    return new Moments(d.mean(), d.variance(), d.standardDeviation(), d.skewness(), d.kurtosis());
  }

  @Override
  double entropy() {
    return d.entropy();
  }

  @Override
  double mode() {
    return d.mode();
  }
}
