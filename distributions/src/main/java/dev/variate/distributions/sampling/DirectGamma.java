package dev.variate.distributions.sampling;

import static dev.variate.api.words.DerivedWords.lane;
import static dev.variate.distributions.sampling.GammaDraws.isSmall;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;

/** As {@link DirectDraws}, for {@link GammaDraws}. Uncommon parameters still build the draw. */
public final class DirectGamma {
  private DirectGamma() {}

  /** The value of {@link GammaDraws#gamma}. */
  public static double gamma(long word, double shape, double rate) {
    double factor = 1 / rate;
    if (!(factor >= 2 * Double.MIN_NORMAL && factor <= Double.MAX_VALUE)) {
      return GammaDraws.gamma(shape, rate).sample(word);
    }
    return isSmall(shape) ? small(word, shape, factor) : factor * core(word, shape);
  }

  /** The values of {@link GammaDraws#gamma}. */
  public static void gamma(long[] words, double[] shapes, double[] rates, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      double[] margins = scratch.first();
      MarsagliaTsang.attempt(words, shapes, out, margins, count, scratch.inner());
      DirectDraws.dividedPass(out, rates, count);
      for (int i = 0; i < count; i++) {
        if (!isSettled(shapes[i], margins[i])) {
          out[i] = gamma(words[i], shapes[i], rates[i]);
        }
      }
    }
  }

  /** The value of {@link GammaDraws#inverse}. */
  public static double inverse(long word, double shape, double scale) {
    return isSmall(shape)
        ? GammaDraws.inverse(shape, scale).sample(word)
        : scale / core(word, shape);
  }

  /** The value of {@link GammaDraws#studentT}. */
  public static double studentT(long word, double v) {
    if (v < 2) {
      return GammaDraws.studentT(v).sample(word);
    }
    return Math.sqrt(v / 2) * (NormalZiggurat.sample(word) / Math.sqrt(core(lane(word, 1), v / 2)));
  }

  /** The value of {@link GammaDraws#chi}. */
  public static double chi(long word, double k) {
    if (k == 1) {
      return Math.abs(NormalZiggurat.sample(word));
    }
    return k < 2 ? GammaDraws.chi(k).sample(word) : Math.sqrt(2) * Math.sqrt(core(word, k / 2));
  }

  /** The value of {@link GammaDraws#nakagami}. */
  public static double nakagami(long word, double m, double omega) {
    return m < 1
        ? GammaDraws.nakagami(m, omega).sample(word)
        : Math.sqrt(omega) * Math.sqrt(1 / m * core(word, m));
  }

  /** The value of {@link GammaDraws#betaPrime}. */
  public static double betaPrime(long word, double alpha, double beta) {
    return isSmall(alpha) || isSmall(beta)
        ? GammaDraws.betaPrime(alpha, beta).sample(word)
        : core(word, alpha) / core(lane(word, lanes(alpha)), beta);
  }

  /** The value of {@link GammaDraws#fisher}. */
  public static double fisher(long word, double d1, double d2) {
    double a = d1 / 2;
    double b = d2 / 2;
    if (isSmall(a) || isSmall(b)) {
      return GammaDraws.fisher(d1, d2).sample(word);
    }
    double above = 1 / Math.max(a, 1) * core(word, a);
    double below = 1 / Math.max(b, 1) * core(lane(word, lanes(a)), b);
    return Math.min(b, 1) / Math.min(a, 1) * (above / below);
  }

  /** The value of {@link GammaDraws#beta}. */
  public static double beta(long word, double alpha, double beta) {
    if (beta == 1 || isSmall(alpha) || isSmall(beta) || alpha > GammaDraws.HUGE) {
      return GammaDraws.beta(alpha, beta).sample(word);
    }
    return share(core(word, alpha), core(lane(word, lanes(alpha)), beta));
  }

  /** The values of {@link GammaDraws#beta}. */
  public static void beta(long[] words, double[] alphas, double[] betas, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      double[] margins = scratch.first();
      double[] others = scratch.second();
      double[] otherMargins = scratch.result();
      MarsagliaTsang.attempt(words, alphas, out, margins, count, scratch.inner());
      DerivedWords.lanes(words, 2, scratch.words(), count);
      MarsagliaTsang.attempt(scratch.words(), betas, others, otherMargins, count, scratch.inner());
      sharePass(out, others, count);
      for (int i = 0; i < count; i++) {
        if (!isSettled(alphas[i], margins[i]) || !isSettled(betas[i], otherMargins[i])) {
          out[i] = beta(words[i], alphas[i], betas[i]);
        }
      }
    }
  }

  private static double share(double first, double second) {
    double odds = first / second;
    return odds / (1 + odds);
  }

  private static void sharePass(double[] values, double[] others, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = share(values[i], others[i]);
    }
  }

  /** Whether a block's candidate is the core's value: the shape uses it, and the squeeze passed. */
  private static boolean isSettled(double shape, double margin) {
    return margin > 0
        && shape < MarsagliaTsang.LARGE
        && (shape > 2 || (shape > 1 && shape != 1.5 && shape != 2));
  }

  private static double small(long word, double shape, double factor) {
    double e = ExponentialZiggurat.sample(lane(word, lanes(shape + 1)));
    double rate = -1 / Math.max(shape, GammaDraws.VANISHING);
    return core(word, shape + 1) * VectorExp.exp(rate * e, factor);
  }

  /** For a shape that is not small. */
  private static double core(long word, double shape) {
    if (shape > 2 || 2 * shape != Math.rint(2 * shape)) {
      return MarsagliaTsang.sample(word, shape);
    }
    return shape <= 1
        ? halfOrOne(word, shape)
        : ExponentialZiggurat.sample(word) + halfOrOne(lane(word, 1), shape - 1);
  }

  private static double halfOrOne(long word, double shape) {
    if (shape == 1) {
      return ExponentialZiggurat.sample(word);
    }
    double z = NormalZiggurat.sample(word);
    return 0.5 * (z * z);
  }

  /** The lanes that {@link #core} uses. */
  private static int lanes(double shape) {
    return shape <= 1 ? 1 : 2;
  }
}
