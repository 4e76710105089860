package dev.variate.registry.syntax;

import dev.variate.api.Seed;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps into nodes. Top-level keys may be paths, as property files write them: {@code a.b[0]}. */
public final class MapReader {
  private static final Pattern STEP = Pattern.compile("\\G(?:\\[([^\\]]*)\\]|(?:^|\\.)([^.\\[]+))");

  private final NodeCount count;

  private MapReader(NodeCount count) {
    this.count = count;
  }

  /** Reads nested maps, lists, arrays, text and numbers. */
  public static Node read(Map<?, ?> map) {
    Node root = read(map, MapReader::placeOf, Place.NOWHERE, NodeCount.unlimited());
    FoldedKeys.check(root);
    return root;
  }

  /** As {@link #read(Map)}, for a map whose entries came from the lines of a file. */
  public static Node read(
      Map<?, ?> map, Function<String, Place> places, Place whole, NodeCount count) {
    MapReader reader = new MapReader(count);
    Map<String, Node> root = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries(map)) {
      String path = String.valueOf(entry.getKey());
      reader.put(root, path, reader.node(entry.getValue(), path, places.apply(path), 1));
    }
    return new Node(new Node.Members(root), whole);
  }

  /** The order of {@code Map.of} changes from run to run, and a set's dimensions must not. */
  private static Collection<? extends Map.Entry<?, ?>> entries(Map<?, ?> map) {
    return map.getClass() == Map.of().getClass()
        ? map.entrySet().stream().sorted(Comparator.comparing(e -> e.getKey().toString())).toList()
        : map.entrySet();
  }

  private void put(Map<String, Node> root, String path, Node value) {
    List<String> steps = steps(path, value.place());
    Map<String, Node> members = root;
    for (String step : steps.subList(0, steps.size() - 1)) {
      Node parent =
          members.computeIfAbsent(
              step,
              key -> {
                count.addMember(value.place());
                return new Node(new Node.Members(new LinkedHashMap<>()), value.place());
              });
      if (!(parent.value() instanceof Node.Members inner)) {
        throw value.place().error(Names.quote(step) + " has both a value and keys below it");
      }
      members = inner.byKey();
    }
    add(members, steps.get(steps.size() - 1), value);
  }

  private static void add(Map<String, Node> members, String key, Node value) {
    if (members.put(key, value) != null) {
      throw value.place().error("the key " + Names.quote(key) + " is repeated");
    }
  }

  private static List<String> steps(String path, Place place) {
    List<String> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    int end = 0;
    while (steps.size() < Limits.DEPTH && step.find()) {
      steps.add(step.group(1) != null ? step.group(1) : step.group(2));
      end = step.end();
    }
    if (steps.isEmpty() || end < path.length()) {
      throw place.error("not a key such as name, params.alpha or generators[a.b]");
    }
    return steps;
  }

  private static boolean isKey(String path, String key) {
    return Names.key(path.substring(path.lastIndexOf('.') + 1)).equals(key);
  }

  /** The place of a value that no file holds. */
  public static Place placeOf(String path) {
    return new Place("key " + Names.quote(path), 0);
  }

  private Node node(@Nullable Object value, String path, Place place, int depth) {
    if (depth > Limits.DEPTH) {
      throw place.error("the map nests deeper than the limit of " + Limits.DEPTH);
    }
    if (value instanceof Node parsed) {
      return parsed;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> members = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : entries(map)) {
        String key = String.valueOf(entry.getKey());
        String inner = path + "." + key;
        add(members, key, node(entry.getValue(), inner, placeOf(inner), depth + 1));
      }
      return new Node(new Node.Members(members), place);
    }
    // Java holds unsigned words in ints, as Generator.state() gives them.
    if (value instanceof int[] words && isKey(path, "state")) {
      return node(
          IntStream.of(words).mapToLong(Integer::toUnsignedLong).toArray(), path, place, depth);
    }
    if (value instanceof CharSequence text
        && text.toString().startsWith("[")
        && !isKey(path, "seed")) {
      return ListText.read(text.toString(), path, place, count);
    }
    if (value != null && value.getClass().isArray()) {
      List<?> elements =
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
      return node(elements, path, place, depth);
    }
    if (value instanceof Iterable<?> elements) {
      NodeList list = new NodeList(place);
      for (Object element : elements) {
        Node item = node(element, path, place, depth + 1);
        count.addElement(list, item);
        list.append(item);
      }
      return new Node(list, place);
    }
    return scalar(value, place);
  }

  static Node scalar(@Nullable Object value, Place place) {
    if (value instanceof Number number) {
      return new Node(place.around(() -> Numbers.of(number)), place);
    }
    if (value == null || value instanceof Boolean || value instanceof Seed) {
      return new Node(value, place);
    }
    if (value instanceof CharSequence || value instanceof Enum) {
      return new Node(value.toString(), place);
    }
    throw place.error(
        "a " + value.getClass().getName() + " is not text, a number, a list or a map");
  }
}
