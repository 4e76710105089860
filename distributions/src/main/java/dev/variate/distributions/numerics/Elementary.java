package dev.variate.distributions.numerics;

/** Logarithms and powers with the same bits everywhere, unlike those of {@link Math}. */
public final class Elementary {
  private Elementary() {}

  /** The natural logarithm. */
  public static double log(double x) {
    return StrictMath.log(x);
  }

  /** The natural logarithm of 1 + x. */
  public static double log1p(double x) {
    return StrictMath.log1p(x);
  }

  /** e to the power x. */
  public static double exp(double x) {
    return StrictMath.exp(x);
  }

  /** e to the power x, less 1. */
  public static double expm1(double x) {
    return StrictMath.expm1(x);
  }

  /** x to the power y. */
  public static double pow(double x, double y) {
    return StrictMath.pow(x, y);
  }
}
