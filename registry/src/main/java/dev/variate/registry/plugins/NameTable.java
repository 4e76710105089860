package dev.variate.registry.plugins;

import dev.variate.api.Plugin;
import dev.variate.registry.syntax.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What each name means. Among rival claims a built-in beats a third party's, and a name beats an
 * alias; a tie leaves the name unusable. Order of discovery never counts.
 */
final class NameTable {
  private final Map<String, Plugin> winners = new HashMap<>();
  private final Map<String, String> clashes = new TreeMap<>();
  private final Map<String, Plugin> byOwnName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  NameTable(Collection<? extends Plugin> plugins) {
    Map<String, List<Plugin>> claims = new HashMap<>();
    for (Plugin plugin : plugins) {
      claim(claims, plugin.name(), plugin);
      for (String alias : plugin.aliases()) {
        claim(claims, alias, plugin);
      }
    }
    for (Map.Entry<String, List<Plugin>> entry : claims.entrySet()) {
      settle(entry.getKey(), entry.getValue());
    }
    for (Plugin plugin : plugins) {
      if (plugin.equals(winners.get(Names.key(plugin.name())))) {
        byOwnName.put(plugin.name(), plugin);
      }
    }
  }

  static boolean isBuiltIn(Plugin plugin) {
    // Relative to this package, so that it still holds after a shade plugin relocates us.
    String registry = NameTable.class.getPackageName();
    String root = registry.substring(0, registry.lastIndexOf("registry."));
    String name = plugin.getClass().getName();
    return name.startsWith(root)
        && (name.startsWith("engines.", root.length())
            || name.startsWith("distributions.", root.length()));
  }

  private static void claim(Map<String, List<Plugin>> claims, String name, Plugin plugin) {
    List<Plugin> rivals = claims.computeIfAbsent(Names.key(name), key -> new ArrayList<>(1));
    if (!rivals.contains(plugin)) {
      rivals.add(plugin);
    }
  }

  private void settle(String key, List<Plugin> rivals) {
    if (rivals.size() == 1) {
      winners.put(key, rivals.get(0));
      return;
    }
    int top = rivals.stream().mapToInt(plugin -> rank(key, plugin)).max().orElseThrow();
    List<Plugin> best = rivals.stream().filter(plugin -> rank(key, plugin) == top).toList();
    String outcome = "none is used until only one is left";
    if (best.size() == 1) {
      winners.put(key, best.get(0));
      outcome =
          (isBuiltIn(best.get(0)) ? "the built-in " : "")
              + best.get(0).getClass().getName()
              + " is used";
    }
    List<String> classes = rivals.stream().map(p -> p.getClass().getName()).sorted().toList();
    String name =
        best.stream()
            .map(Plugin::name)
            .filter(n -> Names.key(n).equals(key))
            .sorted()
            .findFirst()
            .orElse(key);
    clashes.put(
        key,
        "the name " + name + " is claimed by " + String.join(" and ", classes) + "; " + outcome);
  }

  private static int rank(String key, Plugin plugin) {
    return (isBuiltIn(plugin) ? 2 : 0) + (Names.key(plugin.name()).equals(key) ? 1 : 0);
  }

  /** The plugin of this name or null; a name that a tie left unusable is refused. */
  @Nullable Plugin find(String name) {
    Plugin exact = winners.get(name);
    if (exact != null) {
      return exact;
    }
    String key = Names.key(name);
    if (!winners.containsKey(key) && clashes.containsKey(key)) {
      throw new IllegalArgumentException(clashes.get(key));
    }
    return winners.get(key);
  }

  /** The usable plugins of a kind, by name. */
  <T extends Plugin> List<T> all(Class<T> kind) {
    return byOwnName.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  Collection<String> clashes() {
    return clashes.values();
  }
}
