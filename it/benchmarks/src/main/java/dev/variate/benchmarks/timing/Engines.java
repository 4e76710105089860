package dev.variate.benchmarks.timing;

import dev.variate.api.Engine;
import dev.variate.api.EngineProvider;
import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.function.LongSupplier;

/** An engine's words beside Commons RNG's, and the cost of making a generator of it. */
final class Engines {
  /** The engines that Commons RNG has too. */
  private static final List<String> SHARED =
      List.of(
          "splittable",
          "splitmix64",
          "xoshiro256pp",
          "xoshiro256ss",
          "xoroshiro128pp",
          "xoshiro128ss",
          "sfc64",
          "sfc32",
          "philox",
          "mt19937",
          "java-random",
          "L32X64MixRandom",
          "L64X128MixRandom",
          "L64X128StarStarRandom",
          "L64X256MixRandom",
          "L64X1024MixRandom",
          "L128X128MixRandom",
          "L128X256MixRandom",
          "L128X1024MixRandom");

  private Engines() {}

  static List<String> names() {
    return Registry.load().engines().stream()
        .filter(EngineProvider::isSeedable)
        .map(EngineProvider::name)
        .toList();
  }

  static void run(Session session) {
    for (String name : names()) {
      if (session.wants(name)) {
        if (SHARED.contains(name)) {
          words(session, name);
        }
        making(session, name);
      }
    }
  }

  private static void words(Session session, String name) {
    long[] out = new long[Session.SIZE];
    Engine engine = session.registry().engine(name, Session.SEEDED);
    Work single = Work.loop(name + " nextLong", (LongSupplier) engine::nextLong, out);
    Work block = new Work(name + " fill", out.length, () -> engine.fill(out, out.length));
    Work peer = Work.loop("Commons RNG", Isolated.call("words", name), out);
    Work.race(single, block, peer);
    for (Work ours : List.of(single, block)) {
      session.report(Row.of("engines", ours.name, ours.nanos(), peer.name, peer.nanos(), 0.95));
    }
  }

  private static void making(Session session, String name) {
    Generator[] made = new Generator[64];
    Work making =
        new Work(
            name + " made by name",
            made.length,
            () -> {
              for (int i = 0; i < made.length; i++) {
                made[i] = session.registry().generator(name, Options.defaults().seed(i + 1));
              }
            });
    Work next = Work.loop("1000 of its next calls", session.generator(name), new double[1000]);
    Work.race(making, next);
    session.report(
        Row.of("engines", making.name, making.nanos(), next.name, 1000 * next.nanos(), 1));
  }
}
