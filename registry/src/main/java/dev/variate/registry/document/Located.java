package dev.variate.registry.document;

import dev.variate.registry.syntax.Place;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value with the place where it was written. */
public record Located<T extends Serializable>(T value, Place place) implements Serializable {
  /** A value that was passed in code. */
  public static <T extends Serializable> Located<T> of(T value) {
    return new Located<>(value, Place.NOWHERE);
  }

  /** The value, or null if there is none. */
  public static <T extends Serializable> @Nullable T valueOf(@Nullable Located<T> located) {
    return located == null ? null : located.value;
  }

  /** Uses the value, and adds this place to a refusal. */
  public <R> R use(Function<T, R> step) {
    return place.around(() -> step.apply(value));
  }
}
