package dev.variate.registry.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value of a document with its place, whether it came from a file or from a map.
 *
 * @param value a {@code String}, {@code Number}, {@code Boolean}, {@link NodeList}, {@link
 *     Members}, {@code Seed} or null
 */
public record Node(@Nullable Object value, Place place) {
  /** The members of an object, in the order written. */
  public record Members(Map<String, Node> byKey) {}

  /** Whether this is an object. */
  public boolean isObject() {
    return value instanceof Members && !isList();
  }

  /** Whether this is a list, or an object with the keys 0, 1, 2 that property files use for one. */
  public boolean isList() {
    return value instanceof NodeList
        || (value instanceof Members members && members.byKey().containsKey("0"));
  }

  /** Whether this is null, or the empty text that Spring makes of a null or an empty list. */
  public boolean isNullOrEmpty() {
    return value == null || "".equals(value);
  }

  /** The members, if this is an object. */
  public Map<String, Node> members(String what) {
    if (value instanceof Members members) {
      return members.byKey();
    }
    throw mismatch(what, "an object");
  }

  /** The elements, if this is a list. */
  public List<Node> elements(String what) {
    if (value instanceof NodeList list) {
      return list;
    }
    if (!isList()) {
      throw mismatch(what, "a list");
    }
    Map<String, Node> members = members(what);
    List<Node> elements = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Node element = members.get(Integer.toString(i));
      if (element == null) {
        throw place.error(what + " has no element " + i);
      }
      elements.add(element);
    }
    return elements;
  }

  /** The text, if this is text. */
  public String text(String what) {
    if (value instanceof String text) {
      return text;
    }
    throw mismatch(what, "text");
  }

  /** The number, which may be in quotes. */
  public Number number(String what) {
    if (value instanceof Number number) {
      return number;
    }
    if (!(value instanceof String text)) {
      throw mismatch(what, "a number");
    }
    try {
      return Numbers.parse(text);
    } catch (IllegalArgumentException e) {
      throw place.error(what + ": " + e.getMessage());
    }
  }

  /** The exact integer, which may be in quotes or end in {@code .0}. */
  public BigInteger integer(String what) {
    Number number = number(what);
    try {
      return Numbers.toInteger(number);
    } catch (IllegalArgumentException e) {
      throw place.error(what + ": " + e.getMessage());
    }
  }

  /** The numbers of a list. */
  public double[] doubles(String what) {
    return place.around(
        () -> elements(what).stream().mapToDouble(e -> Numbers.toDouble(e.number(what))).toArray());
  }

  /** The error for a value of the wrong kind. */
  public IllegalArgumentException mismatch(String what, String wanted) {
    return place.error(what + " must be " + wanted + ", but is " + found());
  }

  private String found() {
    if (value instanceof NodeList) {
      return "a list";
    }
    if (value instanceof Members) {
      return "an object";
    }
    if (value instanceof Double number && number == (double) number.longValue()) {
      return Long.toString(number.longValue());
    }
    return value instanceof String || value instanceof BigDecimal
        ? Names.quote(value.toString())
        : String.valueOf(value);
  }
}
