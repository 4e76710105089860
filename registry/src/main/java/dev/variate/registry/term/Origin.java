package dev.variate.registry.term;

import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Place;
import java.io.Serializable;

/**
 * Where a term's arguments were written.
 *
 * @param text the expression that holds the term, or empty if none does
 * @param start the term's index in that text, or {@link #WHOLE}
 */
public record Origin(Place place, String text, int start) implements Serializable {
  /** The start of a term that is all of its text. */
  static final int WHOLE = -1;

  /** For a term that no expression holds. */
  public static Origin of(Place place) {
    return new Origin(place, "", WHOLE);
  }

  /** Whether the text is this one name with its arguments, and nothing else. */
  public boolean isWholeText() {
    return start == WHOLE && !text.isEmpty();
  }

  /** Words for the end of a message that point to a part of an expression, if this is one. */
  public String position() {
    return start == WHOLE ? "" : " (" + position(text, start) + ")";
  }

  /** A long text is quoted from that character on, since its beginning would not help. */
  static String position(String text, int index) {
    String quoted = Names.quote(text);
    return "at character "
        + (index + 1)
        + (quoted.length() >= text.length() + 2 || index < quoted.length() / 2
            ? " of " + quoted
            : index < text.length() ? ", " + Names.quote(text.substring(index)) : ", the end");
  }
}
