package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.special.LogGamma.logGamma;

import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.distributions.numerics.elementary.MathConstants;
import org.apache.commons.numbers.core.Sum;

/** Lengths and directions. */
final class Euclidean {
  private Euclidean() {}

  /** The length, which neither overflows nor underflows before the result does. */
  static double norm(double[] x) {
    double greatest = 0;
    for (double coordinate : x) {
      greatest = Math.max(greatest, Math.abs(coordinate));
    }
    if (!(greatest < Double.POSITIVE_INFINITY)) {
      return Double.POSITIVE_INFINITY;
    }
    int exponent = Math.getExponent(greatest);
    Sum squares = Sum.create();
    for (double coordinate : x) {
      double scaled = Math.scalb(coordinate, -exponent);
      squares.add(scaled * scaled);
    }
    return Math.scalb(Math.sqrt(squares.getAsDouble()), exponent);
  }

  /** The logarithm of the surface of the unit sphere in this many dimensions. */
  static double logSurface(int dimension) {
    return MathConstants.LN_2 + dimension / 2.0 * log(Math.PI) - logGamma(dimension / 2.0);
  }

  /** Writes a vector of this length and a uniform direction (Muller 1959). */
  static void direction(long word, double length, double[] out, int from, int to) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      out[i] = NormalZiggurat.sample(DerivedWords.part(word, i - from));
      squares += out[i] * out[i];
    }
    double norm = Math.sqrt(squares);
    for (int i = from; i < to; i++) {
      out[i] = out[i] / norm * length;
    }
  }
}
