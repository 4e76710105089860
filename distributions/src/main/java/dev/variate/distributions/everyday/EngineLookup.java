package dev.variate.distributions.everyday;

import dev.variate.api.EngineProvider;
import dev.variate.api.names.NameTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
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
    List<EngineProvider> found = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    Iterator<EngineProvider> scan = ServiceLoader.load(EngineProvider.class, loader).iterator();
    for (boolean more = true; more && failures.size() < MAX_FAILURES; ) {
      try {
        more = scan.hasNext();
        if (more) {
          EngineProvider provider = scan.next();
          // One that cannot give its names fails here, and so stops no other.
          Objects.requireNonNull(provider.name());
          provider.aliases().forEach(Objects::requireNonNull);
          found.add(provider);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.add(e);
      }
    }
    if (new NameTable(found).find(name) instanceof EngineProvider provider) {
      return provider;
    }
    IllegalArgumentException unknown =
        unknown(name, found.stream().map(provider -> provider.name().strip()).toList());
    failures.forEach(unknown::addSuppressed);
    throw unknown;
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
}
