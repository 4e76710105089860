package dev.variate.benchmarks.timing;

import dev.variate.registry.Registry;
import java.util.List;
import java.util.regex.Pattern;

/** A measuring JVM. It writes one row a line to standard output. */
public final class Worker {
  private Worker() {}

  /** Takes a filter and then sections, or a filter, {@code engines} and the engines' names. */
  public static void main(String[] arguments) {
    // JMH's lock and its search for a black hole serve forks, which these trials do not use.
    System.setProperty("jmh.ignoreLock", "true");
    System.setProperty("jmh.blackhole.autoDetect", "false");
    Session session = new Session(Registry.load(), Pattern.compile(arguments[0]));
    List<String> sections = List.of(arguments).subList(1, arguments.length);
    if (sections.get(0).equals("engines")) {
      sections.stream().skip(1).forEach(engine -> Engines.run(session, engine));
      return;
    }
    session.heat();
    Sampling sampling = new Sampling(session);
    for (String section : sections) {
      switch (section) {
        case "fill" -> sampling.fill();
        case "next" -> sampling.next();
        case "avx2" -> sampling.avx2();
        case "typed" -> sampling.typed();
        case "composed", "composed-avx2" -> new ComposedLaws(session, section).run();
        case "functions" -> Functions.run(session);
        case "parallel" -> new Scale(session).parallel();
        case "scale" -> new Scale(session).run();
        default -> throw new IllegalArgumentException("no section " + section);
      }
    }
  }
}
