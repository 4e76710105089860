package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the sections of one measuring JVM share. */
record Session(Registry registry, Pattern filter) {
  /** Values in an array: 32 KB of doubles. */
  static final int SIZE = 4096;

  static final Options SEEDED = Options.defaults().seed(1);

  boolean wants(String job) {
    return filter.matcher(job).find();
  }

  List<Job> jobs() {
    return Job.ALL.stream().filter(job -> wants(job.expression())).toList();
  }

  Generator generator(String expression) {
    return registry.generator(expression, SEEDED);
  }

  void report(Row row) {
    System.out.println(row.toLine());
  }

  /** Runs every distribution in turn, so that shared call sites see them all, as in a program. */
  Session heated() {
    List<Job> jobs = Stream.of(Job.ALL, Job.FURTHER, Job.COMPOSED).flatMap(List::stream).toList();
    if (jobs.stream().map(Job::name).distinct().count() != registry.families().size()) {
      throw new IllegalStateException("every registered distribution needs a job in Job");
    }
    heat(jobs);
    return this;
  }

  void heat(List<Job> jobs) {
    List<Generator> all = jobs.stream().map(job -> generator(job.expression())).toList();
    double[] out = new double[SIZE];
    for (int round = 0; round < 40; round++) {
      for (Generator generator : all) {
        generator.fill(out);
        for (int i = 0; i < SIZE / 4; i++) {
          out[i] = generator.next();
        }
      }
    }
  }
}
