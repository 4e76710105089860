package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.LogBeta;
import dev.variate.distributions.numerics.special.LogGamma;
import dev.variate.distributions.numerics.special.Stirling;
import org.jspecify.annotations.Nullable;

/**
 * The regularised incomplete beta function I_x(a, b) and its complement, for one pair of shapes.
 *
 * <p>It takes the continued fraction of DiDonato and Morris (Algorithm 708, 1992), whose terms keep
 * their digits near either end, and the uniform expansion around the peak once both shapes are
 * large. None takes more than about 100 terms. A subnormal shape counts as the least normal one.
 */
public final class IncompleteBeta extends TailIntegral<BetaArgument> {
  /**
   * From this a b / (a + b) on, the fraction converges slowly within three standard deviations of
   * the peak.
   */
  private static final double LARGE_SIZE = 1000;

  private final double a;
  private final double b;
  private final double size;
  private final double peak;
  private final int halvesOfA;
  private final int halvesOfB;

  // The logLead of each end whose shape is below 1.
  private final double lowerLead;
  private final double upperLead;

  // Immutable, so threads may race to make it.
  private @Nullable UniformExpansion expansion;

  /** The function of shapes a and b, which are finite and above 0. */
  public IncompleteBeta(double a, double b) {
    // Where the sum overflows, the law is far narrower than the spacing of doubles either way.
    double scale = a + b <= Double.MAX_VALUE ? 1 : 0.5;
    if (a + b < 0x1p-200 && Math.min(a, b) < Double.MIN_NORMAL) {
      // All the mass lies at the two ends, in the ratio of the shapes, so only that ratio is kept.
      scale = Double.MIN_NORMAL / Math.max(Math.min(a, b), Double.MIN_VALUE);
    }
    this.a = Math.max(a * scale, Double.MIN_NORMAL);
    this.b = Math.max(b * scale, Double.MIN_NORMAL);
    this.size = this.a / (this.a + this.b) * this.b;
    this.peak = LogBeta.peak(this.a, this.b);
    this.halvesOfA = FiniteSums.halves(a);
    this.halvesOfB = FiniteSums.halves(b);
    this.lowerLead = this.a < 1 ? logLead(this.a, this.b) : Double.NaN;
    this.upperLead = this.b < 1 ? logLead(this.b, this.a) : Double.NaN;
  }

  /** I_x(a, b), for x from 0 to 1 and y = 1 - x. */
  public static double lower(double a, double b, double x, double y) {
    return new IncompleteBeta(a, b).tail(BetaArgument.of(x, y), false);
  }

  /** 1 - I_x(a, b). */
  public static double upper(double a, double b, double x, double y) {
    return new IncompleteBeta(a, b).tail(BetaArgument.of(x, y), true);
  }

  /** log I_x(a, b). */
  public static double logLower(double a, double b, double x, double y) {
    return new IncompleteBeta(a, b).logTail(BetaArgument.of(x, y), false);
  }

  /** log(1 - I_x(a, b)). */
  public static double logUpper(double a, double b, double x, double y) {
    return new IncompleteBeta(a, b).logTail(BetaArgument.of(x, y), true);
  }

  @Override
  public double entropy() {
    return Stirling.digammaGap(a) + Stirling.digammaGap(b) - Stirling.digammaGap(a + b) - log(peak);
  }

  @Override
  public BetaArgument inverse(double p, boolean upper) {
    if (a == b && (p == 0.5 || a == 1)) {
      // Tiny shapes leave the middle so flat that only symmetry can place the median.
      return upper ? BetaArgument.of(1 - p, p) : BetaArgument.of(p, 1 - p);
    }
    if (a == 1 || b == 1) {
      // One tail is then a plain power of the distance from its end.
      double logDistance = (upper == (b == 1) ? log1p(-p) : log(p)) / (a * b);
      if (logDistance > -8 && logDistance < -Double.MIN_NORMAL) {
        BetaArgument point = BetaArgument.of(exp(logDistance), -expm1(logDistance));
        return b == 1 ? point : point.mirror();
      }
    }
    return super.inverse(p, upper);
  }

  @Override
  BetaArgument solve(double p, boolean upper) {
    if (p > 1e-4 && FiniteSums.isShort(a) && FiniteSums.isShort(b)) {
      BetaArgument root =
          upper
              ? IntegerBetaInverse.solve((int) b, (int) a, p)
              : IntegerBetaInverse.solve((int) a, (int) b, p);
      if (root != null) {
        return upper ? root.mirror() : root;
      }
    }
    return super.solve(p, upper);
  }

  @Override
  double peak() {
    return peak;
  }

  @Override
  double kernel(BetaArgument point) {
    return a + b <= 8 ? roughKernel(point) : super.kernel(point);
  }

  /** Plain powers, which lose about a + b units in the last place. */
  @Override
  double roughKernel(BetaArgument point) {
    double x = point.x().value();
    double y = point.y().value();
    return halvesOfA > 0 && halvesOfB > 0 && x > 0x1p-20 && y > 0x1p-20
        ? FiniteSums.betaKernel(halvesOfA, halvesOfB, x, y)
        : super.kernel(point);
  }

  @Override
  double deviance(BetaArgument point) {
    double slope = slope(point);
    return Deviance.of(a, point.x().times(a + b), slope)
        + Deviance.of(b, point.y().times(a + b), -slope);
  }

  @Override
  double falloff(BetaArgument point, double power) {
    double slope = slope(point);
    return Deviance.expMinus(a, point.x().times(a + b), slope, power)
        * Deviance.expMinus(b, point.y().times(a + b), -slope, power);
  }

  @Override
  double slope(BetaArgument point) {
    return point.y().times(a).value() - point.x().times(b).value();
  }

  @Override
  boolean upperIsNear(BetaArgument point) {
    return slope(point) < (size < LARGE_SIZE ? point.x().value() - point.y().value() : 0);
  }

  @Override
  double nearRatio(BetaArgument point, boolean upper) {
    double slope = slope(point);
    if (size >= LARGE_SIZE && Math.abs(slope) < 0.1 * size) {
      return expansion().tailRatio(size, deviance(point), upper);
    }
    double x = point.x().value();
    double y = point.y().value();
    return upper ? fraction(b, a, y, x, -slope) : fraction(a, b, x, y, slope);
  }

  @Override
  double shortcut(BetaArgument point, boolean upper) {
    double x = point.x().value();
    double y = point.y().value();
    if (a == 1 || b == 1) {
      return b == 1 ? FiniteSums.powerLaw(a, x, y, upper) : FiniteSums.powerLaw(b, y, x, !upper);
    }
    boolean near = upperIsNear(point);
    if (!FiniteSums.isShort(near ? a : b) || (near != upper && isThin(upper))) {
      return Double.NaN;
    }

    double mass =
        near ? FiniteSums.betaLower(b, (int) a, y, x) : FiniteSums.betaLower(a, (int) b, x, y);
    return near == upper ? Math.min(mass, 1) : 1 - mass;
  }

  private UniformExpansion expansion() {
    UniformExpansion made = expansion;
    if (made == null) {
      made = new UniformExpansion((b - a) / (a + b), size / (a + b), 7);
      expansion = made;
    }
    return made;
  }

  /** The lower tail over the kernel, summed as a series by Steed's method. */
  private static double fraction(double a, double b, double x, double y, double slope) {
    double base = slope + 1;
    double inverse = 1 / (a + 1); // 1 / (a + 2n - 1) for the term n at hand.
    if (base > 0x1p900) {
      return (a + 1) / base / a;
    }
    // The fraction is divided by a / (a + 1), which saves its terms from underflow.
    double sum = 0;
    double term = -1;
    double d = 1;
    for (int n = 1; n < MAX_TERMS; n++) {
      double next = 1 / (a + (2 * n + 1));
      double rise = n * ((b - n) * x);
      double weight = n == 1 ? 1 : (a + (n - 1)) * inverse;
      double part = weight * ((a + b + (n - 1)) * x * inverse) * rise * d;
      d = 1 / (n + rise * inverse + (a + n) * next * (base + n * (1 + y)) + (n == 1 ? 0 : part));
      term *= -part * d;
      sum += term;
      if (!(Math.abs(term) > NEGLIGIBLE * (base + sum))) {
        break;
      }
      inverse = next;
    }
    return (a + 1) / (base + sum) / a;
  }

  @Override
  boolean isThin(boolean upper) {
    return (upper ? a : b) < 1;
  }

  @Override
  double thinTail(BetaArgument point, boolean upper) {
    return upper ? thinUpper(a, b, lowerLead, point.x()) : thinUpper(b, a, upperLead, point.y());
  }

  /**
   * With I = x^a / (a B(a, b)) × (1 + a Σ), subtracts the leading factor from 1 without
   * cancellation.
   */
  private static double thinUpper(double a, double b, double logLead, ExtendedDouble point) {
    double x = point.value();
    double power = 1;
    double sum = 0;
    for (int n = 1; Math.abs(power) > NEGLIGIBLE; n++) {
      power *= (n - b) * x / n;
      sum += power / (a + n);
    }
    double lead = expm1(a * point.times(Math.max(b, 1)).log() + logLead);
    return -lead - (1 + lead) * a * sum;
  }

  /** -log(a B(a, b)) - a log(max(b, 1)), with an error that shrinks with a, which is below 1. */
  private static double logLead(double a, double b) {
    return LogGamma.logRise(b, a) - LogGamma.logGamma1p(a);
  }

  @Override
  BetaArgument guess(double p, boolean upper) {
    if (a < 1 && b < 1 && p > 0) {
      return upper
          ? InverseGuess.twoEnded(p, b, upperLead, a, lowerLead).mirror()
          : InverseGuess.twoEnded(p, a, lowerLead, b, upperLead);
    }
    return upper ? InverseGuess.beta(b, a, p).mirror() : InverseGuess.beta(a, b, p);
  }

  @Override
  BetaArgument shift(BetaArgument point, double step) {
    return point.shift(step);
  }
}
