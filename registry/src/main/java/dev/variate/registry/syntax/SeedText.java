package dev.variate.registry.syntax;

import dev.variate.api.Seed;

/** A seed where all is text: on the command line and in properties. */
public final class SeedText {
  private SeedText() {}

  /** As {@link Seed#parse}; a list of integers may also stand in brackets. */
  public static Seed parse(String text) {
    if (text.startsWith("[") && text.endsWith("]")) {
      String inner = text.substring(1, text.length() - 1).strip();
      Seed seed = Seed.parse(inner.endsWith(",") ? inner : inner + ",");
      if (seed.list().isPresent()) {
        return seed;
      }
    }
    return Seed.parse(text);
  }
}
