package dev.variate.distributions.everyday;

import dev.variate.api.EngineProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds engines without a registry, through the library's own class loader. */
final class EngineLookup {
  /** An unreadable service file can fail at every step, so the scan must be bounded. */
  private static final int MAX_FAILURES = 100;

  private static volatile @Nullable EngineProvider standard;

  private EngineLookup() {}

  static EngineProvider standard() {
    EngineProvider provider = standard;
    if (provider == null) {
      provider = named("splittable");
      standard = provider;
    }
    return provider;
  }

  static EngineProvider named(String name) {
    return named(name, EngineLookup.class.getClassLoader());
  }

  static EngineProvider named(String name, ClassLoader loader) {
    List<String> known = new ArrayList<>();
    List<EngineProvider> matches = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    Iterator<EngineProvider> scan = ServiceLoader.load(EngineProvider.class, loader).iterator();
    for (boolean more = true; more && failures.size() < MAX_FAILURES; ) {
      try {
        more = scan.hasNext();
        if (more) {
          EngineProvider provider = scan.next();
          known.add(provider.name().strip());
          if (answersTo(provider, key(name))) {
            matches.add(provider);
          }
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.add(e);
      }
    }
    if (matches.isEmpty()) {
      IllegalArgumentException unknown = unknown(name, known);
      failures.forEach(unknown::addSuppressed);
      throw unknown;
    }
    return only(name, matches);
  }

  /** A plugin cannot take a built-in's name, and jar order never decides. */
  private static EngineProvider only(String name, List<EngineProvider> matches) {
    for (EngineProvider provider : matches) {
      if (matches.size() == 1
          || provider.getClass().getPackageName().equals("dev.variate.engines")) {
        return provider;
      }
    }
    throw new IllegalArgumentException(
        "prng \""
            + name
            + "\" is claimed by "
            + matches.stream().map(match -> match.getClass().getName()).sorted().toList());
  }

  private static IllegalArgumentException unknown(String name, List<String> known) {
    String hint =
        known.contains("splittable")
            ? ""
            : "; the built-in engines are missing: add variate-engines, and in a shaded jar merge"
                + " the files in META-INF/services";
    return new IllegalArgumentException(
        "prng must be one of "
            + known.stream().sorted().toList()
            + ", but is \""
            + name
            + "\""
            + hint);
  }

  private static boolean answersTo(EngineProvider provider, String key) {
    return key(provider.name()).equals(key)
        || provider.aliases().stream().anyMatch(alias -> key(alias).equals(key));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }
}
