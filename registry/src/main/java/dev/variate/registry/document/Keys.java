package dev.variate.registry.document;

import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Matches an object's keys to those allowed, in any letter case. */
final class Keys {
  private Keys() {}

  /** The members under their proper keys; an unknown or repeated key is refused. */
  static Map<String, Node> match(Map<String, Node> members, List<String> allowed) {
    Map<String, Node> matched = new LinkedHashMap<>();
    members.forEach(
        (written, node) -> {
          String key = Names.key(written);
          if (!allowed.contains(key)) {
            throw node.place().error(Names.unknownAmong("key", written, allowed));
          }
          if (matched.put(key, node) != null) {
            throw node.place().error("the key " + Names.quote(key) + " is repeated");
          }
        });
    return matched;
  }
}
