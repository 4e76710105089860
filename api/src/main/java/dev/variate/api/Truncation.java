package dev.variate.api;

import dev.variate.api.numerics.Inversion;
import dev.variate.api.numerics.QuantileTable;
import dev.variate.api.numerics.Summary;
import dev.variate.api.numerics.Tail;
import dev.variate.api.numerics.Window;
import dev.variate.api.numerics.WindowRejection;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A truncated distribution as a value: its checks and identity, and the parts that do the work. */
sealed class Truncation implements Truncated, Distribution.WordSampled {
  private static final long serialVersionUID = 1;

  /** From this mass on, rejection is about as quick as the table, and needs no set-up. */
  private static final double REJECTION_MASS = 0.3;

  private final transient double lower;
  private final transient double upper;
  private final transient Window window;

  // Immutable or safe to share, and the same whoever makes them, so a race does no harm.
  private transient @Nullable Sampler sampler;
  private transient @Nullable Summary moments;

  private Truncation(Window window, double lower, double upper) {
    this.window = window;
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
      throw new IllegalArgumentException("truncate needs a cdf, and " + base + " has none");
    }
    Window window = Window.of(base, lower, upper).orElseThrow(() -> noMass(base, lower, upper));
    return window.isWhole()
        ? new OfWholeNumbers(window, lower, upper)
        : new Truncation(window, lower, upper);
  }

  private static IllegalArgumentException noMass(Distribution base, double lower, double upper) {
    return new IllegalArgumentException(
        "truncate needs an interval with mass, but " + base + " has none in " + text(lower, upper));
  }

  private static String text(double lower, double upper) {
    return "[" + Parameter.text(lower) + ", " + Parameter.text(upper) + "]";
  }

  @Override
  public Distribution base() {
    return window.base();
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
    return window.support();
  }

  @Override
  public Sampler sampler() {
    Sampler made = sampler;
    if (made == null) {
      made =
          window.mass() >= REJECTION_MASS ? new WindowRejection(window) : new QuantileTable(window);
      sampler = made;
    }
    return made;
  }

  @Override
  public double pdf(double x) {
    return window.pdf(x);
  }

  @Override
  public double logPdf(double x) {
    return window.logPdf(x);
  }

  @Override
  public double cdf(double x) {
    return window.tail(Tail.LOWER, x);
  }

  @Override
  public double logCdf(double x) {
    return window.logTail(Tail.LOWER, x);
  }

  @Override
  public double sf(double x) {
    return window.tail(Tail.UPPER, x);
  }

  @Override
  public double logSf(double x) {
    return window.logTail(Tail.UPPER, x);
  }

  @Override
  public double quantile(double p) {
    return window.invert(Tail.LOWER, p);
  }

  @Override
  public double isf(double q) {
    return window.invert(Tail.UPPER, q);
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double variance() {
    return standardDeviation() * standardDeviation();
  }

  @Override
  public double standardDeviation() {
    return moments().standardDeviation();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  @Override
  public double entropy() {
    return moments().entropy();
  }

  @Override
  public double mode() {
    double mode = base().mode();
    return support().contains(mode) ? mode : moments().mode();
  }

  private Summary moments() {
    Summary made = moments;
    if (made == null) {
      made = Summary.of(window);
      moments = made;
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

  private static final class OfWholeNumbers extends Truncation implements Distribution.Discrete {
    private static final long serialVersionUID = 1;

    OfWholeNumbers(Window window, double lower, double upper) {
      super(window, lower, upper);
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
