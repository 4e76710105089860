package dev.variate.fit.data;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first asked for. */
public final class Lazy<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  /** Takes the computation. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** The value. */
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
