package dev.variate.distributions.sampling;

import static java.lang.Double.NaN;
import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The von Mises distribution, by rejection that needs no inverse function. For the angle πx the log
 * density is -2κ sin²(πx / 2). By Jordan's inequality that is at most -2κx², so a normal curve
 * covers it, and for a small κ a flat one does better. At least 63% of the candidates are accepted.
 */
public final class VonMisesDraw extends RejectionDraw {
  /** From here the normal curve has less area than the flat one. */
  private static final double NORMAL_FROM = PI / 8;

  private final Draw candidates;

  /** √κ, and the same for the covering curve. */
  private final double root;

  private final double cover;

  private VonMisesDraw(double kappa) {
    root = sqrt(kappa);
    cover = kappa < NORMAL_FROM ? 0 : root;
    candidates = kappa < NORMAL_FROM ? uniform(-1, 1) : normal().times(0.5 / root);
  }

  /** The angles from mu - π to mu + π. */
  public static Draw of(double mu, double kappa) {
    return new VonMisesDraw(kappa).scaled(mu, PI);
  }

  @Override
  boolean rarelyFails() {
    return root < 0.1;
  }

  @Override
  double attempt(long word) {
    double x = candidates.sample(word);
    double level = exponential().sample(DerivedWords.lane(word, 1));
    return signBit(margin(x, VectorSine.sine(x), level, root, cover)) == 0 ? x : NaN;
  }

  @Override
  void attempt(long[] words, double[] values, double[] margins, int count, Scratch scratch) {
    double[] sines = scratch.first();
    candidates.block(words, values, count, scratch.inner());
    DerivedWords.lanes(words, 1, scratch.words(), count);
    exponential().block(scratch.words(), margins, count, scratch.inner());
    System.arraycopy(values, 0, sines, 0, count);
    VectorSine.sine(sines, count);
    marginPass(values, sines, margins, count, root, cover);
  }

  private static double margin(double x, double sine, double level, double root, double cover) {
    double fall = root * sine;
    double allowed = cover * x;
    return min(level - 2 * (fall * fall - allowed * allowed), 1 - Math.abs(x));
  }

  private static void marginPass(
      double[] values, double[] sines, double[] levels, int count, double root, double cover) {
    for (int i = 0; i < count; i++) {
      levels[i] = margin(values[i], sines[i], levels[i], root, cover);
    }
  }
}
