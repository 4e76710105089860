package dev.variate.registry.plugins;

import dev.variate.api.Plugin;
import dev.variate.api.names.BuiltIns;
import java.util.ArrayList;
import java.util.List;

/** Catalogs for objects that name their plugins by class, without a scan for each object. */
public final class KnownPlugins {
  private static final List<Plugin> BUILT_INS =
      scan(KnownPlugins.class.getClassLoader()).stream().filter(BuiltIns::contains).toList();
  private static final Catalog CATALOG = new Catalog(BUILT_INS, List.of());

  /** Each instance hangs on its own class, so it keeps no class loader alive. */
  private static final ClassValue<Plugin> INSTANCES =
      new ClassValue<>() {
        @Override
        protected Plugin computeValue(Class<?> type) {
          try {
            return type.asSubclass(Plugin.class).getConstructor().newInstance();
          } catch (ReflectiveOperationException notExported) {
            return scan(type.getClassLoader()).stream()
                .filter(plugin -> plugin.getClass() == type)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("cannot make " + type, notExported));
          }
        }
      };

  private KnownPlugins() {}

  /** The built-ins and these plugins. */
  public static Catalog builtInsAnd(List<Class<?>> types) {
    List<Plugin> plugins = new ArrayList<>(BUILT_INS);
    for (Class<?> type : types) {
      if (plugins.stream().noneMatch(plugin -> plugin.getClass() == type)) {
        plugins.add(INSTANCES.get(type));
      }
    }
    return plugins.size() == BUILT_INS.size() ? CATALOG : new Catalog(plugins, List.of());
  }

  /** All that a registry would find, and these plugins. */
  public static Catalog allAnd(List<Class<?>> types) {
    Discovery discovery = new Discovery();
    discovery.scanDefaults();
    for (Class<?> type : types) {
      discovery.scan(type.getClassLoader());
      discovery.add(INSTANCES.get(type));
    }
    return discovery.catalog();
  }

  private static List<Plugin> scan(ClassLoader loader) {
    Discovery discovery = new Discovery();
    discovery.scan(loader);
    return discovery.plugins();
  }
}
