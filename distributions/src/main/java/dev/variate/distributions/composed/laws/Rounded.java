package dev.variate.distributions.composed.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.api.numerics.Mass;
import dev.variate.api.numerics.Measure;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.List;

/** The law of round(X), floor(X) or ceil(X). A half rounds up, so -2.5 becomes -2. */
public final class Rounded extends Law {
  private enum Rounding {
    FLOOR(1),
    HALF_UP(0.5),
    CEIL(0);

    /** The values that round to k end at k + reach. Only CEIL includes that end. */
    final double reach;

    Rounding(double reach) {
      this.reach = reach;
    }

    double apply(double x) {
      return switch (this) {
        case FLOOR -> Math.floor(x) + 0.0;
        case HALF_UP -> halfUp(x);
        case CEIL -> Math.ceil(x) + 0.0;
      };
    }

    /** floor(x + 1/2) by Hermite's identity, since that sum may itself be rounded. */
    static double halfUp(double x) {
      double small = Math.min(Math.max(x, -0x1p52), 0x1p52);
      return Math.floor(x) + (Math.floor(2 * small) - 2 * Math.floor(small));
    }
  }

  private final Law part;
  private final Rounding rounding;

  private Rounded(Law part, Rounding rounding, Support support) {
    super(part.outline.onIntegers(support));
    this.part = part;
    this.rounding = rounding;
  }

  private static Law of(Parameters values, Rounding rounding) {
    Law part = Law.of(values.getDistribution("x"));
    if (part.kind() == Kind.INTEGERS) {
      return part;
    }
    // An end of the support counts only if it has mass: ceil(uniform(0, 6)) is never 0.
    double lower = rounding.apply(inward(part, part.lower(), true));
    double upper = rounding.apply(inward(part, part.upper(), false));
    if (part.beyondLong() > MOST_BEYOND_LONG || lower >= 0x1p63 || upper < -0x1p63) {
      throw new IllegalArgumentException(
          "x has too many values beyond 2^63, which no long holds; clamp it first");
    }
    return lower >= upper
        ? new Constant(lower)
        : new Rounded(part, rounding, new Support(lower, upper));
  }

  private static double inward(Law part, double end, boolean upward) {
    double inside = upward ? Math.nextUp(end) : Math.nextDown(end);
    double outside = upward ? Math.nextDown(end) : Math.nextUp(end);
    return Double.isInfinite(end) || part.atomBeyond(outside, upward) == end ? end : inside;
  }

  /** The side of the part's values that is rounded to this side of an integer. */
  private Side partSide(Side side, double k) {
    return Side.of(side.isUpper(), rounding == Rounding.CEIL || edge(k) == k);
  }

  /** Where the values that give k end. From 2^52 on, all doubles are integers. */
  private double edge(double k) {
    return Math.abs(k) < 0x1p52 ? k + rounding.reach : k;
  }

  private static double lastBelow(Side side, double x) {
    return Math.floor(side.cutsAbove() ? x : Math.nextDown(x));
  }

  @Override
  double tail(Side side, double x) {
    double k = lastBelow(side, x);
    return part.probability(partSide(side, k), edge(k));
  }

  @Override
  double logTinyTail(Side side, double x) {
    double k = lastBelow(side, x);
    return part.logProbability(partSide(side, k), edge(k));
  }

  @Override
  double mass(double x) {
    return Math.min(cell(x).value(), 1);
  }

  @Override
  double logMass(double x) {
    Mass mass = cell(x);
    if (mass.value() > 0.5) {
      double rest = probability(Side.BELOW, x) + probability(Side.ABOVE, x);
      return StrictMath.log1p(-rest) + 0.0;
    }
    return mass.log();
  }

  private Mass cell(double k) {
    if (k != Math.rint(k) || Double.isInfinite(k) || !outline.support().contains(k)) {
      return new Mass(0, 0);
    }
    if (Math.abs(k) >= 0x1p52 && !part.isAtom(k) && part.outline.hasPdf()) {
      // No double lies within the cell, and the density is as good as constant across it.
      return new Mass(1, part.logDensity(k));
    }
    double from = last(Math.floor(Math.nextDown(k)));
    double flat = part.kind() == Kind.CONTINUOUS ? flatCell(from) : Double.NaN;
    return flat > TINY
        ? new Mass(flat, 0)
        : new Measure(part.view(), false, part.outline.hasPdf()).between(from, last(k));
  }

  /** Boole's rule over a unit interval, or NaN unless Simpson's rule and the tails confirm it. */
  private double flatCell(double from) {
    double ends = part.density(from) + part.density(from + 1);
    double middle = part.density(from + 0.5);
    double quarters = part.density(from + 0.25) + part.density(from + 0.75);
    double boole = (7 * ends + 32 * quarters + 12 * middle) / 90;
    if (!(Math.abs(boole - (ends + 4 * middle) / 6) < 0x1p-44 * boole)) {
      return Double.NaN;
    }
    Side side = part.probability(Side.AT_MOST, from) < 0.5 ? Side.AT_MOST : Side.ABOVE;
    double tail = part.probability(side, from);
    double step = Math.abs(part.probability(side, from + 1) - tail);
    return step < tail / 16 && Math.abs(step - boole) < 0x1p-40 * tail ? boole : Double.NaN;
  }

  /** The greatest value that gives k or less, give or take a point without mass. */
  private double last(double k) {
    double edge = edge(k);
    return partSide(Side.AT_MOST, k).cutsAbove() || !part.isAtom(edge) ? edge : Math.nextDown(edge);
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    if (part.kind().hasDensity() || Double.isInfinite(x)) {
      return Leaf.integerBeyond(this, x, upward);
    }
    double last = last(Math.floor(upward ? x : Math.nextDown(x)));
    return rounding.apply(part.atomBeyond(upward ? last : Math.nextUp(last), upward));
  }

  @Override
  double breakpointBeyond(double x, boolean upward) {
    return rounding.apply(part.breakpointBeyond(upward ? x + 1 : x - 1, upward));
  }

  @Override
  double inverse(double p, boolean upper) {
    return search(p, upper, rounding.apply(part.inverse(p, upper)));
  }

  @Override
  Sampler newSampler() {
    // A sampler may round onto an end that has no mass, as gamma(0.001, 1) does onto 0.
    Sampler rounded = new Rounder(part.sampler(), rounding);
    return rounding.apply(part.lower()) == lower() && rounding.apply(part.upper()) == upper()
        ? rounded
        : new ClampingSampler(rounded, lower(), upper());
  }

  private record Rounder(Sampler source, Rounding rounding) implements Sampler {
    @Override
    public double sample(long word) {
      return rounding.apply(source.sample(word));
    }

    @Override
    public void fill(long[] words, double[] out, int offset, int count) {
      source.fill(words, out, offset, count);
      switch (rounding) {
        case FLOOR -> floor(out, offset, offset + count);
        case HALF_UP -> halfUp(out, offset, offset + count);
        case CEIL -> ceil(out, offset, offset + count);
      }
    }

    private static void floor(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = Math.floor(values[i]) + 0.0;
      }
    }

    private static void halfUp(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = Rounding.halfUp(values[i]);
      }
    }

    private static void ceil(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = Math.ceil(values[i]) + 0.0;
      }
    }
  }

  private abstract static class RoundingProvider extends Combinator {
    private final Rounding rounding;

    RoundingProvider(Rounding rounding, String name, String summary, String... aliases) {
      super(name, summary, aliases);
      this.rounding = rounding;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.distribution("x"));
    }

    @Override
    Law law(Parameters values) {
      return Rounded.of(values, rounding);
    }
  }

  /** Offers this law as {@code round}. */
  @AutoService(DistributionProvider.class)
  public static final class RoundProvider extends RoundingProvider {
    /** Called by the service loader. */
    public RoundProvider() {
      super(Rounding.HALF_UP, "round", "The integer nearest to x; a half goes up");
    }
  }

  /** Offers this law as {@code floor}. */
  @AutoService(DistributionProvider.class)
  public static final class FloorProvider extends RoundingProvider {
    /** Called by the service loader. */
    public FloorProvider() {
      super(Rounding.FLOOR, "floor", "The greatest integer at or below x");
    }
  }

  /** Offers this law as {@code ceil}. */
  @AutoService(DistributionProvider.class)
  public static final class CeilProvider extends RoundingProvider {
    /** Called by the service loader. */
    public CeilProvider() {
      super(Rounding.CEIL, "ceil", "The least integer at or above x", "ceiling");
    }
  }
}
