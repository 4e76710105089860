package dev.variate.registry.document;

import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Name;
import dev.variate.registry.term.Term;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads states: lists of words, stdlib's typed arrays and raw files, and NumPy's fields. */
public final class StateReader {
  private static final String BIT_GENERATOR = "bit_generator";
  private static final List<String> NUMPY_KEYS =
      List.of("state", "has_uint32", "uinteger", "buffer", "buffer_pos", "has_gauss", "gauss");

  private StateReader() {}

  /**
   * The document of a raw stdlib state file, which starts with its schema version 1, if this is
   * one.
   */
  public static Optional<Document> rawFile(byte[] bytes, Place place) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < Integer.BYTES || buffer.getInt(0) != 1) {
      return Optional.empty();
    }
    if (bytes.length % Integer.BYTES != 0) {
      throw place.error("the raw state is cut off within a word");
    }
    int[] words = new int[bytes.length / Integer.BYTES];
    buffer.asIntBuffer().get(words);
    Settings settings =
        Settings.NONE
            .withProfile(new Name("stdlib", place, false))
            .withState(new Located<>(new State.Words(words, false), place));
    return Optional.of(new Document.Single(Term.unnamed(place), settings, place));
  }

  static State read(Node node) {
    if (node.isList()) {
      return new State.Words(words(node, "state"), false);
    }
    Map<String, Node> members = new LinkedHashMap<>(node.members("state"));
    if (isNumpy(members)) {
      State state = takeNumpy(members);
      Keys.match(members, List.of());
      return state;
    }
    Map<String, Node> keys = Keys.match(members, List.of("type", "data"));
    Node type = keys.get("type");
    if (type != null && !Names.key(type.text("state.type")).matches("u?int32array")) {
      throw type.mismatch("state.type", "Uint32Array or Int32Array");
    }
    Node data = keys.get("data");
    if (data == null) {
      throw node.place().error("state.data is missing");
    }
    boolean signed = type != null && Names.key(type.text("state.type")).startsWith("int");
    return new State.Words(words(data, "state.data", signed), signed);
  }

  static int[] words(Node node, String what) {
    return words(node, what, false);
  }

  private static int[] words(Node node, String what, boolean signed) {
    return node.elements(what).stream()
        .mapToInt(
            element -> {
              BigInteger word = element.integer(what);
              if (word.signum() < 0 ? !signed || word.bitLength() > 31 : word.bitLength() > 32) {
                throw element.mismatch("each word of " + what, "from 0 to 4294967295");
              }
              return word.intValue();
            })
        .toArray();
  }

  static boolean isNumpy(Map<String, Node> members) {
    return members.containsKey(BIT_GENERATOR);
  }

  /** Removes NumPy's keys from the members, and gives the state that they describe. */
  static State takeNumpy(Map<String, Node> members) {
    String engine = Objects.requireNonNull(members.remove(BIT_GENERATOR)).text(BIT_GENERATOR);
    Map<String, List<BigInteger>> fields = new HashMap<>();
    for (String key : NUMPY_KEYS) {
      Node node = members.remove(key);
      if (key.endsWith("gauss") && node != null) {
        throw node.place()
            .error(
                "this is the state of a legacy RandomState, whose samplers differ from Generator's; save its bit generator's state instead");
      } else if (node != null && node.isObject()) {
        node.members(key).forEach((inner, value) -> fields.put(inner, integers(value, inner)));
      } else if (node != null) {
        fields.put(key, integers(node, key));
      }
    }
    return new State.Numpy(engine, fields);
  }

  private static List<BigInteger> integers(Node node, String what) {
    List<Node> elements = node.isList() ? node.elements(what) : List.of(node);
    return elements.stream().map(element -> element.integer(what)).toList();
  }
}
