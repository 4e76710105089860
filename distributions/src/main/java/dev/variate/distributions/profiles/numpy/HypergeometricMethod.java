package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Rounds;
import org.apache.commons.numbers.core.DD;

/** NumPy's hypergeometric values. Of the sample and the rest, the smaller part is drawn. */
record HypergeometricMethod(Engine engine, long total, long good, long sample) implements Draws {
  @Override
  public double next() {
    long drawn = Math.min(sample, total - sample);
    long goodDrawn = drawn < 10 ? urn(drawn) : ratioOfUniforms(drawn);
    return (double) (drawn < sample ? good - goodDrawn : goodDrawn);
  }

  private long urn(long drawn) {
    long items = total;
    long goodLeft = good;
    long toDraw = drawn;
    for (; toDraw > 0 && goodLeft > 0 && goodLeft < items; toDraw--, items--) {
      if (BoundedIntegers.masked(engine, items - 1) < goodLeft) {
        goodLeft--;
      }
    }
    return good - (goodLeft == items ? goodLeft - toDraw : goodLeft);
  }

  /** HRUA: Stadlober, "The ratio of uniforms approach for generating discrete variates" (1990). */
  private long ratioOfUniforms(long drawn) {
    double all = (double) total;
    double d = (double) drawn;
    double rare = (double) Math.min(good, total - good);
    double common = all - rare;
    double p = rare / all;
    double centre = d * p + 0.5;
    double spread = sqrt((all - d) * d * p * (common / all) / (all - 1) + 0.5);
    double width = 1.7155277699214135 * spread + 0.8989161620588988;
    double end = Math.min(Math.min(d, rare) + 1, Math.floor(centre + 16 * spread));
    double atMode = logWeight(Math.floor((d + 1) * (rare + 1) / (all + 2)), rare, common, d);
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double x = centre + width * (engine.nextDouble() - 0.5) / u;
      if (x >= 0 && x < end) {
        double t = atMode - logWeight(Math.floor(x), rare, common, d);
        if (u * (4 - u) - 3 <= t || (u * (u - t) < 1 && 2 * log(u) <= t)) {
          return good > total - good ? drawn - (long) x : (long) x;
        }
      }
    }
  }

  /** Minus the logarithm of the mass at j, but for a constant. */
  private static double logWeight(double j, double rare, double common, double d) {
    return logFactorial(j)
        + logFactorial(rare - j)
        + logFactorial(d - j)
        + logFactorial(common - d + j);
  }

  private static double logFactorial(double k) {
    if (k < Table.LOG_FACTORIALS.length) {
      return Table.LOG_FACTORIALS[(int) k];
    }
    return (k + 0.5) * Precise.logOfCount(k)
        - k
        + (0.9189385332046728 + (1 / k) * (1.0 / 12 - 1 / (360 * k * k)));
  }

  private static final class Table {
    static final double[] LOG_FACTORIALS = new double[126];

    static {
      DD sum = DD.ZERO;
      for (int k = 2; k < LOG_FACTORIALS.length; k++) {
        sum = sum.add(Precise.log(DD.of(k)));
        LOG_FACTORIALS[k] = sum.hi();
      }
    }

    private Table() {}
  }
}
