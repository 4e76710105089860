package dev.variate.registry.syntax;

import java.io.Serializable;
import java.util.function.Supplier;

/** Where a value was written: a file and line, a key of a map, or nowhere worth naming. */
public record Place(String source, int line) implements Serializable {
  /** A value that was passed in code. */
  public static final Place NOWHERE = new Place("", 0);

  /** An error that names this place. */
  public IllegalArgumentException error(String message) {
    return new Located(this, message);
  }

  /** Runs a step, adding this place to its refusal unless that has one already. */
  public <T> T around(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      if (e instanceof Located || equals(NOWHERE)) {
        throw e;
      }
      IllegalArgumentException located = error(String.valueOf(e.getMessage()));
      located.initCause(e);
      throw located;
    }
  }

  String prefix() {
    if (line <= 0) {
      return source.isEmpty() ? "" : source + ": ";
    }
    return (source.isEmpty() ? "" : source + ", ") + "line " + line + ": ";
  }

  private static final class Located extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Located(Place place, String message) {
      super(place.prefix() + message);
    }
  }
}
