package dev.variate.distributions.everyday;

import java.util.NoSuchElementException;

/** A {@link Unique} has no value left, or a {@link Producer} found none within its retry limit. */
public final class ExhaustedException extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  ExhaustedException(String message) {
    super(message);
  }
}
