package dev.variate.registry.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Nodes as the maps, lists, text and numbers that a JSON library gives and takes. Unlike {@link
 * MapReader}, this reads no key as a path and no text as a list.
 */
public final class PlainValues {
  private PlainValues() {}

  /** The node's value, with each integer in the smallest class that a JSON library would use. */
  public static @Nullable Object of(Node node) {
    if (node.value() instanceof Node.Members members) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      members.byKey().forEach((key, member) -> map.put(key, of(member)));
      return map;
    }
    if (node.value() instanceof NodeList list) {
      return list.stream().map(PlainValues::of).collect(Collectors.toCollection(ArrayList::new));
    }
    if (!(node.value() instanceof Number number)) {
      return node.value();
    }
    double value = number.doubleValue();
    if (!Numbers.isSafeInteger(value)) {
      return value;
    }
    return value == (int) value ? (Object) (int) value : (Object) (long) value;
  }

  /** The node of such a value. */
  public static Node read(Object value) {
    return read(value, "", Place.NOWHERE, 0);
  }

  private static Node read(@Nullable Object value, String path, Place place, int depth) {
    if (depth > Limits.DEPTH) {
      throw place.error("the document nests deeper than the limit of " + Limits.DEPTH);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> members = new LinkedHashMap<>();
      map.forEach(
          (key, member) -> {
            String inner = path.isEmpty() ? String.valueOf(key) : path + "." + key;
            members.put(
                String.valueOf(key), read(member, inner, MapReader.placeOf(inner), depth + 1));
          });
      return new Node(new Node.Members(members), place);
    }
    if (value instanceof List<?> elements) {
      NodeList list = new NodeList(place);
      elements.forEach(element -> list.append(read(element, path, place, depth + 1)));
      return new Node(list, place);
    }
    return MapReader.scalar(value, place);
  }
}
