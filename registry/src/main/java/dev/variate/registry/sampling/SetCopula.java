package dev.variate.registry.sampling;

import dev.variate.registry.syntax.Numbers;
import java.io.Serializable;
import java.util.List;

/**
 * A value of the key {@code copula}.
 *
 * @param v the degrees of freedom, which are infinite for the Gaussian copula
 */
public record SetCopula(double v) implements Serializable {
  /** The default. */
  public static final SetCopula GAUSSIAN = new SetCopula(Double.POSITIVE_INFINITY);

  /** Below this, the chi-square values behind a t copula begin to underflow. */
  private static final double LEAST = 0.1;

  /** Reads {@code gaussian} or {@code t(v)}. */
  public static SetCopula parse(String text) {
    Choice choice = Choice.parse("copula", text, List.of("gaussian", "t"));
    if (choice.name().equals("gaussian")) {
      choice.requireNoParameter();
      return GAUSSIAN;
    }
    double v = choice.parameter(List.of("v", "df", "nu"), "the degrees of freedom", "4");
    if (!(v >= LEAST)) {
      throw new IllegalArgumentException("copula: v must be " + LEAST + " or more, but is " + v);
    }
    return new SetCopula(v);
  }

  /** Whether this is the Gaussian copula. */
  public boolean isGaussian() {
    return v == Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    if (isGaussian()) {
      return "gaussian";
    }
    return "t(" + (Numbers.isSafeInteger(v) ? Long.toString((long) v) : Double.toString(v)) + ")";
  }
}
