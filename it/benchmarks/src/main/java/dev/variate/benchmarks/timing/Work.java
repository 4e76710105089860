package dev.variate.benchmarks.timing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Objects;

/** Something to time, and the best time that it has shown so far. */
final class Work {
  final String name;
  private final Runnable body;
  private final long values;
  private double best = Double.POSITIVE_INFINITY;

  /** One run of the body gives that many values. */
  Work(String name, long values, Runnable body) {
    this.name = name;
    this.values = values;
    this.body = body;
  }

  /** Fills the array from a supplier, in a {@link Loop} of its own. */
  static Work loop(String name, Object source, Object out) {
    return loop(name, source, out, new double[0]);
  }

  /** Fills the array with a function's results, in a {@link Loop} of its own. */
  static Work loop(String name, Object source, Object out, double[] in) {
    try (InputStream template = Work.class.getResourceAsStream("Loop.class")) {
      byte[] code = Objects.requireNonNull(template).readAllBytes();
      Object loop =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(code, source, true)
              .lookupClass()
              .getDeclaredConstructor(Object.class, double[].class)
              .newInstance(out, in);
      return new Work(name, Array.getLength(out), (Runnable) loop);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a loop for " + name, e);
    }
  }

  /** Times all of them in turn, and then again, so that a passing disturbance spoils none. */
  static void race(Work... rivals) {
    for (int round = 0; round < 2; round++) {
      for (Work rival : rivals) {
        rival.measure();
      }
    }
  }

  /** Runs it once, untimed. */
  void run() {
    body.run();
  }

  /** Runs one more JMH trial. */
  void measure() {
    best = Math.min(best, Trial.nanos(body, Double.isInfinite(best)) / (double) values);
  }

  /** Nanoseconds a value. */
  double nanos() {
    return best;
  }
}
