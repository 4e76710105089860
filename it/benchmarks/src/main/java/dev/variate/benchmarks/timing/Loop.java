package dev.variate.benchmarks.timing;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;

/**
 * The template of a loop that stores one call's result after another. {@link Work#loop} defines a
 * copy for each source, in which the source is a constant: the JIT drops the other branches and
 * inlines the call, as it would in a loop written by hand.
 */
final class Loop implements Runnable {
  private static final Object SOURCE = source();

  private final Object out;
  private final double[] in;

  Loop(Object out, double[] in) {
    this.out = out;
    this.in = in;
  }

  @Override
  public void run() {
    if (SOURCE instanceof DoubleUnaryOperator function) {
      double[] arguments = in;
      double[] values = (double[]) out;
      for (int i = 0; i < values.length; i++) {
        values[i] = function.applyAsDouble(arguments[i]);
      }
    } else if (SOURCE instanceof IntToDoubleFunction function) {
      double[] values = (double[]) out;
      for (int i = 0; i < values.length; i++) {
        values[i] = function.applyAsDouble(i);
      }
    } else if (out instanceof double[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = SOURCE instanceof IntSupplier ? whole() : real();
      }
    } else if (out instanceof float[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) real();
      }
    } else if (out instanceof long[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = SOURCE instanceof LongSupplier words ? words.getAsLong() : whole();
      }
    } else if (out instanceof int[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = whole();
      }
    } else {
      byte[] values = (byte[]) out;
      for (int i = 0; i < values.length; i++) {
        values[i] = (byte) whole();
      }
    }
  }

  private static double real() {
    return ((DoubleSupplier) SOURCE).getAsDouble();
  }

  private static int whole() {
    return ((IntSupplier) SOURCE).getAsInt();
  }

  private static Object source() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Object.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
