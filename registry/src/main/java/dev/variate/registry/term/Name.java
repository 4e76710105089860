package dev.variate.registry.term;

import dev.variate.registry.syntax.Place;
import java.io.Serializable;

/**
 * A plugin's name as it was written.
 *
 * @param stored whether a snapshot holds it, so that it must mean the plugin that wrote it
 */
public record Name(String text, Place place, boolean stored) implements Serializable {
  /** A name that was passed in code. */
  public static Name of(String text) {
    return new Name(text, Place.NOWHERE, false);
  }
}
