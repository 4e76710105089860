package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Support;
import java.util.List;
import java.util.random.RandomGenerator;

/** A combinator with an atom and one flaw, or none: 0 a quarter of the time, and otherwise x. */
public record FlawedInflation(Distribution x) implements MixedDistribution {
  /** Each flaw, with the rule that must catch it. */
  enum Flaw {
    NONE(""),
    DRAWS_ITS_ATOM_TOO_SELDOM("fit"),
    DRAWS_JUST_BESIDE_ITS_ATOM("fit"),
    STATES_A_WRONG_MASS("density"),
    PASSES_OVER_ITS_ATOM("density"),
    HIDES_ITS_ATOM("density"),
    GIVES_THE_DENSITY_AT_ITS_ATOM("density"),
    HAS_A_QUANTILE_BESIDE_ITS_ATOM("inverses"),
    LEAVES_ITS_ATOM_OUT_OF_THE_MEAN("moments"),
    HAS_ITS_MODE_OFF_THE_ATOM("mode"),
    REFUSES_A_PART_WITHOUT_A_NAME("bad-parameters");

    final String rule;

    Flaw(String rule) {
      this.rule = rule;
    }
  }

  /** Not a component, which would make it a parameter. */
  static volatile Flaw flaw = Flaw.NONE;

  private static final Parameter X = Parameter.distribution("x").and("positive, without atoms");

  public FlawedInflation {
    if (x instanceof Discrete || x instanceof MixedDistribution || x.support().lower() < 0) {
      throw flaw == Flaw.REFUSES_A_PART_WITHOUT_A_NAME
          ? new IllegalArgumentException("no")
          : X.refusal(x.toString());
    }
  }

  @Override
  public double sample(RandomGenerator random) {
    double atom = flaw == Flaw.DRAWS_JUST_BESIDE_ITS_ATOM ? -Double.MIN_VALUE : 0;
    double share = flaw == Flaw.DRAWS_ITS_ATOM_TOO_SELDOM ? 0.245 : 0.25;
    return random.nextDouble() < share ? atom : x.sample(random);
  }

  @Override
  public Support support() {
    return new Support(0, x.support().upper());
  }

  @Override
  public double mass(double at) {
    return at != 0 || flaw == Flaw.HIDES_ITS_ATOM
        ? 0
        : flaw == Flaw.STATES_A_WRONG_MASS ? 0.3 : 0.25;
  }

  @Override
  public double nextAtom(double at) {
    boolean skips = flaw == Flaw.PASSES_OVER_ITS_ATOM || flaw == Flaw.HIDES_ITS_ATOM;
    return at < 0 && !skips ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double pdf(double at) {
    return mass(at) > 0 && flaw != Flaw.GIVES_THE_DENSITY_AT_ITS_ATOM ? mass(at) : 0.75 * x.pdf(at);
  }

  @Override
  public double cdf(double at) {
    return at < 0 ? 0 : 0.25 + 0.75 * x.cdf(at);
  }

  @Override
  public double quantile(double p) {
    double exact = MixedDistribution.super.quantile(p);
    return flaw == Flaw.HAS_A_QUANTILE_BESIDE_ITS_ATOM && p > 0
        ? Math.nextUp(exact) + 1e-300
        : exact;
  }

  @Override
  public double mean() {
    return flaw == Flaw.LEAVES_ITS_ATOM_OUT_OF_THE_MEAN ? x.mean() : 0.75 * x.mean();
  }

  @Override
  public double mode() {
    return flaw == Flaw.HAS_ITS_MODE_OFF_THE_ATOM ? x.mode() : 0;
  }

  public static final class Provider implements DistributionProvider {
    @Override
    public String name() {
      return "flawed-inflation";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(X);
    }

    @Override
    public FlawedInflation create(Parameters values) {
      return new FlawedInflation(values.getDistribution("x"));
    }
  }
}
