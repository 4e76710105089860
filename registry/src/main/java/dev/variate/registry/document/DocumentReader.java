package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Place;
import dev.variate.registry.term.Name;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads our documents, stdlib's snapshots and NumPy's. */
public final class DocumentReader {
  /** The newest format version. */
  static final int VERSION = 1;

  private static final List<String> KEYS = Arrays.stream(Key.values()).map(Key::text).toList();
  private static final List<Key> SINGLE_ONLY =
      List.of(
          Key.NAME, Key.PARAMS, Key.TRUNCATE, Key.STATE, Key.CARRY, Key.DIMENSION, Key.LOADINGS);
  private static final List<Key> SET_ONLY = List.of(Key.CORRELATION, Key.COPULA);

  /** Empty text is a seed, and a lost name or state must not pass for one that was left out. */
  private static final List<Key> EMPTY_COUNTS = List.of(Key.SEED, Key.NAME, Key.STATE);

  private DocumentReader() {}

  /** Reads one generator or a set. Text alone is an expression, and a number is a constant. */
  public static Document read(Node root) {
    Place place = root.place();
    if (root.value() instanceof String || root.value() instanceof Number) {
      return new Document.Single(
          new TermReader(false).read(place, root, null, null), Settings.NONE, place);
    }
    Map<String, Node> members = StateReader.members(root, "a configuration");
    Located<State> numpy =
        StateReader.isNumpy(members) ? new Located<>(StateReader.takeNumpy(members), place) : null;
    Map<Key, Node> given = keys(members);
    boolean stored = given.containsKey(Key.VERSION) && given.containsKey(Key.STATE);
    Settings settings = settings(given, numpy, stored, place);
    Node generators = given.get(Key.GENERATORS);
    if (generators == null) {
      refuse(given, SET_ONLY, " belongs to a set, beside its key generators");
      // An engine's own doubles could not keep the spare normal; uniform gives the same values.
      boolean legacy = Located.valueOf(settings.state()) instanceof State.Numpy n && n.isLegacy();
      Node name = given.getOrDefault(Key.NAME, legacy ? new Node("uniform", place) : null);
      return new Document.Single(
          new TermReader(stored).read(place, name, given.get(Key.PARAMS), given.get(Key.TRUNCATE)),
          settings,
          place);
    }
    refuse(given, SINGLE_ONLY, " belongs to one of the generators, not to the set");
    Map<String, Document.Single> singles = generators(generators);
    return new Document.Group(
        singles, settings, SchemeReader.correlation(given, singles.keySet()), generators.place());
  }

  private static void refuse(Map<Key, Node> given, List<Key> keys, String reason) {
    for (Key key : keys) {
      Node node = given.get(key);
      if (node != null) {
        throw node.place().error(key.text() + reason);
      }
    }
  }

  private static Settings settings(
      Map<Key, Node> given, @Nullable Located<State> numpy, boolean stored, Place place) {
    Node type = given.get(Key.TYPE);
    if (type != null && !Names.key(type.text("type")).equals("prng")) {
      throw type.mismatch("type", "PRNG");
    }
    Located<Seed> root = locate(given.get(Key.SEED), DocumentReader::seed);
    Located<Seed> child =
        locate(given.get(Key.STREAM), node -> descend(Located.valueOf(root), node));
    Located<State> state = numpy != null ? numpy : locate(given.get(Key.STATE), StateReader::read);
    Name profile = name(given, Key.PROFILE, stored);
    Located<int[]> carry = locate(given.get(Key.CARRY), node -> StateReader.words(node, "carry"));
    if (Located.valueOf(state) instanceof State.Numpy saved) {
      String implied = saved.isLegacy() ? BuiltIns.PREFIX + "numpy-legacy" : "numpy";
      profile = profile != null ? profile : new Name(implied, place, false);
      carry = carry == null && saved.isLegacy() ? new Located<>(saved.carry(), place) : carry;
    } else if (profile == null && type != null && !given.containsKey(Key.VERSION)) {
      profile = new Name("stdlib", place, false);
    }
    return new Settings(
        name(given, Key.PRNG, stored),
        profile,
        child != null ? child : root,
        state,
        null,
        carry,
        SchemeReader.scheme(given));
  }

  private static @Nullable Name name(Map<Key, Node> given, Key key, boolean stored) {
    Node node = given.get(key);
    return node == null ? null : new Name(node.text(key.text()), node.place(), stored);
  }

  private static <T extends Serializable> @Nullable Located<T> locate(
      @Nullable Node node, Function<Node, T> reader) {
    return node == null
        ? null
        : new Located<>(node.place().around(() -> reader.apply(node)), node.place());
  }

  private static Map<Key, Node> keys(Map<String, Node> members) {
    // First, since a later version may well have keys that this one does not know.
    members.forEach(
        (key, node) -> {
          if (Names.key(key).equals(Key.VERSION.text())) {
            checkVersion(node);
          }
        });
    Map<Key, Node> given = new EnumMap<>(Key.class);
    members.remove("$schema");
    Keys.match(members, KEYS)
        .forEach(
            (key, node) -> {
              Key known = Names.constant(Key.values(), "key", key);
              if (EMPTY_COUNTS.contains(known) ? node.value() != null : !node.isNullOrEmpty()) {
                given.put(known, node);
              }
            });
    return given;
  }

  private static void checkVersion(Node node) {
    BigInteger version = node.integer("version");
    if (!version.equals(BigInteger.valueOf(VERSION))) {
      throw node.place()
          .error(
              "format version "
                  + Names.quote(version.toString())
                  + " is unknown; this release of variate reads version "
                  + VERSION);
    }
  }

  private static Seed seed(Node node) {
    if (node.value() instanceof Seed parsed) {
      return parsed;
    }
    if (node.value() instanceof String text) {
      return Seed.of(text);
    }
    if (node.isList()) {
      return Seed.ofList(node.elements("seed").stream().map(e -> e.integer("seed")).toList());
    }
    if (node.value() instanceof Number) {
      return Seed.of(node.integer("seed"));
    }
    throw node.mismatch("seed", "an integer, a list of integers or text");
  }

  /** A step is an index, or a key in quotes; an index beyond 2^53 is {"index": "digits"}. */
  private static Seed descend(@Nullable Seed root, Node node) {
    Seed seed = root;
    if (seed == null) {
      throw new IllegalArgumentException("stream needs a seed to descend from");
    }
    for (Node step : node.elements("stream")) {
      if (step.value() instanceof String key) {
        seed = seed.child(key);
        continue;
      }
      Node index =
          step.isObject()
              ? Keys.match(step.members("stream"), List.of("index")).getOrDefault("index", step)
              : step;
      BigInteger value = index.integer("stream");
      if (value.bitLength() >= Long.SIZE) {
        throw index.mismatch("an index in stream", "below 2^63");
      }
      seed = seed.child(value.longValue());
    }
    return seed;
  }

  private static Map<String, Document.Single> generators(Node node) {
    Map<String, Node> members = node.members("generators");
    if (members.isEmpty() || members.size() > Limits.GENERATORS) {
      throw node.place()
          .error(
              "generators must have 1 to "
                  + Limits.GENERATORS
                  + " keys, but has "
                  + members.size());
    }
    Map<String, Document.Single> documents = new LinkedHashMap<>();
    members.forEach(
        (key, member) -> {
          if (!(read(member) instanceof Document.Single single)) {
            throw member.place().error("a set cannot hold another set");
          }
          documents.put(key, single);
        });
    return documents;
  }
}
