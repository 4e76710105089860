package dev.variate.registry;

import dev.variate.registry.document.DocumentReader;
import dev.variate.registry.syntax.JsonReader;
import dev.variate.registry.syntax.PlainValues;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the methods marked {@code JsonValue} and {@code JsonCreator} have in common. Jackson 2 and 3
 * share those annotations but no class, so the methods deal in plain maps and lists. A module's
 * readers and writers take precedence over them.
 */
final class JacksonBinding {
  static final String NO_SNAPSHOT = "a foreign or secure source has no snapshot";

  private record Loaded(ClassLoader context, Registry registry) {}

  /** Weak, since an application's class loader must not live as long as the library's. */
  private static volatile WeakReference<@Nullable Loaded> latest = new WeakReference<>(null);

  private static final class Own {
    static final Registry REGISTRY = Registry.load();
  }

  private JacksonBinding() {}

  static Object write(@Nullable String json) {
    if (json == null) {
      throw new IllegalStateException(NO_SNAPSHOT);
    }
    return Objects.requireNonNull(PlainValues.of(JsonReader.read(json, "")));
  }

  static Configuration read(Object value) {
    return new Configuration(DocumentReader.read(PlainValues.read(value)));
  }

  /** What {@link Registry#load()} would give, without a scan for each object. */
  static Registry registry() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context == null || context.equals(Registry.class.getClassLoader())) {
      return Own.REGISTRY;
    }
    Loaded loaded = latest.get();
    if (loaded == null || !loaded.context().equals(context)) {
      loaded = new Loaded(context, Registry.load());
      latest = new WeakReference<>(loaded);
    }
    return loaded.registry();
  }
}
