package dev.variate.registry.syntax;

import dev.variate.api.names.NameTable;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How names compare, and what to say of one that is not known. */
public final class Names {
  private static final int QUOTED_LENGTH = 60;
  private static final int MAX_SUGGESTIONS = 3;

  private Names() {}

  /** The form in which names are equal: lower case, without hyphens, underscores and spaces. */
  public static String key(String name) {
    return NameTable.key(name);
  }

  /** Whether this is a space of any kind, the non-breaking ones too. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** A user's text for a message: in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** A message for an unknown name, with the nearest known ones if any are near. */
  public static String unknown(String kind, String name, Collection<String> known) {
    List<String> near = nearest(name, known);
    String message = "unknown " + kind + " " + quote(name);
    if (near.isEmpty()) {
      return message + ".";
    }
    List<String> others = near.subList(1, near.size());
    return message
        + "; did you mean "
        + near.get(0)
        + "?"
        + (others.isEmpty() ? "" : " Or " + String.join(" or ", others) + "?");
  }

  /** As {@link #unknown}, followed by the known names. It is for sets of names that stay small. */
  public static String unknownAmong(String kind, String name, Collection<String> known) {
    return unknown(kind, name, known)
        + " Known: "
        + (known.isEmpty() ? "none" : String.join(", ", known));
  }

  /** As {@link #unknown}, for plugins: they are too many to list, so it says what does. */
  public static String unknownPlugin(String kind, String name, Collection<String> known) {
    return unknown(kind, name, known) + " \"variate list\" shows all names";
  }

  /** The constant of this name. */
  public static <E extends Enum<E>> E constant(E[] constants, String kind, String name) {
    List<String> known = Arrays.stream(constants).map(constant -> key(constant.name())).toList();
    int index = known.indexOf(key(name));
    if (index < 0) {
      throw new IllegalArgumentException(unknownAmong(kind, name, known));
    }
    return constants[index];
  }

  private static List<String> nearest(String name, Collection<String> known) {
    String key = key(name);
    if (key.length() > QUOTED_LENGTH) {
      return List.of();
    }
    Map<String, Integer> distances = new LinkedHashMap<>();
    for (String candidate : known) {
      String other = key(candidate);
      int distance = other.length() > 2 * QUOTED_LENGTH ? other.length() : distance(key, other);
      if (key.length() > 2
          && (other.startsWith(key) || (other.length() > 2 && key.startsWith(other)))) {
        distance = Math.min(distance, 2);
      }
      // Two names that differ in most of their letters are not near, however short they are.
      if (distance <= Math.max(2, key.length() / 3)
          && 2 * distance <= Math.max(key.length(), other.length())) {
        distances.put(candidate, distance);
      }
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MAX_SUGGESTIONS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Edits between two words, a swap of neighbours counting as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
