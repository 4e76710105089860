package dev.variate.registry.syntax;

import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reports input that is accepted, but probably does not mean what its author thinks. Warnings go to
 * the {@link System.Logger} named {@code dev.variate}, once for each subject.
 */
public final class Warnings {
  /** A loop over doubtful seeds must fill neither the log nor the memory. */
  private static final int MAX_SUBJECTS = 100;

  private static final Set<String> reported = new HashSet<>();

  private static Consumer<String> sink =
      message -> System.getLogger("dev.variate").log(Level.WARNING, message);

  private Warnings() {}

  /** Warns, unless there has been a warning on this subject. */
  public static void warn(String subject, Place place, String message) {
    Consumer<String> target;
    synchronized (reported) {
      if (reported.size() == MAX_SUBJECTS || !reported.add(subject)) {
        return;
      }
      target = sink;
    }
    target.accept(place.prefix() + message);
  }

  /** Starts afresh with another destination, for a program that owns the whole JVM. */
  public static void redirect(Consumer<String> destination) {
    synchronized (reported) {
      reported.clear();
      sink = destination;
    }
  }
}
