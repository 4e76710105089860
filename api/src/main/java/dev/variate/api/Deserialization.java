package dev.variate.api;

import java.io.InvalidObjectException;

/** Turns a failed check into the exception that readers of an object stream expect. */
final class Deserialization {
  private Deserialization() {}

  static InvalidObjectException refusal(String what, Throwable cause) {
    InvalidObjectException refusal =
        new InvalidObjectException("invalid " + what + ": " + cause.getMessage());
    refusal.initCause(cause);
    return refusal;
  }
}
