package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.composed.laws.ClampingSampler.clamp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.List;

/** The law of min(max(X, min), max): what lies beyond a limit becomes an atom on it. */
public final class Clamped extends Law {
  private final Law part;

  /** Whether the part has values below the lower end of this support, and above the upper. */
  private final boolean raises;

  private final boolean lowers;

  private Clamped(Law part, double lower, double upper) {
    super(part.outline.with(kind(part, lower, upper), lower, upper));
    this.part = part;
    raises = lower > part.lower();
    lowers = upper < part.upper();
  }

  private static Kind kind(Law part, double lower, double upper) {
    Kind kind = part.kind();
    kind = lower > part.lower() ? kind.and(Kind.of(lower)) : kind;
    return upper < part.upper() ? kind.and(Kind.of(upper)) : kind;
  }

  @Override
  double tail(Side side, double x) {
    return part.probability(side, x);
  }

  @Override
  double logTinyTail(Side side, double x) {
    return part.logProbability(side, x);
  }

  @Override
  double mass(double x) {
    if (isLimit(x)) {
      return part.probability(x == lower() ? Side.AT_MOST : Side.AT_LEAST, x);
    }
    return outline.support().contains(x) ? part.mass(x) : 0;
  }

  @Override
  double logMass(double x) {
    if (isLimit(x)) {
      return part.logProbability(x == lower() ? Side.AT_MOST : Side.AT_LEAST, x);
    }
    return outline.support().contains(x) ? part.logMass(x) : NEGATIVE_INFINITY;
  }

  private boolean isLimit(double x) {
    return (raises && x == lower()) || (lowers && x == upper());
  }

  @Override
  double density(double x) {
    return outline.support().contains(x) ? part.density(x) : 0;
  }

  @Override
  double logDensity(double x) {
    return outline.support().contains(x) ? part.logDensity(x) : NEGATIVE_INFINITY;
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    if (upward ? x >= upper() : x <= lower()) {
      return end(upward);
    } else if (upward ? raises && x < lower() : lowers && x > upper()) {
      return upward ? lower() : upper();
    }
    double atom = part.atomBeyond(x, upward);
    return (upward ? lowers : raises) ? clamp(atom, lower(), upper()) : atom;
  }

  @Override
  double breakpointBeyond(double x, boolean upward) {
    return part.breakpointBeyond(x, upward);
  }

  @Override
  double inverse(double p, boolean upper) {
    double x = clamp(part.inverse(p, upper), lower(), upper());
    // The part's inverse may be a rounding off where p is just the mass on the lower limit.
    boolean onLimit =
        raises && (upper ? tail(Side.ABOVE, lower()) <= p : tail(Side.AT_MOST, lower()) >= p);
    return onLimit ? lower() : x;
  }

  @Override
  Sampler newSampler() {
    return new ClampingSampler(part.sampler(), lower(), upper());
  }

  /** Offers this law as {@code clamp}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter MIN =
        Parameter.extended("min")
            .and("below Infinity")
            .withDefault(NEGATIVE_INFINITY)
            .alias("low", "lower", "lo");
    private static final Parameter MAX =
        Parameter.extended("max")
            .and("above -Infinity and at least min")
            .withDefault(POSITIVE_INFINITY)
            .alias("high", "upper", "hi");

    /** Called by the service loader. */
    public Provider() {
      super("clamp", "x, moved to the nearer limit if it lies outside them", "clip");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.distribution("x"), MIN, MAX);
    }

    @Override
    Law law(Parameters values) {
      double min = MIN.check(values.get("min"), values.get("min") < POSITIVE_INFINITY);
      double max = values.get("max");
      MAX.check(max, max >= min && max > NEGATIVE_INFINITY);
      Law part = Law.of(values.getDistribution("x"));
      double lower = clamp(part.lower(), min, max);
      double upper = clamp(part.upper(), min, max);
      if (lower == upper) {
        return new Constant(lower);
      }
      return lower == part.lower() && upper == part.upper()
          ? part
          : new Clamped(part, lower, upper);
    }
  }
}
