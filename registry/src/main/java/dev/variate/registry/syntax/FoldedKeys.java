package dev.variate.registry.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Warns of keys in a map that differ only in letter case and have one value. */
final class FoldedKeys {
  private FoldedKeys() {}

  /** Spring binds the keys N and n of a map to one value, which may also be what was written. */
  static void check(Node node) {
    if (node.value() instanceof NodeList list) {
      list.forEach(FoldedKeys::check);
    } else if (node.value() instanceof Node.Members members) {
      Map<String, String> seen = new HashMap<>();
      members
          .byKey()
          .forEach(
              (key, member) -> {
                String twin = seen.put(Names.key(key), key);
                if (twin != null
                    && Objects.equals(
                        member.value(),
                        Objects.requireNonNull(members.byKey().get(twin)).value())) {
                  Warnings.warn(
                      "keys " + twin + " " + key,
                      member.place(),
                      "the keys "
                          + Names.quote(twin)
                          + " and "
                          + Names.quote(key)
                          + " have one value; if Spring made this map, it has lost the other."
                          + " Use names that differ by more than case, or bind with variate-spring");
                }
                check(member);
              });
    }
  }
}
