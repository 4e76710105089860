package dev.variate.api;

import org.jspecify.annotations.Nullable;

/**
 * A provider of one to three numeric parameters that also takes them as plain numbers. It makes
 * calls with new parameters each time quicker, and changes no value.
 *
 * <p>The library has checked each number against its own {@link Parameter}, and has put in the
 * defaults. Arguments beyond the family's parameters are 0.
 */
public interface DirectProvider extends DistributionProvider {
  /** What {@link #create(Parameters)} makes, or null if the numbers do not go together. */
  @Nullable Distribution create(double a, double b, double c);

  /**
   * Exactly the value that the distribution's sampler gives for this word, or NaN if the numbers do
   * not go together. Override it to make no object.
   */
  default double sample(long word, double a, double b, double c) {
    Distribution distribution = create(a, b, c);
    return distribution == null ? Double.NaN : distribution.sampler().sample(word);
  }

  /**
   * Sets {@code out[i]} to exactly {@code sample(words[i], a[i], b[i], c[i])} for each {@code i}
   * below {@code count}, which is at most {@link Sampler#BLOCK}. The other arrays are left as they
   * are.
   *
   * <p>Blocks with extreme numbers go to {@link #sample} instead. So here no absolute value is
   * above 1e100, and no parameter that must be positive is below 1e-100.
   */
  default void fill(long[] words, double[] a, double[] b, double[] c, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = sample(words[i], a[i], b[i], c[i]);
    }
  }
}
