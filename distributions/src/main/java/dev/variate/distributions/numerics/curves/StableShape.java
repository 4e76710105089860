package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.min;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.special.LogGamma;

/**
 * The constants of a standard stable law in Nolan's (1997) formulas, with angles in half turns.
 * Nothing that uses them cancels as α nears 1, so α = 1 is just an α within 1e-40 of it.
 *
 * @param epsilon α - 1, but never 0
 * @param zeta -β tan(πα / 2)
 * @param secant √(1 + ζ²), which is 1 / cos(αθ₀)
 * @param length the range of the angle, 1 / 2 + θ₀; it is also the probability above ζ
 * @param below 1 - length
 * @param supplement 1 - α length
 */
public record StableShape(
    double alpha,
    double beta,
    double epsilon,
    double zeta,
    double secant,
    double length,
    double below,
    double supplement) {
  private static final double LIMITING_BELOW = 1e-20;

  /** For an α up to 2. */
  public static StableShape of(double alpha, double beta) {
    if (alpha < LIMITING_BELOW) {
      double zeta = 0 - beta * (PI / 2) * alpha;
      return new StableShape(alpha, beta, -1, zeta, 1, (1 + beta) / 2, (1 - beta) / 2, 1);
    }
    double epsilon = alpha == 1 ? -1e-40 : alpha - 1;
    double tangent = sinPi(min(alpha, 2 - alpha) / 2) / sinPi(abs(epsilon) / 2);
    double zeta = beta * copySign(tangent, epsilon) + 0.0;
    // The sum and the difference of atan(tangent) and atan(β tangent), and their supplements.
    double rise = (1 + beta) * tangent;
    double fall = (1 - beta) * tangent;
    double cross = beta * tangent * tangent;
    double sum = atan2(rise, 1 - cross) / PI;
    double beyondSum = atan2(rise, cross - 1) / PI;
    return new StableShape(
        alpha,
        beta,
        epsilon,
        zeta,
        hypot(1, zeta),
        (epsilon < 0 ? sum : beyondSum) / alpha,
        atan2(fall, epsilon < 0 ? 1 + cross : -1 - cross) / PI / alpha,
        epsilon < 0 ? beyondSum : sum);
  }

  /**
   * Whether α is so small that |x - ζ|^-α is exponential to the last digit: Cressie (1975), "A note
   * on the behaviour of the stable distributions for small index α".
   */
  boolean isLimiting() {
    return alpha < LIMITING_BELOW;
  }

  /** The c for which the upper tail tends to c x^-α. */
  double tailConstant() {
    return isLimiting()
        ? length
        : (1 + beta)
            * exp(LogGamma.logGamma1p(alpha))
            * sinPi(min(alpha, 2 - alpha) / 2)
            / (PI * alpha);
  }

  /** Whether the density has a spike close to ζ. */
  public boolean isSpiked() {
    return alpha < 0.75;
  }
}
