package dev.variate.fit.search;

/** The family could give the data, but no member of it is the most likely to. */
public final class NoMaximumException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NoMaximumException(String reason) {
    super("the likelihood has no maximum: " + reason);
  }
}
