package dev.variate.suite.profiles;

/** How far a continuous value may lie from that of NumPy, Python or R. */
public final class Tolerance {
  private Tolerance() {}

  /** The absolute tolerance for a value of the distribution with this name of ours. */
  public static double of(String name, double expected) {
    return switch (name) {
      case "uniform" -> 0;
      case "von-mises" -> 1e-10;
      // RandomState subtracts 1 from an exponential, which keeps that one's absolute error.
      case "lomax" -> 1e-11 * Math.abs(expected) + 1e-15;
      default -> 1e-11 * Math.abs(expected) + 1e-300;
    };
  }
}
