package dev.variate.api.words;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Every choice of code path that depends on the JDK or the processor. All paths give the same bits.
 */
public final class JdkTuning {
  private static final int VERSION = Runtime.version().feature();

  /** Whether the JIT compiler vectorises the conversion of a long to a double. */
  public static final boolean VECTORISES_LONG_TO_DOUBLE = VERSION >= 21;

  /** Whether a rare call within a hot loop costs less than leaving the loop and entering again. */
  static final boolean PREFERS_CALL_IN_LOOP = VERSION < 21;

  /** For fewer words, starting a second loop costs more than it saves. */
  private static final int SHORTEST_TWO_PASSES = 256;

  /**
   * Asking the JVM about the processor takes some 30 ms, which a short program is spared. Threads
   * may race on this count, since it only decides when to ask.
   */
  private static int wordsBeforeAsking = 1 << 22;

  private JdkTuning() {}

  /**
   * Whether so many words are mixed sooner in two passes with one multiplication each. AVX2 has no
   * 64-bit multiplication, and a loop that emulates two is up to 40% slower than two such passes.
   */
  public static boolean mixesInTwoPasses(int count) {
    if (count < SHORTEST_TWO_PASSES) {
      return false;
    }
    if (wordsBeforeAsking > 0) {
      wordsBeforeAsking -= count;
      return false;
    }
    return Processor.HAS_ONLY_AVX2;
  }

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

  /** A holder, so that the JVM is asked once, and late. */
  private static final class Processor {
    static final boolean HAS_ONLY_AVX2 = hasOnlyAvx2();

    private static boolean hasOnlyAvx2() {
      try {
        var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return jvm.getVMOption("UseAVX").getValue().equals("2");
      } catch (RuntimeException | LinkageError unknown) {
        return false; // Another processor or JVM, or a runtime without the module.
      }
    }
  }
}
