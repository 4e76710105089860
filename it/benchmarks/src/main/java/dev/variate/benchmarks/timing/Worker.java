package dev.variate.benchmarks.timing;

import dev.variate.registry.Registry;
import java.util.regex.Pattern;

/** A measuring JVM. It writes one row a line to standard output. */
public final class Worker {
  /** The system property that names the fastest peer, if an earlier JVM has searched for it. */
  public static final String KNOWN_PEER = "benchmark.peer";

  private Worker() {}

  /** Takes the name of a {@link Section} constant, and a pattern that chooses among its jobs. */
  public static void main(String[] arguments) {
    // JMH's lock and its search for a black hole serve forks, which these trials do not use.
    System.setProperty("jmh.ignoreLock", "true");
    System.setProperty("jmh.blackhole.autoDetect", "false");
    Session session = new Session(Registry.load(), Pattern.compile(arguments[1]));
    Section.valueOf(arguments[0]).body.accept(session);
  }
}
