package dev.variate.api;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** An engine in an object stream. It names the provider's class, so no registry is needed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record SavedEngine(Class<?> provider, @Nullable Seed seed, int[] state) implements Serializable {
  private Object readResolve() throws InvalidObjectException {
    try {
      return Engine.restore(instance(), state, seed);
    } catch (ReflectiveOperationException | RuntimeException | ServiceConfigurationError e) {
      throw Deserialization.refusal("engine", e);
    }
  }

  private EngineProvider instance() throws ReflectiveOperationException {
    try {
      return provider.asSubclass(EngineProvider.class).getConstructor().newInstance();
    } catch (IllegalAccessException notExported) {
      return ServiceLoader.load(EngineProvider.class, provider.getClassLoader()).stream()
          .filter(found -> found.type() == provider)
          .findFirst()
          .orElseThrow(() -> notExported)
          .get();
    }
  }
}
