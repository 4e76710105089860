package dev.variate.api.words;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Every choice of code path that depends on the JDK's version. All paths give the same bits. */
public final class JdkTuning {
  private static final int VERSION = Runtime.version().feature();

  /** Whether the JIT compiler vectorises the conversion of a long to a double. */
  public static final boolean VECTORISES_LONG_TO_DOUBLE = VERSION >= 21;

  /** Whether a rare call within a hot loop costs less than leaving the loop and entering again. */
  static final boolean PREFERS_CALL_IN_LOOP = VERSION < 21;

  private JdkTuning() {}

  /** {@link Words#multiplyHigh}, in one instruction from Java 18 on. */
  public static long multiplyHigh(long a, long b) {
    if (Intrinsic.MULTIPLY_HIGH == null) {
      return Words.multiplyHigh(a, b);
    }
    try {
      return (long) Intrinsic.MULTIPLY_HIGH.invokeExact(a, b);
    } catch (Throwable e) {
      throw new AssertionError("a multiplication cannot fail", e);
    }
  }

  /** A holder, so that only the engines that multiply pay for the look-up. */
  private static final class Intrinsic {
    static final @Nullable MethodHandle MULTIPLY_HIGH = find();

    private static @Nullable MethodHandle find() {
      MethodType type = MethodType.methodType(long.class, long.class, long.class);
      try {
        return MethodHandles.publicLookup().findStatic(Math.class, "unsignedMultiplyHigh", type);
      } catch (ReflectiveOperationException java17) {
        return null;
      }
    }
  }
}
