package dev.variate.distributions.numerics;

/** Mathematical constants that {@link Math} lacks. */
public final class Constants {
  /** The Euler-Mascheroni constant γ. */
  public static final double EULER = 0.5772156649015329;

  private Constants() {}
}
