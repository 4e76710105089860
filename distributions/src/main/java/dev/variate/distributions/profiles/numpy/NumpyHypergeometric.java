package dev.variate.distributions.profiles.numpy;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Rounds;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** NumPy's hypergeometric values: the number of good items in a sample from a total. */
record NumpyHypergeometric(Engine engine, long total, long good, long sample) {
  static NumpyHypergeometric of(Engine engine, long ngood, long nbad, long nsample) {
    require(ngood >= 0 && ngood <= 1L << 53, "ngood", "from 0 to 2^53", (double) ngood);
    require(nbad >= 0 && nbad <= 1L << 53, "nbad", "from 0 to 2^53", (double) nbad);
    require(
        nsample >= 0 && nsample <= ngood + nbad,
        "nsample",
        "from 0 to ngood + nbad",
        (double) nsample);
    return new NumpyHypergeometric(engine, ngood + nbad, ngood, nsample);
  }

  /** Generator's choice of method. Of the sample and the rest, the smaller part is drawn. */
  Draws ofGenerator() {
    if (drawn() < 10) {
      return () -> ofSample(urn());
    }
    double all = (double) total;
    double d = (double) drawn();
    double variance = (all - d) * d * (rare() / all) * ((all - rare()) / all) / (all - 1);
    return ratioOfUniforms(variance, NumpyHypergeometric::logFactorial);
  }

  /** RandomState's choice. Its hat is wider than needed when the sample is the larger part. */
  Draws ofRandomState() {
    if (sample <= 10) {
      return this::legacyUrn;
    }
    double all = (double) total;
    double p = rare() / all;
    double variance = (all - (double) drawn()) * (double) sample * p * (1 - p) / (all - 1);
    return ratioOfUniforms(variance, k -> NumpyPoisson.logGamma(k + 1));
  }

  private long drawn() {
    return Math.min(sample, total - sample);
  }

  private double rare() {
    return (double) Math.min(good, total - good);
  }

  /** The good items in the sample, given those in the part that was drawn. */
  private double ofSample(long goodDrawn) {
    return (double) (drawn() < sample ? good - goodDrawn : goodDrawn);
  }

  private long urn() {
    long items = total;
    long goodLeft = good;
    long toDraw = drawn();
    for (; toDraw > 0 && goodLeft > 0 && goodLeft < items; toDraw--, items--) {
      if (NumpyIntegers.masked(engine, items - 1) < goodLeft) {
        goodLeft--;
      }
    }
    return good - (goodLeft == items ? goodLeft - toDraw : goodLeft);
  }

  /** Draws the sample item by item, counting the rarer kind. */
  private double legacyUrn() {
    double rareLeft = rare();
    for (long items = total; items > total - sample && rareLeft > 0; items--) {
      rareLeft -= Math.floor(engine.nextDouble() + rareLeft / (double) items);
    }
    double rareDrawn = rare() - rareLeft;
    return good > total - good ? (double) sample - rareDrawn : rareDrawn;
  }

  /** HRUA: Stadlober, "The ratio of uniforms approach for generating discrete variates" (1990). */
  private Draws ratioOfUniforms(double variance, DoubleUnaryOperator logFactorial) {
    double all = (double) total;
    double d = (double) drawn();
    double rare = rare();
    double centre = d * (rare / all) + 0.5;
    double spread = sqrt(variance + 0.5);
    double width = 1.7155277699214135 * spread + 0.8989161620588988;
    double end = Math.min(Math.min(d, rare) + 1, Math.floor(centre + 16 * spread));
    // Minus the logarithm of the mass at j, up to a constant.
    DoubleUnaryOperator logWeight =
        j ->
            logFactorial.applyAsDouble(j)
                + logFactorial.applyAsDouble(rare - j)
                + logFactorial.applyAsDouble(d - j)
                + logFactorial.applyAsDouble(all - rare - d + j);
    double atMode = logWeight.applyAsDouble(Math.floor((d + 1) * (rare + 1) / (all + 2)));
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double u = engine.nextDouble();
        double x = centre + width * (engine.nextDouble() - 0.5) / u;
        if (x >= 0 && x < end) {
          double t = atMode - logWeight.applyAsDouble(Math.floor(x));
          if (u * (4 - u) - 3 <= t || (u * (u - t) < 1 && 2 * log(u) <= t)) {
            return ofSample(good > total - good ? drawn() - (long) x : (long) x);
          }
        }
      }
    };
  }

  private static double logFactorial(double k) {
    if (k < SmallLogFactorials.VALUES.length) {
      return SmallLogFactorials.VALUES[(int) k];
    }
    return (k + 0.5) * ExtendedPrecision.logOfCount(k)
        - k
        + (0.9189385332046728 + (1 / k) * (1.0 / 12 - 1 / (360 * k * k)));
  }

  private static final class SmallLogFactorials {
    static final double[] VALUES = new double[126];

    static {
      DD sum = DD.ZERO;
      for (int k = 2; k < VALUES.length; k++) {
        sum = sum.add(ExtendedPrecision.log(DD.of(k)));
        VALUES[k] = sum.hi();
      }
    }

    private SmallLogFactorials() {}
  }
}
