package dev.variate.distributions.composed.laws;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.Arrays;

/** What the laws ask of their list parameters. */
final class Lists {
  private Lists() {}

  /** A list of weights, whose length is given in words. */
  static Parameter weights(String name, String length) {
    return Parameter.nonNegative(name).list().and("not all 0").and(length);
  }

  /** The list given for a parameter from {@link #weights}, which must have this length. */
  static double[] weights(Parameters values, Parameter parameter, int length) {
    double[] weights = values.getList(parameter.name());
    if (weights.length != length) {
      throw parameter.refusal("a list of " + weights.length + ", not " + length);
    } else if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw parameter.refusal("all 0");
    }
    return weights;
  }

  /** A list of at least two numbers in rising order. */
  static Parameter rising(String name) {
    return Parameter.finite(name).list().and("at least two, each above the one before");
  }

  /** The list given for a parameter from {@link #rising}. */
  static double[] rising(Parameters values, Parameter parameter) {
    double[] list = values.getList(parameter.name());
    if (list.length < 2) {
      throw parameter.refusal("a single number");
    }
    for (int i = 0; i < list.length; i++) {
      list[i] += 0.0;
      if (i > 0 && !(list[i] > list[i - 1])) {
        throw parameter.refusal(
            "out of order at index " + i + ": " + list[i] + " follows " + list[i - 1]);
      }
    }
    return list;
  }

  /**
   * The weights times a power of two that brings their sum below 1, so that no weighted sum
   * overflows. A weight above 0 stays so.
   */
  static double[] scaled(double[] weights) {
    int exponent = Math.getExponent(Arrays.stream(weights).max().orElseThrow());
    int shift = -exponent - 2 - Math.getExponent((double) weights.length);
    return Arrays.stream(weights)
        .map(weight -> weight > 0 ? Math.max(Math.scalb(weight, shift), Double.MIN_VALUE) : 0)
        .toArray();
  }

  /** The nearest number of a rising list above x, or below it; infinite if there is none. */
  static double beyond(double[] rising, double x, boolean upward) {
    int i = rank(rising, x, upward) - (upward ? 0 : 1);
    return i < 0 || i == rising.length ? Law.end(upward) : rising[i];
  }

  /** How many numbers of a rising list lie below x, or also at x. */
  static int rank(double[] rising, double x, boolean inclusive) {
    int found = Arrays.binarySearch(rising, x + 0.0);
    return found < 0 ? -found - 1 : inclusive ? found + 1 : found;
  }
}
