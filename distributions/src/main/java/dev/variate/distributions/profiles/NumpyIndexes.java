package dev.variate.distributions.profiles;

import static dev.variate.distributions.profiles.method.Refusals.requireNonNegative;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.IndexSamples;
import dev.variate.distributions.profiles.numpy.GeneratorMethods;

/**
 * The indexes that NumPy 2.4's {@code Generator.permutation} and {@code Generator.choice} give. The
 * engine {@code pcg64} with seed 42 stands for {@code default_rng(42)}, and is left in the state
 * that NumPy leaves it in. {@link NumpyGenerator} has these calls and the rest.
 */
public final class NumpyIndexes {
  private NumpyIndexes() {}

  /**
   * The numbers 0 to n - 1 in the order of {@code rng.permutation(n)}. It is also the order in
   * which {@code rng.shuffle} leaves a list of n items.
   *
   * @throws IllegalArgumentException if n is negative or too large for an array
   */
  public static int[] permutation(Engine engine, int n) {
    return new GeneratorMethods(engine).permutation(n);
  }

  /**
   * The k different numbers below n that {@code rng.choice(n, k, replace=False)} gives.
   *
   * @throws IllegalArgumentException unless k is from 0 to n
   */
  public static long[] choice(Engine engine, long n, int k) {
    requireNonNegative("n", (double) n);
    IndexSamples.checkSampleSize("k", k, n);
    return new GeneratorMethods(engine).distinctIndexes(n, k);
  }
}
