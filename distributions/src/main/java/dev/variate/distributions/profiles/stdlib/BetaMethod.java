package dev.variate.distributions.profiles.stdlib;

import static dev.variate.distributions.profiles.stdlib.Powers.pow;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.Johnk;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * stdlib's beta values. BS and BN are from Ahrens and Dieter, "Computer methods for sampling from
 * gamma, beta, Poisson and binomial distributions" (1974).
 */
record BetaMethod(Gammas gammas, double alpha, double beta) {
  /** BN accepts about 2 / sqrt(ratio of the shapes) of its proposals. */
  private static final double MAX_SHAPE_RATIO = 4e8;

  /** Beyond this, rounding errors in BN's test can reject every proposal. */
  private static final double MAX_SHAPE_SUM = 1e14;

  private static final Johnk JOHNK = Johnk.withLateLogarithms(Powers::pow, Powers::exp);

  static Draws open(Setup setup, double alpha, double beta) {
    double least = Math.min(alpha, beta);
    double most = Math.max(alpha, beta);
    boolean symmetric = alpha == beta && alpha > 1.5;
    if (!symmetric && least > 1) {
      setup.require(
          most <= MAX_SHAPE_RATIO * least && alpha + beta <= MAX_SHAPE_SUM,
          "stdlib's method all but hangs where alpha and beta differ by a factor above 4e8 or add"
              + " up to more than 1e14");
    }
    // Where even the logarithms of both powers overflow, Johnk's method gives NaN.
    setup.requireFinite(log(Setup.RARE) / most);
    // stdlib seeds a ziggurat even for the branch that needs none.
    BetaMethod method = new BetaMethod(new Gammas(setup), alpha, beta);
    if (symmetric) {
      Bias.SYMMETRIC_BETA.warn(StdlibProfile.NAME, "beta", alpha, beta);
      return method::symmetric;
    }
    if (most >= 1) {
      return least > 1 ? method::normalRejection : method::ratioOfGammas;
    }
    if (most < Bias.TINY_SHAPE) {
      Bias.TINY_BETA.warn(StdlibProfile.NAME, "beta", alpha, beta);
    }
    return () -> JOHNK.next(setup.engine(), alpha, beta);
  }

  private double uniform() {
    return gammas.uniforms().next();
  }

  /** BS, except that the quick rejection builds on the squeeze, which thins the tails. */
  private double symmetric() {
    double a = alpha - 1;
    for (int round = 0; ; round = Rounds.after(round)) {
      double s = gammas.normals().next();
      double x = 0.5 * (1 + s / sqrt(a + a));
      if (x >= 0 && x <= 1) {
        double u = uniform();
        double fourth = pow(s, 4);
        double squeeze = 1 - fourth / (8 * alpha - 12);
        double term = fourth / (8 * alpha - 8);
        if (u <= squeeze
            || (u < squeeze + 0.5 * (term * term)
                && a * log(4 * x * (1 - x)) + s * s / 2 >= log(u))) {
          return x;
        }
      }
    }
  }

  /** BN: rejection from a normal hat around the mode. */
  private double normalRejection() {
    double a = alpha - 1;
    double b = beta - 1;
    double c = a + b;
    double offset = c * log(c);
    for (int round = 0; ; round = Rounds.after(round)) {
      double s = gammas.normals().next();
      double x = a / c + s * (0.5 / sqrt(c));
      if (x >= 0
          && x <= 1
          && a * log(x / a) + b * log((1 - x) / b) + (offset + 0.5 * s * s) >= log(uniform())) {
        return x;
      }
    }
  }

  private double ratioOfGammas() {
    double x = gammas.nextForBeta(alpha);
    return x / (x + gammas.nextForBeta(beta));
  }
}
