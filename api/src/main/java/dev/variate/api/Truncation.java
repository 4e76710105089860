package dev.variate.api;

import dev.variate.api.numerics.ContinuousPart;
import dev.variate.api.numerics.Inversion;
import dev.variate.api.numerics.Mass;
import dev.variate.api.numerics.Piecewise;
import dev.variate.api.numerics.Quantiles;
import dev.variate.api.numerics.Summary;
import dev.variate.api.numerics.Tail;
import dev.variate.api.truncation.ShiftedWindow;
import dev.variate.api.truncation.Window;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A truncated distribution as a value: its checks and identity, and the parts that do the work. It
 * stays in this package because stored objects name its {@link Saved} form.
 */
sealed class Truncation implements Truncated, Distribution.WordSampled, Piecewise {
  private static final long serialVersionUID = 1;

  private final Distribution base;
  private final double lower;
  private final double upper;

  // Made on first use, so that a copy of the fields above is complete. Each is safe to share and
  // the same whoever makes it, so threads may race.
  private transient @Nullable ShiftedWindow window;
  private transient @Nullable Support support;
  private transient @Nullable Sampler sampler;
  private transient @Nullable Summary summary;

  private Truncation(Distribution base, double lower, double upper) {
    this.base = base;
    this.lower = lower + 0.0;
    this.upper = upper + 0.0;
  }

  static Truncated of(Distribution base, double lower, double upper) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(
          "truncate needs a lower limit that is at most the upper, but got " + text(lower, upper));
    }
    if (base instanceof Truncated inner) {
      if (lower > inner.upper() || upper < inner.lower()) {
        throw noMass(base, lower, upper);
      }
      return of(inner.base(), Math.max(lower, inner.lower()), Math.min(upper, inner.upper()));
    }
    if (!Inversion.hasCdf(base)) {
      throw new IllegalArgumentException("truncate needs a cdf, and " + brief(base) + " has none");
    }
    Truncation truncation =
        base instanceof Discrete
            ? new OfIntegers(base, lower, upper)
            : base instanceof MixedDistribution
                ? new WithAtoms(base, lower, upper)
                : new Truncation(base, lower, upper);
    truncation.window();
    return truncation;
  }

  final ShiftedWindow window() {
    ShiftedWindow made = window;
    if (made == null) {
      made =
          ShiftedWindow.of(
              Window.of(base, lower, upper).orElseThrow(() -> noMass(base, lower, upper)));
      window = made;
    }
    return made;
  }

  private static IllegalArgumentException noMass(Distribution base, double lower, double upper) {
    return new IllegalArgumentException(
        "truncate needs an interval with mass, but "
            + brief(base)
            + " has none in "
            + text(lower, upper));
  }

  /** A distribution may hold a million values, which do not belong in a message. */
  private static String brief(Distribution distribution) {
    String text = String.valueOf(distribution);
    return text.length() <= 200 ? text : text.substring(0, 200) + "...";
  }

  private static String text(double lower, double upper) {
    return "[" + Parameter.text(lower) + ", " + Parameter.text(upper) + "]";
  }

  @Override
  public Distribution base() {
    return base;
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public Support support() {
    Support made = support;
    if (made == null) {
      made = window().plain().tightSupport();
      support = made;
    }
    return made;
  }

  @Override
  public Sampler sampler() {
    Sampler made = sampler;
    if (made == null) {
      made = window().sampler();
      sampler = made;
    }
    return made;
  }

  @Override
  public double nextBreakpoint(double x) {
    return x < upper ? Piecewise.next(base, Math.max(x, lower)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double pdf(double x) {
    return isOnlyValue(x) ? 1 : window().local().pdf(local(x));
  }

  @Override
  public double logPdf(double x) {
    return window().local().logPdf(local(x));
  }

  @Override
  public double cdf(double x) {
    return window().local().tail(Tail.LOWER, local(x));
  }

  @Override
  public double logCdf(double x) {
    return window().local().logTail(Tail.LOWER, local(x));
  }

  @Override
  public double sf(double x) {
    return window().local().tail(Tail.UPPER, local(x));
  }

  @Override
  public double logSf(double x) {
    return window().local().logTail(Tail.UPPER, local(x));
  }

  private boolean isOnlyValue(double x) {
    return x == support().lower() && x == support().upper() && Quantiles.isAtom(base, x);
  }

  /** The argument for the local window; NaN where its result would have too few digits. */
  private double local(double x) {
    boolean lost = window().isLost() && window().plain().support().contains(x);
    return lost ? Double.NaN : x - window().origin();
  }

  @Override
  public double quantile(double p) {
    return invert(Tail.LOWER, p);
  }

  @Override
  public double isf(double q) {
    return invert(Tail.UPPER, q);
  }

  private double invert(Tail tail, double p) {
    if (!(p > 0 && p < 1)) {
      return p == 0 ? tail.end(support()) : p == 1 ? tail.other().end(support()) : Double.NaN;
    }
    Window local = window().local();
    double x = window().unshift(local.invert(tail, p));
    if (window().isLost()) {
      // Still known if the error in p cannot move it.
      double error = 4 * window().error() * (local.measure().hasDensity() ? Math.min(p, 1 - p) : 1);
      boolean inside = p - error > 0 && p + error < 1;
      double blur =
          inside ? local.invert(tail, p + error) - local.invert(tail, p - error) : Double.NaN;
      return Math.abs(blur) <= 1e-9 * Math.abs(x) ? x : Double.NaN;
    }
    if (this instanceof Discrete || this instanceof MixedDistribution) {
      double cancelled =
          local.measure().isPiecewise()
              ? Math.min(4 * local.cancellation() / Math.min(p, 1 - p), 0x1p-34)
              : 0;
      // A tail that is an exponential has the error of its exponent.
      double far = -0x1p-48 * local.total().log();
      return Quantiles.atStep(this, tail, p, x, far + cancelled);
    }
    return x;
  }

  @Override
  public double mean() {
    double mean = window().unshift(summary().mean());
    return Double.isFinite(mean) || !Double.isFinite(base.mean()) ? mean : meanFromTheRest();
  }

  /** For a tail that thins only beyond the doubles: the base's mean, less what is cut off. */
  private double meanFromTheRest() {
    Window kept = window().plain();
    double rest = base.mean();
    double size = 0;
    for (Tail tail : Tail.values()) {
      double mass = kept.outside(tail).value();
      if (mass > 0) {
        double from = tail == Tail.LOWER ? Double.NEGATIVE_INFINITY : Math.nextUp(upper);
        Truncation cut =
            (Truncation)
                of(base, from, tail == Tail.LOWER ? kept.below() : Double.POSITIVE_INFINITY);
        double part = mass * cut.window().unshift(cut.summary().mean());
        rest -= part;
        size += Math.abs(part);
      }
    }
    return Math.abs(rest) > 0x1p-12 * size && !window().isLost()
        ? rest / kept.total().value()
        : Double.NaN;
  }

  @Override
  public double variance() {
    return finiteIfBaseIs(summary().variance(), base::variance);
  }

  @Override
  public double standardDeviation() {
    return finiteIfBaseIs(summary().standardDeviation(), base::standardDeviation);
  }

  @Override
  public double skewness() {
    return finiteIfBaseIs(summary().skewness(), base::skewness);
  }

  @Override
  public double kurtosis() {
    return finiteIfBaseIs(summary().kurtosis(), base::kurtosis);
  }

  @Override
  public double entropy() {
    return summary().entropy();
  }

  /** What seems to diverge within the doubles does not, if the base's own moment is finite. */
  private static double finiteIfBaseIs(double moment, DoubleSupplier ofBase) {
    return Double.isInfinite(moment) && Double.isFinite(ofBase.getAsDouble()) ? Double.NaN : moment;
  }

  @Override
  public double mode() {
    double mode = base.mode();
    return support().contains(mode) ? mode : window().unshift(summary().mode());
  }

  /** The summary of the local window. */
  private Summary summary() {
    Summary made = summary;
    if (made == null) {
      Window local = window().local();
      Distribution d =
          window().origin() == 0
              ? this
              : of(local.base(), local.support().lower(), local.support().upper());
      made = window().isLost() ? Summary.UNKNOWN : Summary.of(d, window().error());
      summary = made;
    }
    return made;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Truncation that
        && lower == that.lower
        && upper == that.upper
        && base().equals(that.base());
  }

  @Override
  public final int hashCode() {
    return Objects.hash(base(), lower, upper);
  }

  @Override
  public final String toString() {
    return base() + " truncated to " + text(lower, upper);
  }

  final Object writeReplace() {
    return new Saved(base(), lower, upper);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a truncation is read through its saved form");
  }

  private static final class OfIntegers extends Truncation implements Discrete {
    private static final long serialVersionUID = 1;

    OfIntegers(Distribution base, double lower, double upper) {
      super(base, lower, upper);
    }
  }

  private static final class WithAtoms extends Truncation
      implements MixedDistribution, ContinuousPart {
    private static final long serialVersionUID = 1;

    WithAtoms(Distribution base, double lower, double upper) {
      super(base, lower, upper);
    }

    @Override
    public double mass(double x) {
      return Double.isNaN(x) || Quantiles.isAtom(base(), x) ? pdf(x) : 0;
    }

    @Override
    public double logDensity(double x) {
      return Quantiles.isAtom(this, x)
          ? Mass.ofLog(ContinuousPart.logDensity(base(), x)).logOver(window().plain().total())
          : logPdf(x);
    }

    @Override
    public double nextAtom(double x) {
      double atom = ((MixedDistribution) base()).nextAtom(Math.max(x, Math.nextDown(lower())));
      return atom > upper() ? Double.POSITIVE_INFINITY : atom;
    }
  }

  /** A truncation in an object stream, which meets the same checks as a caller. */
  record Saved(Distribution base, double lower, double upper) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      try {
        return of(base, lower, upper);
      } catch (RuntimeException e) {
        throw Deserialization.refusal("truncation", e);
      }
    }
  }
}
