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
import org.jspecify.annotations.Nullable;

/** Reads states: lists of words, stdlib's typed arrays and raw files, and NumPy's fields. */
public final class StateReader {
  static final String BIT_GENERATOR = "bit_generator";
  private static final List<String> NUMPY_KEYS =
      List.of("state", "has_uint32", "uinteger", "buffer", "buffer_pos");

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
    if (node.isList() && !isNumpyTuple(node)) {
      return new State.Words(words(node, "state"), false);
    }
    Map<String, Node> members = members(node, "state");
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

  /**
   * A copy of an object's members. The tuple of NumPy's {@code get_state()} counts as its
   * dictionary.
   */
  static Map<String, Node> members(Node node, String what) {
    if (!isNumpyTuple(node)) {
      return new LinkedHashMap<>(node.members(what));
    }
    List<Node> tuple = node.elements(what);
    // NumPy also takes the tuple without its last two elements.
    if (tuple.size() != 3 && tuple.size() != 5) {
      throw node.place()
          .error("the tuple of get_state() must have 5 elements, but has " + tuple.size());
    }
    Node none = new Node(0.0, node.place());
    Node twister =
        new Node(new Node.Members(Map.of("key", tuple.get(1), "pos", tuple.get(2))), node.place());
    return new LinkedHashMap<>(
        Map.of(
            BIT_GENERATOR,
            tuple.get(0),
            "state",
            twister,
            "has_gauss",
            tuple.size() == 5 ? tuple.get(3) : none,
            "gauss",
            tuple.size() == 5 ? tuple.get(4) : none));
  }

  private static boolean isNumpyTuple(Node node) {
    return node.isList()
        && node.elements("state").stream()
            .limit(1)
            .anyMatch(first -> "MT19937".equals(first.value()));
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
      if (node != null && node.isObject()) {
        node.members(key).forEach((inner, value) -> fields.put(inner, integers(value, inner)));
      } else if (node != null) {
        fields.put(key, integers(node, key));
      }
    }
    Node hasSpare = members.remove("has_gauss");
    Node spare = members.remove("gauss");
    if (hasSpare != null) {
      fields.put(State.Numpy.SPARE, spareWords(hasSpare, spare));
    } else if (spare != null) {
      throw spare.place().error("gauss needs has_gauss beside it");
    }
    return new State.Numpy(engine, fields);
  }

  private static List<BigInteger> spareWords(Node hasSpare, @Nullable Node spare) {
    BigInteger flag = hasSpare.integer("has_gauss");
    if (flag.signum() == 0) {
      return List.of();
    }
    if (!flag.equals(BigInteger.ONE)) {
      throw hasSpare.mismatch("has_gauss", "0 or 1");
    }
    if (spare == null) {
      throw hasSpare.place().error("has_gauss is 1, but gauss is missing");
    }
    double normal = spare.number("gauss").doubleValue();
    if (!Double.isFinite(normal)) {
      throw spare.mismatch("gauss", "finite");
    }
    long bits = Double.doubleToLongBits(normal);
    return List.of(BigInteger.valueOf(bits >>> 32), BigInteger.valueOf(bits & 0xffff_ffffL));
  }

  private static List<BigInteger> integers(Node node, String what) {
    List<Node> elements = node.isList() ? node.elements(what) : List.of(node);
    return elements.stream().map(element -> element.integer(what)).toList();
  }
}
