package dev.variate.engines;

import dev.variate.api.words.Words;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** The high half of an unsigned product: one instruction from Java 18 on, and a few before. */
final class HighProduct {
  private static final @Nullable MethodHandle INTRINSIC = findIntrinsic();

  private HighProduct() {}

  static long of(long a, long b) {
    if (INTRINSIC == null) {
      return Words.multiplyHigh(a, b);
    }
    try {
      return (long) INTRINSIC.invokeExact(a, b);
    } catch (Throwable e) {
      throw new AssertionError("a multiplication cannot fail", e);
    }
  }

  private static @Nullable MethodHandle findIntrinsic() {
    try {
      return MethodHandles.publicLookup()
          .findStatic(
              Math.class,
              "unsignedMultiplyHigh",
              MethodType.methodType(long.class, long.class, long.class));
    } catch (ReflectiveOperationException java17) {
      return null;
    }
  }
}
