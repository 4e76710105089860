package dev.variate.distributions.numerics.counting;

import dev.variate.distributions.numerics.moments.QuadratureRule;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * Sums of a smooth function over more integers than can be visited: its integral, plus the midpoint
 * form of the Euler-Maclaurin corrections at the ends.
 */
public final class SmoothSum {
  private static final int DIRECT_TERMS = 2048;

  private SmoothSum() {}

  /** f(first) + ... + f(last), for an f that, at large k, changes little between k and 1.25 k. */
  public static double of(DoubleUnaryOperator f, double first, double last) {
    double lastDirect = last - first <= 2 * DIRECT_TERMS ? last : first + DIRECT_TERMS;
    Sum sum = Sum.create();
    for (double k = first; k <= lastDirect; k++) {
      sum.add(f.applyAsDouble(k));
    }
    if (lastDirect < last) {
      sum.add(edge(f, lastDirect + 1)).add(-edge(f, last + 1));
      for (double from = lastDirect + 0.5; from < last + 0.5; from *= 1.25) {
        sum.add(integral(f, from, Math.min(from * 1.25, last + 0.5) - from));
      }
    }
    return sum.getAsDouble();
  }

  /**
   * f(0) + f(1) + ..., for positive f that dies away, changes by at most about 1% a step, and is
   * close to a polynomial over any stretch of this width.
   */
  public static double decaying(DoubleUnaryOperator f, double width) {
    double sum = edge(f, 0);
    double part;
    double from = -0.5;
    do {
      part = integral(f, from, width);
      sum += part;
      from += width;
    } while (part > 0x1p-50 * sum);
    return sum;
  }

  /** The sum from k upward, minus the integral from k - 1/2. */
  private static double edge(DoubleUnaryOperator f, double k) {
    double first = f.applyAsDouble(k) - f.applyAsDouble(k - 1);
    double third = f.applyAsDouble(k + 1) - f.applyAsDouble(k - 2) - 3 * first;
    return first / 24 - third * (17.0 / 5760);
  }

  private static double integral(DoubleUnaryOperator f, double from, double width) {
    return QuadratureRule.gaussLegendre(from, from + width, 1).integrate(f);
  }
}
