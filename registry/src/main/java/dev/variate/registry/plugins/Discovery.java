package dev.variate.registry.plugins;

import dev.variate.api.DistributionProvider;
import dev.variate.api.EngineProvider;
import dev.variate.api.Plugin;
import dev.variate.api.Profile;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.names.BuiltIns;
import dev.variate.registry.syntax.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Gathers plugins. One that fails to load, link, construct or describe itself stops no other. */
public final class Discovery {
  /** ServiceLoader makes only a best effort to move on after an error, so the scan is bounded. */
  private static final int MAX_FAILURES_IN_A_ROW = 1000;

  private final Map<List<Object>, Plugin> plugins = new LinkedHashMap<>();
  private final Map<String, Fault> faults = new TreeMap<>();

  /** Adds what the library's own loader sees, and the thread's, which may be foreign or null. */
  public void scanDefaults() {
    ClassLoader own = Discovery.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    scan(own);
    if (context != null && !context.equals(own)) {
      scan(context);
    }
  }

  /** Adds what the jars in this folder provide. */
  public void scan(Path folder) {
    List<Fault> damaged = new ArrayList<>();
    scan(JarFolder.loader(folder, Discovery.class.getClassLoader(), damaged));
    damaged.forEach(fault -> faults.put(fault.message(), fault));
  }

  /** Adds what this loader's service files and modules provide. */
  public void scan(ClassLoader loader) {
    scan(ServiceLoader.load(EngineProvider.class, loader));
    scan(ServiceLoader.load(DistributionProvider.class, loader));
    scan(ServiceLoader.load(VectorDistributionProvider.class, loader));
    scan(ServiceLoader.load(Profile.class, loader));
  }

  private void scan(ServiceLoader<? extends Plugin> services) {
    Iterator<? extends Plugin> providers = services.iterator();
    int failures = 0;
    while (failures < MAX_FAILURES_IN_A_ROW) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        add(providers.next());
        failures = 0;
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
        report("a provider failed to load: " + Fault.describe(e), e);
      }
    }
  }

  /** Adds one plugin. The same class under the same name counts once. */
  public void add(Plugin plugin) {
    try {
      check(plugin);
      plugins.put(List.of(plugin.getClass(), plugin.name()), plugin);
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      // Kotlin and Scala throw checked exceptions undeclared, and an Error for unwritten code.
      report(plugin.getClass().getName() + " is unusable: " + Fault.describe(e), e);
    }
  }

  private static void check(Plugin plugin) {
    checkName(plugin.name());
    for (String alias : plugin.aliases()) {
      checkName(alias);
    }
    // Built-ins are tested; asking them all here would load every distribution at start-up.
    if (BuiltIns.contains(plugin)) {
      return;
    }
    Objects.requireNonNull(plugin.summary(), "its summary is null");
    if (plugin instanceof DistributionProvider provider) {
      provider.parameters().forEach(Objects::requireNonNull);
      provider.spellings().forEach(Objects::requireNonNull);
    } else if (plugin instanceof VectorDistributionProvider provider) {
      provider.parameters().forEach(Objects::requireNonNull);
    } else if (plugin instanceof EngineProvider provider && provider.stateLength() < 0) {
      throw new IllegalArgumentException("its state length is negative");
    } else if (plugin instanceof Profile profile) {
      profile.ownDistributions().forEach(Discovery::check);
      if (Names.key(profile.name()).equals(Catalog.DEFAULT_PROFILE)) {
        throw new IllegalArgumentException("it claims the name of the built-in profile v1");
      }
    }
  }

  private static void checkName(String name) {
    if (Names.key(name).isEmpty() || name.indexOf('(') >= 0) {
      throw new IllegalArgumentException(Names.quote(name) + " cannot be a name");
    }
  }

  private void report(String message, Throwable cause) {
    faults.putIfAbsent(message, new Fault(message, cause));
  }

  /** Settles the names of all that was gathered. */
  public Catalog catalog() {
    return new Catalog(plugins.values(), faults.values());
  }

  List<Plugin> plugins() {
    return List.copyOf(plugins.values());
  }
}
