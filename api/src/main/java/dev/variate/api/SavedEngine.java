package dev.variate.api;

import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An engine in an object stream. It names the provider's class, so no registry is needed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record SavedEngine(Class<?> provider, @Nullable Seed seed, int[] state) implements Serializable {
  private Object readResolve() throws InvalidObjectException {
    try {
      EngineProvider made =
          provider.asSubclass(EngineProvider.class).getConstructor().newInstance();
      return Engine.restore(made, state, seed);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw Deserialization.refusal("engine", e);
    }
  }
}
