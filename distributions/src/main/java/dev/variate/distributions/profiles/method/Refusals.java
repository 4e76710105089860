package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.Request;

/** The errors with which a profile or one of its methods turns down its arguments. */
public final class Refusals {
  /** The most elements in an array on any JVM. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private Refusals() {}

  /** The error for parameters that the library refuses or fails on. */
  public static IllegalArgumentException parameters(String profile, Request request, String why) {
    return new IllegalArgumentException(
        "profile %s refuses %s%s: %s; use profile v1"
            .formatted(profile, request.name(), request.parameters(), why));
  }

  /** The error for a distribution that the library lacks. */
  public static IllegalArgumentException name(String profile, Request request) {
    return new IllegalArgumentException("profile " + profile + " has no " + request.name());
  }

  /** Refuses any carry, for draws that hold nothing beside the engine's state. */
  public static void checkNoCarry(Request request) {
    int length = request.carry().map(carry -> carry.length).orElse(0);
    if (length > 0) {
      throw new IllegalArgumentException(
          "carry must be empty for %s under this profile, which keeps no spare normal, but has %s words"
              .formatted(request.name(), length));
    }
  }

  /** Refuses with this reason unless the condition holds. */
  public static void require(boolean condition, String why) {
    if (!condition) {
      throw new IllegalArgumentException(why);
    }
  }

  /** Refuses the named argument unless it keeps the rule, whose words complete "must be". */
  public static void require(boolean condition, String name, String rule, double value) {
    if (!condition) {
      throw new IllegalArgumentException(name + " must be " + rule + ", but is " + text(value));
    }
  }

  /** Returns the argument if it is finite. */
  public static double requireFinite(String name, double value) {
    require(Double.isFinite(value), name, "finite", value);
    return value;
  }

  /** Returns the argument if it is finite and above 0. */
  public static double requirePositive(String name, double value) {
    require(value > 0 && value <= Double.MAX_VALUE, name, "finite and above 0", value);
    return value;
  }

  /** Returns the argument if it is 0 or more. It may be infinite, as 1 over a tiny rate is. */
  public static double requireNonNegative(String name, double value) {
    require(value >= 0, name, "at least 0", value);
    return value;
  }

  /** Returns the argument if it is from 0 to 1. */
  public static double requireProbability(String name, double value) {
    require(value >= 0 && value <= 1, name, "from 0 to 1", value);
    return value;
  }

  /** Returns the argument if an array can have that length. */
  public static int requireSize(String name, long value) {
    require(value >= 0 && value <= MAX_LENGTH, name, "from 0 to " + MAX_LENGTH, (double) value);
    return (int) value;
  }

  static String text(double value) {
    return value == (long) value && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
