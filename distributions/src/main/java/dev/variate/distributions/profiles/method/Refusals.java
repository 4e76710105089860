package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.Request;

/** The errors with which a profile turns down a request. */
public final class Refusals {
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
          "carry must be empty for " + request.name() + ", but has " + length + " words");
    }
  }
}
