package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.api.words.Words;

/**
 * The values of simple families straight from their parameters, with no {@link Draw} built. Each
 * method has the bits of the family's draw. The forms for a block serve a {@code DirectProvider},
 * and so need not expect extreme parameters.
 */
public final class DirectDraws {
  private DirectDraws() {}

  /** What {@link Draw#scaled} makes of a standard distribution's value. */
  public static double scaled(double x, double location, double scale) {
    return Math.abs(location) > AffineDraw.LARGE && Math.abs(scale) > 1
        ? 2 * (location / 2 + scale / 2 * x)
        : location + scale * x;
  }

  /** A standard distribution's values, each with its own location and scale. */
  public static void scaled(
      Draw standard, long[] words, double[] locations, double[] scales, double[] out, int count) {
    standard.fill(words, out, 0, count);
    scaledPass(out, locations, scales, count);
  }

  private static void scaledPass(double[] values, double[] locations, double[] scales, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = locations[i] + scales[i] * values[i];
    }
  }

  /** What {@link Draw#dividedBy} makes of a standard distribution's positive value. */
  static double divided(double x, double divisor) {
    double factor = 1 / divisor;
    return factor <= Double.MAX_VALUE ? factor * x : 0x1p64 * (0x1p-64 / divisor * x);
  }

  static void dividedPass(double[] values, double[] divisors, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= 1 / divisors[i];
    }
  }

  /** Uniform on [a, b), or NaN unless a is below b. */
  public static double uniform(long word, double a, double b) {
    if (b > a && b - a <= Double.MAX_VALUE) {
      return a + UniformDraw.width(a, b) * Words.unit(word);
    }
    return b > a ? Draw.uniform(a, b).sample(word) : Double.NaN;
  }

  /** The normal distribution's value. */
  public static double normal(long word, double mu, double sigma) {
    return scaled(NormalZiggurat.sample(word), mu, sigma);
  }

  /** The log-normal distribution's value. */
  public static double logNormal(long word, double mu, double sigma) {
    return VectorExp.exp(normal(word, mu, sigma), 1);
  }

  /** The log-normal distribution's values. */
  public static void logNormal(long[] words, double[] mu, double[] sigma, double[] out, int count) {
    scaled(Draw.normal(), words, mu, sigma, out, count);
    ClampedDraw.pass(out, count, VectorExp.LEAST, VectorExp.GREATEST);
    try (Scratch scratch = Scratch.take()) {
      VectorExp.exp(out, count, 1, scratch);
    }
  }

  /** The exponential distribution's value. */
  public static double exponential(long word, double rate) {
    return divided(ExponentialZiggurat.sample(word), rate);
  }

  /** The exponential distribution's values. */
  public static void exponential(long[] words, double[] rates, double[] out, int count) {
    Draw.exponential().fill(words, out, 0, count);
    dividedPass(out, rates, count);
  }

  /** Weibull's distribution's value. */
  public static double weibull(long word, double shape, double scale) {
    double e = ExponentialZiggurat.sample(word);
    double power = 1 / shape;
    if (power == 1 || power == 2 || power == 0.5) {
      return scale * (power == 1 ? e : power == 2 ? e * e : Math.sqrt(e));
    }
    return VectorExp.exp(Math.min(power, Draw.GREATEST_POWER) * VectorLog.log(e), scale);
  }

  /** Pareto's distribution's value. */
  public static double pareto(long word, double shape, double scale) {
    return VectorExp.exp(exponential(word, shape), scale);
  }

  /** Rayleigh's distribution's value. */
  public static double rayleigh(long word, double sigma) {
    return sigma * Math.sqrt(2 * ExponentialZiggurat.sample(word));
  }

  /** Gumbel's distribution's value. */
  public static double gumbel(long word, double location, double scale) {
    return scaled(VectorLog.log(ExponentialZiggurat.sample(word)), location, -scale);
  }

  /** Lévy's distribution's value. */
  public static double levy(long word, double location, double scale) {
    double z = NormalZiggurat.sample(word);
    return Math.abs(location) > AffineDraw.LARGE && Doubles.isNormal(scale / 2)
        ? 2 * (location / 2 + scale / 2 / (z * z))
        : location + scale / (z * z);
  }
}
