package dev.variate.registry.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A name with optional parameters: {@code gamma(2, beta=3)}, {@code categorical([1, 2])}. */
public record Expression(String name, Arguments arguments) {
  /** Reads an expression. Lists do not nest, so the parser never recurses. */
  public static Expression parse(String text) {
    Limits.checkText("the expression", text.length());
    int open = text.indexOf('(');
    String name = (open < 0 ? text : text.substring(0, open)).strip();
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a name is missing in " + Names.quote(text));
    }
    return new Expression(name, open < 0 ? Arguments.NONE : new Parser(text, open + 1).arguments());
  }

  private static final class Parser {
    private static final String PUNCTUATION = ",()[]=";

    private final String text;
    private int at;

    Parser(String text, int at) {
      this.text = text;
      this.at = at;
    }

    Arguments arguments() {
      List<Object> positional = new ArrayList<>();
      Map<String, Object> named = new LinkedHashMap<>();
      while (!accept(')')) {
        int start = at;
        String name = word();
        if (!name.isEmpty() && accept('=')) {
          if (named.put(name, value()) != null) {
            throw new IllegalArgumentException(Names.quote(name) + " is given twice");
          }
        } else {
          at = start;
          if (!named.isEmpty()) {
            throw expected("name=value after a named parameter (a decimal point is \".\")");
          }
          positional.add(value());
        }
        separator(')');
      }
      if (!word().isEmpty() || at < text.length()) {
        throw new IllegalArgumentException("text follows the closing ) in " + Names.quote(text));
      }
      return new Arguments(positional, named);
    }

    private Object value() {
      if (!accept('[')) {
        return number();
      }
      DoubleStream.Builder list = DoubleStream.builder();
      while (!accept(']')) {
        list.add(Numbers.toDouble(number()));
        separator(']');
      }
      return list.build().toArray();
    }

    private Number number() {
      String word = word();
      if (word.isEmpty()) {
        throw expected("a number");
      }
      return Numbers.parse(word);
    }

    private void separator(char close) {
      if (!accept(',') && !sees(close)) {
        throw expected("a comma or " + close);
      }
    }

    private String word() {
      skipSpace();
      int start = at;
      while (at < text.length()
          && PUNCTUATION.indexOf(text.charAt(at)) < 0
          && !Names.isSpace(text.charAt(at))) {
        at++;
      }
      return text.substring(start, at);
    }

    private boolean accept(char c) {
      boolean found = sees(c);
      at += found ? 1 : 0;
      return found;
    }

    private boolean sees(char c) {
      skipSpace();
      return at < text.length() && text.charAt(at) == c;
    }

    private void skipSpace() {
      while (at < text.length() && Names.isSpace(text.charAt(at))) {
        at++;
      }
    }

    private IllegalArgumentException expected(String what) {
      return new IllegalArgumentException(
          "expected " + what + " at character " + (at + 1) + " of " + Names.quote(text));
    }
  }
}
