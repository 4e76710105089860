package dev.variate.distributions.composed.laws;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.api.numerics.ContinuousPart;
import dev.variate.api.numerics.Piecewise;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A composed law as a value: a name and arguments. The law is worked out from them again where it
 * is missing, as after Kryo, which copies the other fields and calls no method.
 */
sealed class Composition implements Distribution.WordSampled, Piecewise {
  private static final long serialVersionUID = 1;

  private final String name;

  /** Each is a Double, a double[], a Distribution or a Distribution[]. */
  private final Serializable[] arguments;

  private transient @Nullable Law law;

  private Composition(String name, Serializable[] arguments, Law law) {
    this.name = name;
    this.arguments = arguments;
    this.law = law;
  }

  static Composition of(Combinator combinator, Parameters values) {
    return of(combinator.name(), StoredArguments.of(values), combinator.law(values));
  }

  /** A law as a distribution, for the numerics. It has no name, so never compare or save it. */
  static Composition unnamed(Law law) {
    return of("", new Serializable[0], law);
  }

  private static Composition of(String name, Serializable[] arguments, Law law) {
    return switch (law.kind()) {
      case CONTINUOUS -> new Composition(name, arguments, law);
      case INTEGERS -> new OnIntegers(name, arguments, law);
      case ATOMS, MIXED -> new WithAtoms(name, arguments, law);
    };
  }

  private static Parameters bind(Combinator combinator, Serializable[] arguments) {
    return StoredArguments.bind(combinator.parameters(), arguments);
  }

  final Optional<Parameters> parametersFor(Combinator combinator) {
    return combinator.name().equals(name)
        ? Optional.of(bind(combinator, arguments))
        : Optional.empty();
  }

  final Law law() {
    Law made = law;
    if (made == null) {
      Combinator combinator = Combinators.named(name);
      made = combinator.law(bind(combinator, arguments));
      law = made;
    }
    return made;
  }

  @Override
  public Sampler sampler() {
    return law().sampler();
  }

  @Override
  public Support support() {
    return law().outline.support();
  }

  @Override
  public double pdf(double x) {
    Law known = law();
    if (Double.isNaN(x) || !known.outline.hasPdf()) {
      return NaN;
    }
    return !known.kind().hasDensity() || known.isAtom(x) ? known.mass(x) : known.density(x);
  }

  @Override
  public double logPdf(double x) {
    Law known = law();
    if (Double.isNaN(x) || !known.outline.hasPdf()) {
      return NaN;
    }
    double logMass = known.kind().hasAtoms() ? known.logMass(x) : NEGATIVE_INFINITY;
    return logMass > NEGATIVE_INFINITY || !known.kind().hasDensity()
        ? logMass
        : known.logDensity(x);
  }

  @Override
  public double cdf(double x) {
    return law().probability(Side.AT_MOST, x);
  }

  @Override
  public double logCdf(double x) {
    return law().logProbability(Side.AT_MOST, x);
  }

  @Override
  public double sf(double x) {
    return law().probability(Side.ABOVE, x);
  }

  @Override
  public double logSf(double x) {
    return law().logProbability(Side.ABOVE, x);
  }

  @Override
  public double quantile(double p) {
    return law().invert(p, false);
  }

  @Override
  public double isf(double q) {
    return law().invert(q, true);
  }

  @Override
  public double mean() {
    Support support = support();
    return Math.min(Math.max(law().moments().mean(), support.lower()), support.upper());
  }

  @Override
  public double variance() {
    return law().moments().variance();
  }

  @Override
  public double standardDeviation() {
    return law().moments().standardDeviation();
  }

  @Override
  public double skewness() {
    return law().moments().skewness();
  }

  @Override
  public double kurtosis() {
    return law().moments().kurtosis();
  }

  @Override
  public double entropy() {
    return law().entropy();
  }

  @Override
  public double mode() {
    return law().mode();
  }

  @Override
  public double nextBreakpoint(double x) {
    return law().breakpointBeyond(x, true);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Composition that
        && name.equals(that.name)
        && Arrays.deepEquals(arguments, that.arguments);
  }

  @Override
  public final int hashCode() {
    return 31 * name.hashCode() + Arrays.deepHashCode(arguments);
  }

  @Override
  public final String toString() {
    return name.isEmpty() ? "a part" : name + bind(Combinators.named(name), arguments);
  }

  final Object writeReplace() {
    return new SavedComposition(name, arguments);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a composed law is read through its saved form");
  }

  private static final class OnIntegers extends Composition implements Distribution.Discrete {
    private static final long serialVersionUID = 1;

    OnIntegers(String name, Serializable[] arguments, Law law) {
      super(name, arguments, law);
    }
  }

  private static final class WithAtoms extends Composition
      implements MixedDistribution, ContinuousPart {
    private static final long serialVersionUID = 1;

    WithAtoms(String name, Serializable[] arguments, Law law) {
      super(name, arguments, law);
    }

    @Override
    public double mass(double x) {
      return Double.isNaN(x) ? x : law().mass(x);
    }

    @Override
    public double logDensity(double x) {
      return law().outline.hasPdf() ? law().logDensity(x) : NaN;
    }

    @Override
    public double nextAtom(double x) {
      return Double.isNaN(x) ? x : law().atomBeyond(x, true);
    }
  }

  /** A composed law in an object stream, which meets the same checks as a caller. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record SavedComposition(String name, Serializable[] arguments) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      try {
        Combinator combinator = Combinators.named(name);
        return combinator.create(bind(combinator, arguments));
      } catch (RuntimeException e) {
        InvalidObjectException refusal =
            new InvalidObjectException("not a valid " + name + ": " + e.getMessage());
        refusal.initCause(e);
        throw refusal;
      }
    }
  }
}
