package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.syntax.Arguments;
import dev.variate.registry.syntax.Limits;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads our documents, stdlib's snapshots and NumPy's. */
public final class SpecReader {
  /** The newest format version. */
  static final int VERSION = 1;

  private static final List<String> KEYS = Arrays.stream(Key.values()).map(Key::text).toList();
  private static final List<Key> SINGLE_ONLY =
      List.of(Key.NAME, Key.PARAMS, Key.TRUNCATE, Key.STATE, Key.CARRY);

  private SpecReader() {}

  /** Reads one generator or a set. Text alone is an expression. */
  public static Spec read(Node root) {
    Spec spec = new Spec();
    spec.setPlace(root.place());
    if (root.value() instanceof String) {
      readName(spec, root);
      return spec;
    }
    Map<String, Node> members = new LinkedHashMap<>(root.members("a configuration"));
    if (StateReader.isNumpy(members)) {
      spec.state = StateReader.takeNumpy(members);
    }
    Map<Key, Node> given = keys(members);
    given.forEach((key, node) -> readKey(spec, key, node));
    if (spec.profile == null && spec.state instanceof State.Numpy) {
      spec.profile = "numpy";
    } else if (spec.profile == null
        && given.containsKey(Key.TYPE)
        && !given.containsKey(Key.VERSION)) {
      spec.profile = "stdlib";
    }
    for (Key key : SINGLE_ONLY) {
      if (spec.generators != null && given.containsKey(key)) {
        throw spec.placeOf(key)
            .error(key.text() + " belongs to one of the generators, not to the set");
      }
    }
    if (spec.name == null && !spec.arguments.isEmpty()) {
      throw root.place().error("name is missing");
    }
    return spec;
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
              if (node.value() != null) {
                given.put(Names.constant(Key.values(), "key", key), node);
              }
            });
    return given;
  }

  private static void readKey(Spec spec, Key key, Node node) {
    spec.setPlace(key, node.place());
    String what = key.text();
    switch (key) {
      case TYPE -> {
        if (!Names.key(node.text(what)).equals("prng")) {
          throw node.mismatch(what, "PRNG");
        }
      }
      case VERSION -> {}
      case NAME -> readName(spec, node);
      case PARAMS -> readParams(spec, node);
      case TRUNCATE -> spec.truncate = limits(node);
      case PRNG -> spec.prng = node.text(what);
      case PROFILE -> spec.profile = node.text(what);
      case SEED -> spec.seed = node.place().around(() -> seed(node));
      case STREAM -> spec.seed = node.place().around(() -> descend(spec, node));
      case STATE -> spec.state = StateReader.read(node);
      case CARRY -> spec.carry = StateReader.words(node, what);
      case GENERATORS -> spec.generators = new LinkedHashMap<>(generators(node));
    }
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

  private static void readName(Spec spec, Node node) {
    Spec parsed = node.place().around(() -> Spec.of(node.text("name")));
    spec.name = parsed.name;
    spec.arguments = parsed.arguments;
    spec.setPlace(Key.PARAMS, node.place());
  }

  private static void readParams(Spec spec, Node node) {
    List<Object> positional = new ArrayList<>();
    Map<String, Object> named = new LinkedHashMap<>();
    if (node.isObject()) {
      node.members("params").forEach((name, value) -> named.put(name, argument(value)));
    } else if (node.isList()) {
      node.elements("params").forEach(value -> positional.add(argument(value)));
    } else {
      positional.add(argument(node));
    }
    Arguments arguments = new Arguments(positional, named);
    if (spec.arguments.isEmpty()) {
      spec.arguments = arguments;
    } else if (!arguments.isEmpty()) {
      throw node.place().error("parameters are given twice: in name and in params");
    }
  }

  private static Object argument(Node node) {
    return node.isList() ? node.doubles("params") : node.number("params");
  }

  private static double[] limits(Node node) {
    List<Node> limits = node.elements("truncate");
    if (limits.size() != 2) {
      throw node.place()
          .error("truncate must be [lower, upper], but has " + limits.size() + " numbers");
    }
    return new double[] {
      limit(limits.get(0), Double.NEGATIVE_INFINITY), limit(limits.get(1), Double.POSITIVE_INFINITY)
    };
  }

  /** Null is no limit; it is also what JavaScript's JSON makes of an infinity. */
  private static double limit(Node node, double none) {
    return node.value() == null
        ? none
        : node.place().around(() -> Numbers.toDouble(node.number("truncate")));
  }

  private static Seed seed(Node node) {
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
  private static Seed descend(Spec spec, Node node) {
    Seed seed = spec.seed;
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

  private static Map<String, Spec> generators(Node node) {
    Map<String, Node> members = node.members("generators");
    if (members.isEmpty() || members.size() > Limits.GENERATORS) {
      throw node.place()
          .error(
              "generators must have 1 to "
                  + Limits.GENERATORS
                  + " keys, but has "
                  + members.size());
    }
    Map<String, Spec> specs = new LinkedHashMap<>();
    members.forEach(
        (key, member) -> {
          Spec spec = read(member);
          if (spec.generators != null) {
            throw member.place().error("a set cannot hold another set");
          }
          specs.put(key, spec);
        });
    return specs;
  }
}
