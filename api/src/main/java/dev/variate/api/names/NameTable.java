package dev.variate.api.names;

import dev.variate.api.Plugin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What each name means. Among rival claims, a built-in name of release 1.0.0 comes first, then a
 * user's plugin, then a built-in name that was added later. Within each of those a name beats an
 * alias, and a tie leaves the name unusable. Order of discovery never counts.
 */
public final class NameTable {
  private final Map<String, Plugin> winners = new HashMap<>();
  private final Map<String, Plugin> builtIns = new HashMap<>();
  private final Map<String, String> clashes = new TreeMap<>();
  private final Map<String, Plugin> byOwnName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Settles the names and aliases of these plugins. */
  public NameTable(Collection<? extends Plugin> plugins) {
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
      if (means(plugin.name(), plugin)) {
        byOwnName.put(plugin.name(), plugin);
      } else if (BuiltIns.yields(plugin, plugin.name())) {
        byOwnName.put(BuiltIns.stableName(plugin), plugin);
      }
    }
  }

  /** The form in which names are equal: lower case, without hyphens, underscores and spaces. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-' && c != '_' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  private void claim(Map<String, List<Plugin>> claims, String name, Plugin plugin) {
    String key = key(name);
    List<Plugin> rivals = claims.computeIfAbsent(key, absent -> new ArrayList<>(1));
    if (!rivals.contains(plugin)) {
      rivals.add(plugin);
    }
    if (BuiltIns.contains(plugin)) {
      builtIns.put(key, plugin);
    }
  }

  private void settle(String key, List<Plugin> rivals) {
    // Giving way to a user's plugin is no clash: that plugin did nothing wrong.
    if (rivals.size() > 1 && !rivals.stream().allMatch(BuiltIns::contains)) {
      rivals.removeIf(plugin -> BuiltIns.yields(plugin, key));
    }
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
          (BuiltIns.contains(best.get(0)) ? "the built-in " : "")
              + best.get(0).getClass().getName()
              + " is used";
    }
    List<String> classes = rivals.stream().map(p -> p.getClass().getName()).sorted().toList();
    String name =
        best.stream()
            .map(Plugin::name)
            .filter(n -> key(n).equals(key))
            .sorted()
            .findFirst()
            .orElse(key);
    clashes.put(
        key,
        "the name " + name + " is claimed by " + String.join(" and ", classes) + "; " + outcome);
  }

  private static int rank(String key, Plugin plugin) {
    return (BuiltIns.contains(plugin) ? 2 : 0) + (key(plugin.name()).equals(key) ? 1 : 0);
  }

  /** The plugin of this name or null; a name that a tie left unusable is refused. */
  public @Nullable Plugin find(String name) {
    Plugin exact = winners.get(name);
    if (exact != null && !name.startsWith(BuiltIns.PREFIX)) {
      return exact;
    }
    String key = key(name);
    if (key.startsWith(BuiltIns.PREFIX)) {
      Plugin builtIn = builtIns.get(key.substring(BuiltIns.PREFIX.length()));
      return builtIn != null ? builtIn : winners.get(key);
    }
    if (!winners.containsKey(key) && clashes.containsKey(key)) {
      throw new IllegalArgumentException(clashes.get(key));
    }
    return winners.get(key);
  }

  /** Whether any plugin claims this name, even if a tie left it unusable. */
  public boolean isClaimed(String name) {
    return clashes.containsKey(key(name)) || find(name) != null;
  }

  /** The shortest name of its own that means this plugin here. */
  public String nameOf(Plugin plugin) {
    return means(plugin.name(), plugin) ? plugin.name() : BuiltIns.stableName(plugin);
  }

  /** Whether the name means this plugin. */
  public boolean means(String name, Plugin plugin) {
    return plugin.equals(name.startsWith(BuiltIns.PREFIX) ? find(name) : winners.get(key(name)));
  }

  /** The usable plugins of a kind, in order of {@link #nameOf}. */
  public <T extends Plugin> List<T> all(Class<T> kind) {
    return byOwnName.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** A message for each name that rivals claim. */
  public Collection<String> clashes() {
    return clashes.values();
  }
}
