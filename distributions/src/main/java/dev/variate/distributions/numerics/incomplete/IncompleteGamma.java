package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.elementary.DoubleRanges;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.ErrorFunction;
import dev.variate.distributions.numerics.special.LogGamma;
import dev.variate.distributions.numerics.special.Stirling;

/**
 * The regularised incomplete gamma functions P(a, x) and Q(a, x) = 1 - P(a, x), for one shape a.
 *
 * <p>The regions follow Gautschi (1979) and Temme (1979): a power series below the peak, Legendre's
 * continued fraction above it, and the uniform expansion around it once a is large. None takes more
 * than about 100 terms. A subnormal shape counts as the least normal one.
 */
public final class IncompleteGamma extends TailIntegral<ExtendedDouble> {
  private static final double LARGE_SHAPE = 20;
  private static final UniformExpansion EXPANSION = new UniformExpansion(1, 0, 13);

  private final double a;
  private final double peak;
  private final int halves;

  /**
   * From this x on, P is above 0.09 and may be computed as 1 - Q. It is infinite for a shape that
   * has no finite sum.
   */
  private final double sumFrom;

  /** log Γ(a + 1), if a is below 1. */
  private final double logFactorial;

  /** The functions of shape a, which is finite and above 0. */
  public IncompleteGamma(double a) {
    this.a = Math.max(a, Double.MIN_NORMAL);
    this.peak = Stirling.peak(this.a);
    this.halves = a <= LARGE_SHAPE ? FiniteSums.halves(a) : 0;
    this.sumFrom = halves > 0 ? Math.max(a - Math.sqrt(a), a / 8) : Double.POSITIVE_INFINITY;
    this.logFactorial = a < 1 ? LogGamma.logGamma1p(this.a) : Double.NaN;
  }

  /** P(a, x), for x from 0 to infinity. */
  public static double lower(double a, double x) {
    return new IncompleteGamma(a).tail(ExtendedDouble.of(x), false);
  }

  /** Q(a, x). */
  public static double upper(double a, double x) {
    if (FiniteSums.isShort(a) && x < 700) {
      // The finite sum needs no set-up, but close to 1 its rounding would make Q non-monotonic.
      double sum = FiniteSums.gammaUpper(2 * (int) a, x);
      if (sum < 0.999) {
        return sum;
      }
    }
    return new IncompleteGamma(a).tail(ExtendedDouble.of(x), true);
  }

  /** log P(a, x). */
  public static double logLower(double a, double x) {
    return new IncompleteGamma(a).logTail(ExtendedDouble.of(x), false);
  }

  /** log Q(a, x). */
  public static double logUpper(double a, double x) {
    return new IncompleteGamma(a).logTail(ExtendedDouble.of(x), true);
  }

  @Override
  public double entropy() {
    return Stirling.digammaGap(a) - log(peak);
  }

  @Override
  double peak() {
    return peak;
  }

  @Override
  double kernel(ExtendedDouble point) {
    double x = point.value();
    if (halves > 0 && x > 0x1p-20 && x < 700) {
      return FiniteSums.gammaKernel(halves, x);
    }
    // The plain formula is quicker, and as good while its terms are small.
    return isPlainShape() && isPlainPoint(x) ? peak * exp(plainExponent(x)) : super.kernel(point);
  }

  private boolean isPlainShape() {
    return a > 0x1p-8 && a < 8;
  }

  private boolean isPlainPoint(double x) {
    return x > a / 1024 && x < 700;
  }

  private double plainExponent(double x) {
    return a * log(x / a) + (a - x);
  }

  /** The kernel x^a e^-x / Γ(a) at each x, or NaN where it needs more care or underflows. */
  public void kernels(double[] x, double[] out, int count, double[] spare) {
    if (halves > 0) {
      FiniteSums.gammaKernels(halves, x, out, count, spare);
    } else if (isPlainShape()) {
      for (int i = 0; i < count; i++) {
        out[i] = isPlainPoint(x[i]) ? plainExponent(x[i]) : Double.NaN;
      }
      for (int i = 0; i < count; i++) {
        out[i] = peak * exp(out[i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        double kernel = DoubleRanges.isNormal(x[i]) ? kernel(ExtendedDouble.of(x[i])) : 0;
        out[i] = kernel >= Double.MIN_NORMAL ? kernel : Double.NaN;
      }
    }
  }

  @Override
  double shortcut(ExtendedDouble point, boolean upper) {
    double x = point.value();
    if (!(x >= sumFrom && x < 700)) {
      return Double.NaN;
    }
    double above = FiniteSums.gammaUpper(halves, x);
    return upper ? above : 1 - above;
  }

  @Override
  double deviance(ExtendedDouble x) {
    return Deviance.of(a, x, slope(x));
  }

  @Override
  double falloff(ExtendedDouble x, double power) {
    return Deviance.expMinus(a, x, slope(x), power);
  }

  @Override
  double slope(ExtendedDouble x) {
    return a - x.value();
  }

  @Override
  boolean upperIsNear(ExtendedDouble x) {
    return x.value() > (a < LARGE_SHAPE ? a + 1 : a);
  }

  @Override
  double nearRatio(ExtendedDouble point, boolean upper) {
    double x = point.value();
    if (isMiddle(x)) {
      return EXPANSION.tailRatio(a, deviance(point), upper);
    }
    return upper ? fraction(x) : series(x);
  }

  /** In the middle, one deviance serves the kernel and the expansion. */
  @Override
  double nearTail(ExtendedDouble point, boolean upper) {
    if (isMiddle(point.value())) {
      double deviance = deviance(point);
      return exp(-deviance) * (peak * EXPANSION.tailRatio(a, deviance, upper));
    }
    return super.nearTail(point, upper);
  }

  private boolean isMiddle(double x) {
    return a >= LARGE_SHAPE && Math.abs(x - a) < 0.4 * a;
  }

  private double series(double x) {
    double term = 1;
    double sum = 1;
    for (int n = 1; term > NEGLIGIBLE * sum; n++) {
      term *= x / (a + n);
      sum += term;
    }
    return sum / a;
  }

  /** Legendre's fraction, summed as a series by Steed's method. */
  private double fraction(double x) {
    double base = x - a + 1;
    if (base > 0x1p1000) {
      return 1 / base;
    }
    double d = 1 / (base + 2);
    double term = (a - 1) * d;
    double sum = term;
    for (int n = 2; n < MAX_TERMS && Math.abs(term) > NEGLIGIBLE * base; n++) {
      double part = n * (a - n) * d;
      d = 1 / (base + 2 * n + part);
      term *= -part * d;
      sum += term;
    }
    return 1 / (base + sum);
  }

  @Override
  boolean isThin(boolean upper) {
    return upper && a < 1;
  }

  /**
   * With P = x^a / Γ(a + 1) × (1 + a Σ), subtracts the leading factor from 1 without cancellation.
   */
  @Override
  double thinTail(ExtendedDouble point, boolean upper) {
    double x = point.value();
    double power = 1;
    double sum = 0;
    for (int n = 1; Math.abs(power) > NEGLIGIBLE; n++) {
      power *= -x / n;
      sum += power / (a + n);
    }
    double lead = expm1(a * point.log() - logFactorial);
    return -lead - (1 + lead) * a * sum;
  }

  @Override
  ExtendedDouble solve(double p, boolean upper) {
    if (a == 1) {
      return ExtendedDouble.of(upper ? -log(p) : -log1p(-p));
    }
    if (a == 0.5) {
      return ExtendedDouble.of(upper ? ErrorFunction.erfcInverse(p) : ErrorFunction.erfInverse(p))
          .square();
    }
    return super.solve(p, upper);
  }

  @Override
  ExtendedDouble guess(double p, boolean upper) {
    return InverseGuess.gamma(a, p, upper);
  }

  @Override
  ExtendedDouble shift(ExtendedDouble x, double step) {
    return Math.abs(step) < 0.5 && x.value() > 0x1p-900 && x.value() < 0x1p1023
        ? ExtendedDouble.of(x.value() + x.value() * expm1(step))
        : x.times(ExtendedDouble.exp(step));
  }
}
