package dev.variate.benchmarks.timing;

import com.sun.management.ThreadMXBean;
import dev.variate.api.Engine;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.ForkJoinPool;

/** Our own costs at the extremes: very many values, several threads, and very few values. */
final class Scale {
  private final Session session;

  Scale(Session session) {
    this.session = session;
  }

  void parallel() {
    String expression = Job.named("gamma").expression();
    if (!session.wants(expression)) {
      return;
    }
    double[] out = new double[10_000_000];
    Generator generator = session.generator(expression);
    ForkJoinPool pool = new ForkJoinPool(2);
    Work two =
        new Work(
            expression + ", 1e7 values on two threads",
            out.length,
            () -> generator.parallelFill(out, pool));
    Work one = new Work("fill on one thread", out.length, () -> generator.fill(out));
    Work.race(two, one);
    pool.shutdown();
    session.report(Row.of("parallel", two.name, two.nanos(), one.name, one.nanos(), 1.7));
  }

  void run() {
    for (String name : List.of("normal", "gamma", "poisson")) {
      Job job = Job.named(name);
      if (session.wants(job.expression())) {
        many(job, "1e7", 10_000_000);
        many(job, "1e8", 100_000_000);
      }
    }
    for (String name : List.of("normal", "gamma", "poisson", "binomial", "zipf")) {
      Job job = Job.named(name);
      if (session.wants(job.expression())) {
        few(job);
        changing(job);
      }
    }
  }

  /** These runs are long enough for a plain clock, and JMH would repeat them too often. */
  private void many(Job job, String label, int count) {
    double[] out = new double[4000];
    Generator generator = session.generator(job.expression());
    new Work(label, out.length, () -> generator.fill(out)).measure();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long best = Long.MAX_VALUE;
    long bytes = 0;
    for (int round = 0; round < 2; round++) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      for (int done = 0; done < count; done += out.length) {
        generator.fill(out);
      }
      best = Math.min(best, System.nanoTime() - start);
      bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
    }
    String name = job.expression() + ", each of " + label + " values";
    session.report(Row.alone("scale", name, (double) best / count, bytes + " bytes in all"));
  }

  private void few(Job job) {
    double[] out = new double[10];
    int generators = 64;
    report(
        new Work(
            job.expression() + ", a new generator and ten values",
            generators,
            () -> {
              for (int seed = 0; seed < generators; seed++) {
                Generator generator =
                    session.registry().generator(job.expression(), Options.defaults().seed(seed));
                for (int i = 0; i < out.length; i++) {
                  out[i] = generator.next();
                }
              }
            }));
  }

  private void changing(Job job) {
    Family family = session.registry().family(job.name());
    Engine engine = session.registry().engine("splittable", Session.SEEDED);
    double[] parameters = job.parameters();
    int last = parameters.length - 1;
    double base = parameters[last];
    double[] out = new double[256];
    report(
        new Work(
            job.name() + ", new parameters at every draw",
            out.length,
            () -> {
              for (int i = 0; i < out.length; i++) {
                parameters[last] = base * (1 + i * 1e-3);
                out[i] = family.sample(engine, parameters);
              }
            }));
  }

  private void report(Work work) {
    Work.race(work);
    session.report(Row.alone("scale", work.name, work.nanos(), ""));
  }
}
