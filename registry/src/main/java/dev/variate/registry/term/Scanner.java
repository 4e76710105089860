package dev.variate.registry.term;

import dev.variate.registry.syntax.Names;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Cuts an expression into numbers, names and punctuation, and says where a fault lies. */
final class Scanner {
  private static final char END = '\0';

  /** After a hyphen, as in {@code chi-2(3)}. */
  private static final Pattern REST_OF_NAME = Pattern.compile("\\d++(\\(|[\\p{L}&&[^eE]])");

  private final String text;
  private int at;

  Scanner(String text) {
    this.text = text;
  }

  /** Whether {@link #name} would read all of this name, so that it needs no quotes. */
  static boolean isPlainName(String name) {
    return Character.isLetter(name.codePointAt(0)) && new Scanner(name).name().equals(name);
  }

  /** The index of the next character that is not a space. */
  int position() {
    skip(c -> Names.isSpace((char) c));
    return at;
  }

  void moveTo(int index) {
    at = index;
  }

  boolean atEnd() {
    return position() == text.length();
  }

  boolean sees(char c) {
    return charAt(position()) == c;
  }

  boolean accept(char c) {
    boolean found = sees(c);
    at += found ? 1 : 0;
    return found;
  }

  char take() {
    return charAt(at++);
  }

  boolean seesNumber() {
    char c = charAt(position());
    return (c >= '0' && c <= '9') || c == '.' || c == '∞';
  }

  /** Takes letters too, so that a slip such as {@code 1O} is reported as a whole. */
  String number() {
    int start = position();
    while (isNameCharacter(charAt(at)) || charAt(at) == '∞' || isSignOfExponent()) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean isSignOfExponent() {
    return (charAt(at) == '-' || charAt(at) == '+') && Character.toLowerCase(charAt(at - 1)) == 'e';
  }

  /** A name, or nothing. It may hold spaces and hyphens, but {@code normal-1} is a difference. */
  String name() {
    int start = position();
    int end = start;
    for (boolean more = Character.isLetter(charAt(at)); more; ) {
      skip(Scanner::isNameCharacter);
      end = at;
      if (charAt(at) == '-') {
        at++;
        more =
            Character.isLetter(charAt(at))
                || REST_OF_NAME.matcher(text).region(at, text.length()).lookingAt();
      } else {
        more = Character.isLetter(charAt(position()));
      }
    }
    at = end;
    return text.substring(start, end);
  }

  /** A name in double quotes, within which a quote is written twice. */
  String quotedName() {
    int start = position();
    while (charAt(at) == '"') {
      int close = text.indexOf('"', at + 1);
      if (close < 0) {
        throw error("the quote is never closed");
      }
      at = close + 1;
    }
    String name = text.substring(start + 1, at - 1).replace("\"\"", "\"");
    if (name.isBlank()) {
      throw error("a name is missing");
    }
    return name;
  }

  /** The parameter's name in {@code name=value} with its sign, or nothing if none stands here. */
  String key() {
    int start = position();
    skip(c -> ",()[]=".indexOf(c) < 0 && !Names.isSpace((char) c));
    int end = at;
    if (end > start && accept('=')) {
      return text.substring(start, end);
    }
    at = start;
    return "";
  }

  /** Runs a step, and adds this position to its refusal. */
  <T> T at(int index, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      at = index;
      throw error(String.valueOf(e.getMessage()));
    }
  }

  IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(cause + " (" + Origin.position(text, position()) + ")");
  }

  IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "expected " + what + " " + Origin.position(text, position()));
  }

  private void skip(IntPredicate taken) {
    while (at < text.length() && taken.test(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isNameCharacter(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == ':';
  }

  /** Operators that were copied from typeset text count as the plain ones. */
  private char charAt(int index) {
    char c = index < text.length() ? text.charAt(index) : END;
    return switch (c) {
      case '−' -> '-';
      case '×', '·' -> '*';
      case '÷' -> '/';
      default -> c;
    };
  }
}
