package dev.variate.distributions.profiles.stdlib;

import static dev.variate.distributions.profiles.stdlib.Factorials.stirlingCorrection;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Bias;
import dev.variate.distributions.profiles.method.Rounds;

/** stdlib's binomial values; p is the probability of the rarer outcome, which is counted. */
record BinomialMethod(Engine engine, double n, double p) {
  private static final int MAX_SINGLE_TRIALS = 100_000_000;

  static Draws open(Setup setup, double n, double p) {
    setup.require(n > 0, "stdlib needs n above 0");
    BinomialMethod method = new BinomialMethod(setup.engine(), n, p > 0.5 ? 1 - p : p);
    boolean singly = n * method.p < 10;
    if (singly) {
      setup.require(
          n <= MAX_SINGLE_TRIALS,
          "stdlib draws n uniforms for each value there, and all but hangs for n above 10^8");
    } else {
      Bias.BINOMIAL_MOMENTS.warn(StdlibProfile.NAME, "binomial", n, p);
    }
    Draws rarer = singly ? method::singleTrials : method::transformedRejection;
    return p > 0.5 ? () -> n - rarer.next() : rarer;
  }

  private double singleTrials() {
    int count = 0;
    for (int i = 0; i < n; i++) {
      if (engine.nextDouble() <= p) {
        count++;
      }
    }
    return count;
  }

  /** BTRD: Hormann, "The generation of binomial random variates" (1993). */
  private double transformedRejection() {
    double variance = n * p * (1 - p);
    double deviation = sqrt(variance);
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double centre = n * p + 0.5;
    double hat = (2.83 + 5.1 / b) * deviation;
    double boxHeight = 0.92 - 4.2 / b;
    double mode = Math.floor((n + 1) * p);
    for (int round = 0; ; round = Rounds.after(round)) {
      HatPoint point = HatPoint.draw(engine, boxHeight);
      double k = Math.floor(point.offset(a, b) + centre);
      if (point.inBox()) {
        return k;
      }
      if (k >= 0 && k <= n) {
        double v = point.height(hat, a, b);
        if (Math.abs(k - mode) <= 15
            ? acceptsNear(k, mode, v)
            : acceptsFar(k, mode, log(v), variance)) {
          return k;
        }
      }
    }
  }

  /** The paper's product starts one higher. The extra factor is stdlib's, and biases it. */
  private boolean acceptsNear(double k, double mode, double v) {
    double odds = p / (1 - p);
    double bound = 1;
    double height = v;
    for (int step = 0; k != mode && step <= Math.abs(k - mode); step++) {
      double factor = (n + 1) * odds / (Math.min(k, mode) + step) - odds;
      if (k > mode) {
        bound *= factor;
      } else {
        height *= factor;
      }
    }
    return height <= bound;
  }

  private boolean acceptsFar(double k, double mode, double logV, double variance) {
    double distance = Math.abs(k - mode);
    double estimate = -distance * distance / (2 * variance);
    double error =
        (distance / variance) * (((distance / 3 + 0.625) * distance + 1.0 / 6) / variance + 0.5);
    if (logV < estimate - error || logV > estimate + error) {
      return logV < estimate;
    }
    double odds = p / (1 - p);
    double aboveMode = n - mode + 1;
    double aboveK = n - k + 1;
    double atMode =
        (mode + 0.5) * log((mode + 1) / (odds * aboveMode))
            + (stirlingCorrection(mode) + stirlingCorrection(n - mode));
    return logV
        <= atMode
            + (n + 1) * log(aboveMode / aboveK)
            + (k + 0.5) * log(aboveK * odds / (k + 1))
            - (stirlingCorrection(k) + stirlingCorrection(n - k));
  }
}
