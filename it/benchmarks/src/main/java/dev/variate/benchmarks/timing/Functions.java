package dev.variate.benchmarks.timing;

import dev.variate.api.Distribution;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Densities, cdfs and quantiles beside Commons Statistics'. */
final class Functions {
  private static final List<String> NAMES = List.of("pdf", "cdf", "quantile");
  private static final double[] PROBABILITIES = new SplittableRandom(1).doubles(256).toArray();

  private Functions() {}

  static void run(Session session) {
    double[] out = new double[PROBABILITIES.length];
    for (int round = 0; round < 5; round++) {
      for (Job job : Job.ALL) {
        Distribution d = session.registry().distribution(job.expression());
        for (int i = 0; i < out.length; i++) {
          double x = d.quantile(PROBABILITIES[i]);
          out[i] = d.pdf(x) + d.cdf(x);
        }
      }
    }
    for (Job job : session.jobs()) {
      Map<?, ?> commons = (Map<?, ?>) Isolated.call("functions", job.name(), job.parameters());
      if (commons.isEmpty()) {
        continue;
      }
      Distribution d = session.registry().distribution(job.expression());
      double[] points = Arrays.stream(PROBABILITIES).map(d::quantile).toArray();
      for (String function : NAMES) {
        boolean inverse = function.equals("quantile");
        double[] in = inverse ? PROBABILITIES : points;
        Work ours = Work.loop(job.expression() + " " + function, function(d, function), out, in);
        Object theirs = Objects.requireNonNull(commons.get(function));
        Work peer = Work.loop("Commons Statistics", theirs, out, in);
        Work.race(ours, peer);
        double target = inverse && List.of("beta", "gamma", "t").contains(job.name()) ? 2 : 0.8;
        session.report(
            Row.of("functions", ours.name, ours.nanos(), peer.name, peer.nanos(), target));
      }
    }
  }

  private static DoubleUnaryOperator function(Distribution d, String name) {
    return switch (name) {
      case "pdf" -> d::pdf;
      case "cdf" -> d::cdf;
      default -> d::quantile;
    };
  }
}
