package dev.variate.benchmarks.timing;

import dev.variate.api.Distribution;
import dev.variate.benchmarks.peers.Peers;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each peer's fastest way to fill an array, and races ours against them. */
final class Contest {
  private static final String COMMONS_ENGINE = "xoshiro256pp";
  private static final String JDK_ENGINE = "Xoshiro256PlusPlus";

  /** Above this many nanoseconds a value, the choice among the fast engines hardly shows. */
  private static final double ENGINE_MATTERS = 15;

  private static final Pattern NAME = Pattern.compile("(JDK|Commons) (.+), (\\w+)");

  private record Entry(String way, Work work) {}

  private final Job job;
  private final Distribution distribution;
  private final Object out;
  private final @Nullable Work commons;
  private final @Nullable Work jdk;

  Contest(Job job, Distribution distribution, Object out) {
    this.job = job;
    this.distribution = distribution;
    this.out = out;
    Matcher known = NAME.matcher(System.getProperty(Worker.KNOWN_PEER, ""));
    if (known.matches()) {
      boolean ofJdk = known.group(1).equals("JDK");
      Work peer = enter(ofJdk ? "jdk" : "commons", known.group(2), known.group(3)).work();
      commons = ofJdk ? null : peer;
      jdk = ofJdk ? peer : null;
      return;
    }
    List<String> engines = new ArrayList<>(List.of("splitmix64", "xoroshiro128p"));
    if (distribution instanceof Distribution.Discrete) {
      engines.add("xoshiro128p");
    }
    var commonsWays = Peers.commons(job.name(), job.parameters(), COMMONS_ENGINE).keySet();
    commons = fastest("commons", commonsWays, COMMONS_ENGINE, engines);
    // The JDK's classes cannot be loaded afresh, so its ziggurats are shown one engine only.
    var jdkWays = Peers.jdk(job.name(), job.parameters(), JDK_ENGINE).keySet();
    boolean ziggurat = !List.of("uniform", "bernoulli", "bates", "irwin-hall").contains(job.name());
    List<String> others = ziggurat ? List.of() : List.of("SplittableRandom");
    jdk = jdkWays.isEmpty() ? null : fastest("jdk", jdkWays, JDK_ENGINE, others);
  }

  Row against(Work ours, String section, double target) {
    Work.race(Stream.of(ours, commons, jdk).filter(Objects::nonNull).toArray(Work[]::new));
    Work best =
        Stream.of(commons, jdk)
            .filter(Objects::nonNull)
            .min(Comparator.comparingDouble(Work::nanos))
            .orElseThrow();
    return Row.of(section, ours.name, ours.nanos(), best.name, best.nanos(), target)
        .withPeers(nanos(commons), nanos(jdk));
  }

  private static double nanos(@Nullable Work work) {
    return work == null ? Double.NaN : work.nanos();
  }

  private Work fastest(String peer, Iterable<String> ways, String engine, List<String> others) {
    List<Entry> entries = new ArrayList<>();
    ways.forEach(way -> entries.add(enter(peer, way, engine)));
    Comparator<Entry> bySpeed = Comparator.comparingDouble(entry -> entry.work().nanos());
    if (entries.size() > 1) {
      entries.forEach(entry -> entry.work().measure());
    }
    entries.sort(bySpeed);
    Entry leader = entries.get(0);
    if (leader.work().nanos() < ENGINE_MATTERS) {
      others.forEach(other -> entries.add(enter(peer, leader.way(), other)));
      entries.stream()
          .filter(entry -> entry.way().equals(leader.way()))
          .forEach(entry -> entry.work().measure());
      entries.sort(bySpeed);
    }
    return entries.get(0).work();
  }

  private Entry enter(String peer, String way, String engine) {
    Map<?, ?> ways = (Map<?, ?>) Isolated.call(peer, job.name(), job.parameters(), engine);
    Object source = ((Supplier<?>) Objects.requireNonNull(ways.get(way))).get();
    String name = (peer.equals("jdk") ? "JDK " : "Commons ") + way + ", " + engine;
    Work work = Work.loop(name, source, out);
    work.measure();
    checkValues(name);
    return new Entry(way, work);
  }

  /** A wrong formula would not be doing the same job. */
  private void checkValues(String name) {
    int n = Array.getLength(out);
    for (double p : new double[] {0.1, 0.5, 0.9}) {
      double x = distribution.quantile(p);
      double share = distribution.cdf(x);
      long below = IntStream.range(0, n).filter(i -> Array.getDouble(out, i) <= x).count();
      if (Math.abs((double) below - n * share) > 6.5 * Math.sqrt(n * share * (1 - share))) {
        throw new IllegalStateException(name + " does not sample " + job.expression());
      }
    }
  }
}
