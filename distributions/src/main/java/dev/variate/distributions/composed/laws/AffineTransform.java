package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.api.numerics.Inversion;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.Sum;

/**
 * The law of {@code location + scale * X / divisor}.
 *
 * <p>An atom lies where the sampler puts it, rounding included: 0.1 * poisson(3) has one at
 * 0.30000000000000004, and none at 0.3. So near an atom the map is inverted by a search over the
 * doubles, and only elsewhere by its formula.
 */
public final class AffineTransform extends Law {
  /** How many atoms that round to one value, or that tie for the mode, are visited one by one. */
  private static final int FEW = 64;

  private final Law part;
  private final AffineMap map;
  private final boolean rising;

  private AffineTransform(Law part, AffineMap map) {
    super(outline(part, map));
    this.part = part;
    this.map = map;
    this.rising = map.isRising();
  }

  private static Outline outline(Law part, AffineMap map) {
    double a = map.apply(part.lower());
    double b = map.apply(part.upper());
    boolean leaves = part.kind() == Kind.INTEGERS && !keepsIntegers(part, map);
    return part.outline.with(leaves ? Kind.ATOMS : part.kind(), Math.min(a, b), Math.max(a, b));
  }

  /** Whether integers stay integers, and those that fit a long still do. */
  private static boolean keepsIntegers(Law part, AffineMap map) {
    if (!map.keepsIntegers()) {
      return false;
    }
    double a = map.invert(-0x1p63);
    double b = map.invert(0x1p63);
    double after = part.outside(Math.min(a, b), Math.max(a, b));
    return !(after > (part.beyondLong() > 0 ? MOST_BEYOND_LONG : 0x1p-64));
  }

  /** The point of the part's support that maps to y, but for rounding. */
  private double source(double y) {
    return Math.min(Math.max(map.invert(y), part.lower()), part.upper());
  }

  /** The least x that maps to y or past it; or if not {@code inclusive}, past it. */
  private double firstPast(double y, boolean inclusive) {
    return Inversion.leastNear(
        Support.REAL,
        part.kind() == Kind.INTEGERS,
        map.invert(y),
        x -> {
          double mapped = map.apply(x);
          return mapped == y ? inclusive : mapped > y == rising;
        });
  }

  /** The point just below which the part is cut, so that each atom falls on its side of y. */
  private double cut(Side partSide, double y) {
    double x = source(y);
    if (!kind().hasAtoms()) {
      return x;
    }
    double first = firstPast(y, !partSide.cutsAbove());
    if (!kind().hasDensity()) {
      return first;
    }
    // The continuous part is cut as near to the formula's point as the atoms allow.
    return x >= first
        ? Math.min(x, part.atomBeyond(Math.nextDown(first), true))
        : Math.max(x, Math.nextUp(part.atomBeyond(first, false)));
  }

  @Override
  double tail(Side side, double y) {
    Side own = rising ? side : side.mirror();
    return part.probability(Side.of(own.isUpper(), false), cut(own, y));
  }

  @Override
  double logTinyTail(Side side, double y) {
    Side own = rising ? side : side.mirror();
    return part.logProbability(Side.of(own.isUpper(), false), cut(own, y));
  }

  @Override
  double mass(double y) {
    return mass(y, false);
  }

  @Override
  double logMass(double y) {
    return mass(y, true);
  }

  private double mass(double y, boolean inLogs) {
    double first = Double.isFinite(y) && kind().hasAtoms() ? firstPast(y, true) : NaN;
    double atom = map.apply(first) == y ? part.atomBeyond(Math.nextDown(first), true) : NaN;
    if (map.apply(atom) != y) {
      return inLogs ? NEGATIVE_INFINITY : 0;
    }
    double end = firstPast(y, false);
    boolean alone = part.kind() == Kind.INTEGERS && end == atom + 1;
    if (alone || part.atomBeyond(atom, true) >= end) {
      return inLogs ? part.logMass(atom) : part.mass(atom);
    }
    Sum sum = Sum.create();
    for (int i = 0; i < FEW && atom < end; i++, atom = part.atomBeyond(atom, true)) {
      sum.add(part.mass(atom));
    }
    if (atom < end) {
      sum.add(part.probability(Side.AT_LEAST, atom)).add(-part.probability(Side.AT_LEAST, end));
    }
    return inLogs ? log(sum.getAsDouble()) : sum.getAsDouble();
  }

  @Override
  double atomBeyond(double y, boolean upward) {
    if (!kind().hasAtoms() || y == end(upward)) {
      return end(upward);
    }
    boolean forward = upward == rising;
    double first = firstPast(y, !forward);
    return map.apply(part.atomBeyond(forward ? Math.nextDown(first) : first, forward));
  }

  @Override
  double density(double y) {
    if (!outline.support().contains(y)) {
      return 0;
    }
    double own = part.density(source(y));
    return own < TINY || own > Double.MAX_VALUE ? exp(logDensity(y)) : map.shrink(own);
  }

  @Override
  double logDensity(double y) {
    return outline.support().contains(y) && Double.isFinite(y)
        ? part.logDensity(source(y)) - map.logSlope()
        : NEGATIVE_INFINITY;
  }

  @Override
  double breakpointBeyond(double y, boolean upward) {
    boolean forward = upward == rising;
    double first = firstPast(y, !forward);
    return map.apply(part.breakpointBeyond(forward ? Math.nextDown(first) : first, forward));
  }

  @Override
  double continuousShare() {
    return part.continuousShare();
  }

  @Override
  double inverse(double p, boolean upper) {
    double x = part.inverse(p, upper == rising);
    // After a change of sign, x may lie just beside an atom, or at the wrong end of a gap.
    boolean flat =
        !rising
            && (kind().hasAtoms() || part.logDensity(x + 8 * Math.ulp(x)) == NEGATIVE_INFINITY)
            && x < part.upper();
    return flat ? search(p, upper, map.apply(x)) : map.apply(x);
  }

  @Override
  Moments newMoments() {
    Moments own = part.moments();
    double deviation = map.stretch(own.standardDeviation());
    boolean inRange = own.variance() > TINY && own.variance() <= Double.MAX_VALUE;
    return new Moments(
        map.apply(own.mean()),
        inRange ? map.stretch(map.stretch(own.variance())) : deviation * deviation,
        deviation,
        (rising ? own.skewness() : -own.skewness()) + 0.0,
        own.kurtosis());
  }

  @Override
  double entropy() {
    return mergesAtoms() ? super.entropy() : part.entropy() + continuousShare() * map.logSlope();
  }

  /**
   * Whether atoms near the median round to one value, as they may beside a far greater location.
   */
  private boolean mergesAtoms() {
    if (!kind().hasAtoms()) {
      return false;
    }
    double median = part.invert(0.5, false);
    return DoubleStream.of(median, part.atomBeyond(median, true), part.atomBeyond(median, false))
        .anyMatch(x -> Double.isFinite(x) && mass(map.apply(x)) > part.mass(x) && part.isAtom(x));
  }

  @Override
  double mode() {
    if (mergesAtoms()) {
      return super.mode();
    }
    double mode = part.mode();
    if (rising || Double.isNaN(mode)) {
      return map.apply(mode);
    }
    // Of several modes the least is wanted, which is the part's greatest.
    if (!kind().hasAtoms()) {
      return part.logDensity(part.upper()) >= part.logDensity(mode) ? lower() : map.apply(mode);
    }
    double peak = part.mass(mode) * (1 - 0x1p-50);
    if (part.mass(part.upper()) >= peak) {
      return lower();
    }
    double atom = mode;
    for (int i = 0; i < FEW && Double.isFinite(atom); i++) {
      mode = part.mass(atom) >= peak ? atom : mode;
      atom = part.atomBeyond(atom, true);
    }
    return map.apply(mode);
  }

  @Override
  Sampler newSampler() {
    return AffineSampler.of(part.sampler(), map);
  }

  /** Offers this law as {@code affine}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter LOCATION = Parameter.finite("location").withDefault(0);
    private static final Parameter DIVISOR =
        Parameter.finite("divisor").and("not 0").withDefault(1);

    /** Called by the service loader. */
    public Provider() {
      super("affine", "location + scale * x / divisor, which expressions write as arithmetic");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.distribution("x"),
          LOCATION.alias("loc"),
          Parameter.finite("scale").withDefault(1),
          DIVISOR);
    }

    @Override
    public Distribution create(Parameters values) {
      DIVISOR.check(values.get("divisor"), values.get("divisor") != 0);
      return values.get("scale") == 0
          ? new Constant.Provider().of(values.get("location"))
          : super.create(values);
    }

    @Override
    Law law(Parameters values) {
      Law part = Law.of(values.getDistribution("x"));
      AffineMap map =
          new AffineMap(values.get("location") + 0.0, values.get("scale"), values.get("divisor"));
      double a = map.apply(part.lower());
      if (a != map.apply(part.upper())) {
        return new AffineTransform(part, map);
      } else if (Double.isInfinite(a)) {
        throw new IllegalArgumentException(
            "location, scale and divisor take every value of x beyond the largest number");
      }
      return new Constant(a);
    }
  }
}
