package dev.variate.distributions.spelling;

import dev.variate.api.Distribution;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Spelling;
import dev.variate.api.Spelling.Percentile;
import dev.variate.api.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Gathers a family's spellings. A family that says how it is built, from a location and a scale or
 * from shapes, gets its parameters solved from a mean and an sd, or from any two percentiles. Where
 * it has a closed form it gives that first, and the search is left out.
 */
public final class Spellings {
  /** A function of two numbers. */
  @FunctionalInterface
  public interface OfTwo<T> {
    /** The result. */
    T apply(double first, double second);
  }

  private static final Parameter SCALE = Parameter.nonNegative("scale").alias("theta");

  private final List<Spelling> all = new ArrayList<>();
  private boolean skipMoments;

  /** The spellings, in the order given. */
  public List<Spelling> list() {
    return List.copyOf(all);
  }

  /** One other parameter. */
  public Spellings by(Parameter only, DoubleFunction<List<?>> conversion) {
    all.add(new Spelling.Named(List.of(only), given -> conversion.apply(given.get(only.name()))));
    return this;
  }

  /** Two parameters, of which one may be the family's own. */
  public Spellings by(Parameter first, Parameter second, OfTwo<List<?>> conversion) {
    all.add(
        new Spelling.Named(
            List.of(first, second),
            given -> conversion.apply(given.get(first.name()), given.get(second.name()))));
    return this;
  }

  /** A scale in place of the rate that is the only parameter. */
  public Spellings byScale() {
    return by(SCALE, scale -> scale == 0 ? constant(0) : List.of(1 / scale));
  }

  /** A scale in place of the rate that follows this shape. */
  public Spellings byScale(Parameter shape) {
    return by(shape, SCALE, (k, scale) -> scale == 0 ? constant(0) : List.of(k, 1 / scale));
  }

  /** Any other spelling. */
  public Spellings by(Spelling spelling) {
    all.add(spelling);
    return this;
  }

  /** A mean under this rule, with a standard deviation or a variance. */
  public Spellings byMeanAndSd(Parameter mean, OfTwo<List<?>> conversion) {
    skipMoments = true;
    Parameter variance = Parameter.nonNegative("variance").alias("var");
    OfTwo<List<?>> orConstant = (m, sd) -> sd == 0 ? constant(m) : conversion.apply(m, sd);
    return by(mean, CommonParameters.sd(Parameter.nonNegative("sd")), orConstant)
        .by(mean, variance, (m, v) -> orConstant.apply(m, Math.sqrt(v)));
  }

  /** Leaves the mean and sd out of what follows, because those names mean something already. */
  public Spellings percentilesOnly() {
    skipMoments = true;
    return this;
  }

  /** Names that libraries disagree on, with a sentence that says what to write instead. */
  public Spellings ambiguous(String choices, String... names) {
    for (String name : names) {
      all.add(new Spelling.Ambiguous(name, choices));
    }
    return this;
  }

  /** For the multiples of one positive distribution: a mean, or one percentile. */
  public Spellings scaleOf(Distribution standard, DoubleFunction<List<?>> fromScale) {
    return by(
            Parameter.nonNegative("mean"),
            mean -> mean == 0 ? constant(0) : fromScale.apply(mean / standard.mean()))
        .by(
            new Spelling.Percentiles(
                1,
                given -> {
                  double value = checkPositive(given).get(0).value();
                  return fromScale.apply(value / standard.quantile(given.get(0).probability()));
                }));
  }

  /** For a family of {@code location + scale * standard}. */
  public Spellings locationAndScaleOf(Distribution standard, OfTwo<List<?>> parameters) {
    skipMoments |= !Double.isFinite(standard.standardDeviation());
    Parameter mean = Parameter.finite("mean");
    // Where the location is the mean, it may go with an sd under any of its names.
    boolean centred = !skipMoments && standard.mean() == 0;
    return solved(
        centred ? mean.alias("mu", "loc", "location") : mean,
        target -> locationAndScale(standard, target, parameters));
  }

  /** Two percentiles, for a family of {@code exp(location + scale * standard)}. */
  public Spellings logLocationAndScaleOf(Distribution standard, OfTwo<List<?>> parameters) {
    Function<Percentile, Percentile> log =
        p -> new Percentile(p.probability(), StrictMath.log(p.value()));
    return by(
        new Spelling.Percentiles(
            2,
            given -> {
              List<Percentile> logs = checkPositive(given).stream().map(log).toList();
              return locationAndScale(standard, TargetStatistics.ofPercentiles(logs), parameters);
            }));
  }

  /**
   * For a positive family of {@code scale * standard(shape)}, whose relative spread falls as the
   * shape rises.
   */
  public Spellings shapeAndScaleOf(
      DoubleFunction<Distribution> standard, OfTwo<List<?>> parameters) {
    return solved(
        Parameter.positive("mean"),
        target -> {
          if (target.location() <= 0) {
            throw target.unreachable();
          }
          DoubleUnaryOperator relativeSpread =
              shape -> {
                Distribution member = standard.apply(shape);
                return target.spreadOf().applyAsDouble(member)
                    / target.locationOf().applyAsDouble(member);
              };
          double wanted = target.spread() / target.location();
          double shape = ShapeSearch.root(s -> relativeSpread.applyAsDouble(s) / wanted - 1);
          Distribution member = standard.apply(shape);
          double scale = target.location() / target.locationOf().applyAsDouble(member);
          target.check(member, scale);
          return parameters.apply(shape, scale);
        });
  }

  /**
   * For a family of two shapes. The second moves the values down; the first, at a given location,
   * draws them together.
   */
  public Spellings shapesOf(OfTwo<Distribution> family) {
    return solved(
        Parameter.positive("mean"),
        target -> {
          Support support = family.apply(1, 1).support();
          if (target.location() <= support.lower() || target.highest() >= support.upper()) {
            throw target.unreachable();
          }
          DoubleUnaryOperator second =
              a ->
                  ShapeSearch.root(
                      b ->
                          target.locationOf().applyAsDouble(family.apply(a, b)) / target.location()
                              - 1);
          double a =
              ShapeSearch.root(
                  s ->
                      target.spreadOf().applyAsDouble(family.apply(s, second.applyAsDouble(s)))
                              / target.spread()
                          - 1);
          double b = second.applyAsDouble(a);
          target.check(family.apply(a, b), 1);
          return List.of(a, b);
        });
  }

  /** Returns a count that a mean and an sd imply, unless it is no integer. */
  public static double impliedInteger(String what, double value) {
    double nearest = Math.rint(value);
    if (!(Math.abs(value - nearest) <= 1e-9 * Math.max(1, Math.abs(value)))) {
      throw new IllegalArgumentException(
          "this mean and sd make " + what + " " + value + ", which is not an integer");
    }
    return nearest;
  }

  /** Refuses a standard deviation that no member with the given mean has. */
  public static void checkSd(double sd, boolean possible, String rule, double limit) {
    if (!possible) {
      throw new IllegalArgumentException(
          "with this mean, sd must be " + rule + " " + limit + ", but is " + sd);
    }
  }

  private Spellings solved(Parameter mean, Function<TargetStatistics, List<?>> solver) {
    if (!skipMoments) {
      byMeanAndSd(mean, (m, sd) -> solver.apply(TargetStatistics.ofMoments(m, sd)));
    }
    return by(
        new Spelling.Percentiles(2, given -> solver.apply(TargetStatistics.ofPercentiles(given))));
  }

  private static List<?> locationAndScale(
      Distribution standard, TargetStatistics target, OfTwo<List<?>> parameters) {
    double scale = target.spread() / target.spreadOf().applyAsDouble(standard);
    return parameters.apply(
        target.location() - scale * target.locationOf().applyAsDouble(standard), scale);
  }

  private static List<Percentile> checkPositive(List<Percentile> percentiles) {
    if (percentiles.get(0).value() <= 0) {
      throw new IllegalArgumentException(
          "every percentile of this family is above 0, but one is " + percentiles.get(0).value());
    }
    return percentiles;
  }

  /** The result of a conversion whose spread is zero. */
  public static List<?> constant(double value) {
    return List.of(new LimitingCase.Constant(value));
  }
}
