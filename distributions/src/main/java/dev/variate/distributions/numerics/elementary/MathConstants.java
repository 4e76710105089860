package dev.variate.distributions.numerics.elementary;

/** Mathematical constants that {@link Math} lacks. */
public final class MathConstants {
  /** The Euler-Mascheroni constant γ. */
  public static final double EULER = 0.5772156649015329;

  /** The natural logarithm of 2. */
  public static final double LN_2 = 0.6931471805599453;

  /** 2π. */
  public static final double TWO_PI = 2 * Math.PI;

  private MathConstants() {}
}
