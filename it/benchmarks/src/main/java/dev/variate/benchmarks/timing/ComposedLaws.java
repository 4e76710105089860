package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Generator;
import java.util.List;

/** Arithmetic beside the distribution that it moves, and mixtures beside Commons' composites. */
final class ComposedLaws {
  private static final List<String> MOVED =
      List.of(
          "normal(0, 1)",
          "exponential(1)",
          "gamma(2.5, 1)",
          "beta(2, 5)",
          "poisson(50)",
          "uniform(0, 1)");

  private static final List<String> MIXTURES =
      List.of(
          "mixture([5, 3, 2], [normal(0, 1), normal(5, 2), exponential(1)])",
          "mixture([5, 3, 2], [normal(0, 1), normal(5, 2), gamma(2.5, 1)])");

  private final Session session;
  private final String section;
  private final double[] out = new double[Session.SIZE];

  ComposedLaws(Session session, String section) {
    this.session = session;
    this.section = section;
  }

  void run() {
    for (String x : MOVED) {
      if (session.wants("10 + 2 * " + x)) {
        Work moved = filling("10 + 2 * " + x);
        Work plain = filling(x);
        Work.race(moved, plain);
        session.report(Row.of(section, moved.name, moved.nanos(), x, plain.nanos(), 0.85));
      }
    }
    for (String mixture : MIXTURES) {
      if (session.wants(mixture)) {
        Contest contest =
            new Contest(new Job(mixture), session.registry().distribution(mixture), out);
        session.report(contest.against(filling(mixture), section, 2));
      }
    }
  }

  private Work filling(String expression) {
    Generator generator = session.generator(expression);
    return new Work(expression, out.length, () -> generator.fill(out));
  }
}
