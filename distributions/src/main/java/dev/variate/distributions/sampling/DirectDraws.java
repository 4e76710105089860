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

  /** What {@link Draw#onto} makes of a value in [0, 1]. */
  static double onto(double x, double a, double b) {
    if (a + (b - a) <= b) {
      return scaled(x, a, b - a);
    }
    double y = Double.isFinite(b - a) ? scaled(x, a, b - a) : 2 * scaled(x, a / 2, b / 2 - a / 2);
    return Math.min(Math.max(y, a), b);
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

  /** The Weibull distribution's value. */
  public static double weibull(long word, double shape, double scale) {
    return timesPower(scale, ExponentialZiggurat.sample(word), 1 / shape);
  }

  /** The Weibull distribution's values. */
  public static void weibull(
      long[] words, double[] shapes, double[] scales, double[] out, int count) {
    Draw.exponential().fill(words, out, 0, count);
    try (Scratch scratch = Scratch.take()) {
      VectorLog.logOfPositiveNormal(out, count, scratch);
      dividedPass(out, shapes, count);
      VectorExp.exp(out, count, scales, scratch);
    }
    for (int i = 0; i < count; i++) {
      if (isPlain(1 / shapes[i])) {
        out[i] = weibull(words[i], shapes[i], scales[i]);
      }
    }
  }

  /** What {@link Draw#pow} and then {@link Draw#times} make of a value. */
  private static double timesPower(double factor, double x, double power) {
    if (isPlain(power)) {
      return power < 0 ? factor / x : factor * (power == 1 ? x : power == 2 ? x * x : Math.sqrt(x));
    }
    double bounded =
        Math.abs(power) > Draw.GREATEST_POWER ? Math.copySign(Draw.GREATEST_POWER, power) : power;
    return VectorExp.exp(bounded * VectorLog.log(x), factor);
  }

  /** Whether {@link Draw#pow} takes this power without a logarithm. */
  private static boolean isPlain(double power) {
    return power == 1 || power == 2 || power == 0.5 || power == -1;
  }

  /** The Fréchet distribution's value. */
  public static double frechet(long word, double shape, double scale, double location) {
    double e = ExponentialZiggurat.sample(word);
    return isHalved(location, scale)
        ? 2 * (location / 2 + timesPower(scale / 2, e, -1 / shape))
        : location + timesPower(scale, e, -1 / shape);
  }

  /** Whether {@link Draw#timesPlus} works with halves. */
  private static boolean isHalved(double term, double factor) {
    return Math.abs(term) > AffineDraw.LARGE && Doubles.isNormal(factor / 2);
  }

  /** The Kumaraswamy distribution's value. */
  public static double kumaraswamy(long word, double a, double b) {
    if (b > PowerDraws.HUGE_B || a < PowerDraws.TINY_A) {
      return PowerDraws.kumaraswamy(a, b).sample(word);
    }
    return timesPower(1, VectorExp.oneMinusExp(Math.min(exponential(word, b), 1400)), 1 / a);
  }

  /** The arcsine distribution's value, or NaN unless a is below b. */
  public static double arcsine(long word, double a, double b) {
    double sine = InversionDraw.SINE.sample(word);
    return b > a ? onto(sine * sine, a, b) : Double.NaN;
  }

  /** The log-uniform distribution's value, or NaN unless a is below b. */
  public static double logUniform(long word, double a, double b) {
    double excess = (b - a) / a;
    if (b > a && Double.isFinite(excess)) {
      double x = VectorExp.exp(StrictMath.log1p(excess) * Words.unit(word), a);
      return Math.min(Math.max(x, a), b);
    }
    return b > a ? PowerDraws.logUniform(a, b).sample(word) : Double.NaN;
  }

  /** The Pareto distribution's values. */
  public static void pareto(
      long[] words, double[] shapes, double[] scales, double[] out, int count) {
    exponential(words, shapes, out, count);
    try (Scratch scratch = Scratch.take()) {
      VectorExp.exp(out, count, scales, scratch);
    }
  }

  /** The Pareto distribution's value. */
  public static double pareto(long word, double shape, double scale) {
    return VectorExp.exp(exponential(word, shape), scale);
  }

  /** The Rayleigh distribution's value. */
  public static double rayleigh(long word, double sigma) {
    return sigma * Math.sqrt(2 * ExponentialZiggurat.sample(word));
  }

  /** The Gumbel distribution's value. */
  public static double gumbel(long word, double location, double scale) {
    return scaled(VectorLog.log(ExponentialZiggurat.sample(word)), location, -scale);
  }

  /** The Lévy distribution's value. */
  public static double levy(long word, double location, double scale) {
    double z = NormalZiggurat.sample(word);
    return isHalved(location, scale)
        ? 2 * (location / 2 + scale / 2 / (z * z))
        : location + scale / (z * z);
  }
}
