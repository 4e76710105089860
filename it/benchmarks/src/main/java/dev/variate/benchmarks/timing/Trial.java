package dev.variate.benchmarks.timing;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The one JMH benchmark: it times whatever it is handed. It does not fork, since the command has
 * already started this JVM for the purpose, and thousands of forks would take an hour.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(0)
@Warmup(iterations = 0)
@Measurement(iterations = 8, time = 3, timeUnit = TimeUnit.MILLISECONDS)
public class Trial {
  private static final long MILLI = 1_000_000;

  /** C2 takes up a method with loops after about 600 calls. */
  private static final int CALLS = 1000;

  private static volatile Runnable current = () -> {};

  private final Runnable body = current;

  /** For JMH. */
  public Trial() {}

  /** Every body leaves its results in the heap, so nothing needs a black hole. */
  @Benchmark
  public void run() {
    body.run();
  }

  /** The time of one run of the body, in the best iteration. */
  static double nanos(Runnable body, boolean cold) {
    warm(body, cold);
    current = body;
    try {
      OptionsBuilder options = new OptionsBuilder();
      options.include(Trial.class.getName()).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
      return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs the body until it is hot and the compilers have nothing left to do. */
  private static void warm(Runnable body, boolean cold) {
    long start = System.nanoTime();
    int calls = 0;
    int quiet = 0;
    while (quiet < (cold ? 3 : 1) && System.nanoTime() - start < 10_000 * MILLI) {
      long round = System.nanoTime();
      do {
        body.run();
        calls++;
      } while (System.nanoTime() - round < 5 * MILLI);
      boolean hot = !cold || calls >= CALLS || System.nanoTime() - start > 150 * MILLI;
      quiet = hot && !compiling() ? quiet + 1 : 0;
    }
  }

  private static boolean compiling() {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      Object queue =
          ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null);
      return queue.toString().contains("::");
    } catch (JMException e) {
      throw new IllegalStateException("the benchmarks need a HotSpot JVM", e);
    }
  }
}
