package dev.variate.benchmarks.timing;

import dev.variate.api.Distribution;
import dev.variate.api.Engine;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Generator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** The sections that draw values beside the peers. */
final class Sampling {
  private final Session session;
  private final double[] out = new double[Session.SIZE];
  private final Map<Job, Contest> contests = new HashMap<>();

  Sampling(Session session) {
    this.session = session;
  }

  void headline() {
    session.heat(Job.HEADLINE);
    for (Job job : session.jobs()) {
      if (job.isHeadline()) {
        double target = job.name().equals("uniform") ? 1 : 1.5;
        session.report(contest(job).against(filling(job), "headline", target));
      }
    }
  }

  void fill() {
    for (Job job : session.jobs()) {
      if (!job.isHeadline()) {
        session.report(contest(job).against(filling(job), "fill", job.target()));
      }
    }
  }

  void further(String section) {
    for (Job job : Job.FURTHER) {
      if (session.wants(job.expression())) {
        session.report(contest(job).against(filling(job), section, job.target()));
      }
    }
  }

  void next() {
    for (Job job : session.jobs()) {
      Work ours = Work.loop(job.expression(), session.generator(job.expression()), out);
      session.report(contest(job).against(ours, "next", 0.95));
    }
  }

  /** JDK 17 is the hard case, since it keeps 64-bit multiplies scalar: it gets every job. */
  void avx2() {
    for (Job job : session.jobs()) {
      if (Runtime.version().feature() == 17 || job.isHeadline()) {
        session.report(contest(job).against(filling(job), "avx2", 0.85));
      }
    }
  }

  void typed() {
    float[] floats = new float[Session.SIZE];
    int[] ints = new int[Session.SIZE];
    long[] longs = new long[Session.SIZE];
    byte[] bytes = new byte[Session.SIZE];
    typed("normal", floats, generator -> generator.fill(floats));
    typed("poisson", ints, generator -> generator.fill(ints));
    typed("binomial", longs, generator -> generator.fill(longs));
    typed("bernoulli", bytes, generator -> generator.fill(bytes));
    Job normal = Job.named("normal");
    for (String engine : List.of("xoshiro256pp", "sfc64", "pcg64dxsm", "philox", "mt19937")) {
      String name = normal.expression() + " on " + engine;
      if (session.wants(name)) {
        Generator generator =
            session.registry().generator(normal.expression(), Session.SEEDED.prng(engine));
        Work ours = new Work(name, out.length, () -> generator.fill(out));
        session.report(contest(normal).against(ours, "typed", Double.NaN));
      }
    }
    plugin();
  }

  private void typed(String distribution, Object array, Consumer<Generator> fill) {
    Job job = Job.named(distribution);
    String name = job.expression() + " as " + array.getClass().getSimpleName();
    if (session.wants(name)) {
      Generator generator = session.generator(job.expression());
      Work ours = new Work(name, Session.SIZE, () -> fill.accept(generator));
      session.report(new Contest(job, distribution(job), array).against(ours, "typed", Double.NaN));
    }
  }

  private void plugin() {
    String name = "a plugin's sum of two uniforms";
    if (session.wants(name)) {
      Distribution plugin = random -> random.nextDouble() + random.nextDouble();
      Generator generator = session.registry().generator(plugin, Session.SEEDED);
      Engine engine = session.registry().engine("splittable", Session.SEEDED);
      Work ours = new Work(name, out.length, () -> generator.fill(out));
      DoubleSupplier direct = () -> plugin.sample(engine);
      Work plain = Work.loop("its own code in a loop on the engine", direct, out);
      Work.race(ours, plain);
      session.report(Row.of("typed", name, ours.nanos(), plain.name, plain.nanos(), Double.NaN));
    }
  }

  private Work filling(Job job) {
    Generator generator = session.generator(job.expression());
    return new Work(job.expression(), out.length, () -> generator.fill(out));
  }

  private Contest contest(Job job) {
    return contests.computeIfAbsent(job, key -> new Contest(key, distribution(key), out));
  }

  private Distribution distribution(Job job) {
    return session.registry().distribution(job.expression());
  }
}
