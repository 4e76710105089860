package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A costly smooth function, replaced by its Chebyshev interpolant on each octave of the argument:
 * Trefethen (2013), "Approximation Theory and Approximation Practice". That is hundreds of times
 * quicker than an integral, and has none of its noise, which would stall a quadrature of it.
 *
 * <p>A piece is made when it is first needed, and depends on nothing but its place, so no value
 * depends on earlier calls. One whose last coefficients are too large is halved, and after a few
 * halvings the function itself is called.
 */
final class ChebyshevTable {
  private static final int DEGREE = 20;
  private static final int MOST_HALVINGS = 5;

  /** cos(π i / DEGREE) over a whole turn. */
  private static final double[] COSINES = new double[2 * DEGREE];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = sinPi((abs(i - DEGREE) - DEGREE / 2.0) / DEGREE);
    }
  }

  private final DoubleUnaryOperator f;
  private final double least;
  private final int firstOctave;
  private final double tolerance;
  private final Map<Integer, DoubleUnaryOperator> pieces = new ConcurrentHashMap<>();

  /**
   * For an f that is defined from {@code least} on.
   *
   * @param unit a positive number, about as far as the two pieces next to 0 reach
   * @param tolerance the error allowed in f, relative to 1 + |f|
   */
  ChebyshevTable(DoubleUnaryOperator f, double least, double unit, double tolerance) {
    this.f = f;
    this.least = least;
    this.firstOctave = Math.getExponent(unit);
    this.tolerance = tolerance;
  }

  double at(double x) {
    int octave = max(Math.getExponent(x) - firstOctave + 1, 0);
    return pieces.computeIfAbsent(x < 0 ? ~octave : octave, this::octave).applyAsDouble(x);
  }

  private DoubleUnaryOperator octave(int key) {
    int octave = key < 0 ? ~key : key;
    double inner = octave == 0 ? 0 : Math.scalb(0.5, firstOctave + octave);
    double outer = min(Math.scalb(1.0, firstOctave + octave), MAX_VALUE);
    return piece(max(key < 0 ? -outer : inner, least), key < 0 ? -inner : outer, MOST_HALVINGS);
  }

  private DoubleUnaryOperator piece(double from, double to, int halvings) {
    double radius = (to - from) / 2;
    double middle = from + radius;
    double[] values = new double[DEGREE + 1];
    double smallest = POSITIVE_INFINITY;
    for (int i = 0; i <= DEGREE; i++) {
      values[i] = f.applyAsDouble(clamp(middle + radius * COSINES[i], from, to));
      smallest = min(smallest, abs(values[i]));
    }
    double level = values[DEGREE / 2];
    double[] c = coefficients(values, level);
    if (radius > 0 && abs(c[DEGREE]) + abs(c[DEGREE - 1]) < tolerance * (1 + smallest)) {
      return x -> level + clenshaw(c, (x - middle) / radius);
    }
    if (halvings == 0) {
      return f;
    }
    // A half is the same whoever makes it, and has only final fields, so threads may race.
    @Nullable DoubleUnaryOperator[] halves = new DoubleUnaryOperator[2];
    return x -> {
      int side = x < middle ? 0 : 1;
      DoubleUnaryOperator half = halves[side];
      if (half == null) {
        half = side == 0 ? piece(from, middle, halvings - 1) : piece(middle, to, halvings - 1);
        halves[side] = half;
      }
      return half.applyAsDouble(x);
    };
  }

  /** The cosine transform of the values less a level, which keeps its rounding errors small. */
  private static double[] coefficients(double[] values, double level) {
    double[] c = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      for (int i = 0; i <= DEGREE; i++) {
        c[k] += (values[i] - level) * COSINES[i * k % COSINES.length] * (i % DEGREE == 0 ? 1 : 2);
      }
      c[k] /= k % DEGREE == 0 ? 2 * DEGREE : DEGREE;
    }
    return c;
  }

  private static double clenshaw(double[] c, double t) {
    double next = 0;
    double afterNext = 0;
    for (int k = DEGREE; k > 0; k--) {
      double current = c[k] - afterNext + 2 * t * next;
      afterNext = next;
      next = current;
    }
    return c[0] - afterNext + t * next;
  }
}
