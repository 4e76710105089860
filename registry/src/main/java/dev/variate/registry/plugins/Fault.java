package dev.variate.registry.plugins;

import org.jspecify.annotations.Nullable;

/** A provider that could not be used, or a clash of names. */
public record Fault(String message, @Nullable Throwable cause) {
  /** The error's message, with the first cause behind it. */
  static String describe(Throwable error) {
    Throwable root = error;
    for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    return root.equals(error) ? error.toString() : error.getMessage() + " (" + root + ")";
  }
}
