package dev.variate.benchmarks.peers;

import static dev.variate.benchmarks.peers.CommonsSamplers.gamma;
import static dev.variate.benchmarks.peers.CommonsSamplers.map;
import static dev.variate.benchmarks.peers.CommonsSamplers.tables;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;

/**
 * What a user writes on Commons' samplers for the families in closed form that Commons lacks. The
 * peers may lose digits, as exp(x) - 1 does, where that is quicker.
 */
final class FurtherFormulas {
  private FurtherFormulas() {}

  static void add(Ways ways, String name, double[] p, UniformRandomProvider rng, Basics r) {
    double a = p[0];
    double b = p[Math.min(1, p.length - 1)];
    double c = p[Math.min(2, p.length - 1)];
    double d = p[p.length - 1];
    double overA = 1 / a;
    double overB = 1 / b;
    double overC = 1 / c;
    switch (name) {
      case "pert" -> {
        double first = 1 + d * (b - a) / (c - a);
        double second = 2 + d - first;
        DoubleSupplier other = gamma(rng, second, 1);
        ways.real(
            "Cheng",
            () -> map(ChengBetaSampler.of(rng, first, second)::sample, x -> a + (c - a) * x));
        ways.real(
            "two gammas",
            () -> map(gamma(rng, first, 1), g -> a + (c - a) * g / (g + other.getAsDouble())));
      }
      case "log-logistic" ->
          withExp(
              ways,
              "log U",
              exp ->
                  () -> {
                    double u = r.u();
                    return a * exp.applyAsDouble(overB * Math.log(u / (1 - u)));
                  });
      case "lomax" -> withExp(ways, "E", exp -> () -> b * (exp.applyAsDouble(overA * r.e()) - 1));
      case "burr" ->
          withExp(
              ways,
              "log exp E",
              exp ->
                  () ->
                      c
                          * exp.applyAsDouble(
                              overA * Math.log(exp.applyAsDouble(overB * r.e()) - 1)));
      case "gev" ->
          withExp(
              ways,
              "log E",
              exp -> () -> a + b * overC * (exp.applyAsDouble(-c * Math.log(r.e())) - 1));
      case "generalized-pareto" ->
          withExp(ways, "E", exp -> () -> a + b * overC * (exp.applyAsDouble(c * r.e()) - 1));
      case "gompertz" -> ways.formula("log E", () -> overB * Math.log(1 + overA * r.e()));
      case "birnbaum-saunders" ->
          ways.formula(
              "sqrt Z",
              () -> {
                double w = 0.5 * a * r.z();
                double base = w + Math.sqrt(w * w + 1);
                return b * base * base;
              });
      case "generalized-gamma" ->
          withExp(
              ways,
              "log gamma",
              exp -> map(gamma(rng, b / c, 1), g -> a * exp.applyAsDouble(overC * Math.log(g))));
      case "generalized-normal" ->
          withExp(
              ways,
              "log gamma, times U",
              exp ->
                  map(
                      gamma(rng, 1 + overC, 1),
                      g -> a + b * (2 * r.u() - 1) * exp.applyAsDouble(overC * Math.log(g))));
      case "johnson-su" ->
          withExp(
              ways,
              "Z",
              exp ->
                  () -> {
                    double x = exp.applyAsDouble((r.z() - a) * overB);
                    return c + 0.5 * d * (x - 1 / x);
                  });
      case "johnson-sb" ->
          withExp(ways, "Z", exp -> () -> c + d / (1 + exp.applyAsDouble((a - r.z()) * overB)));
      case "half-normal" -> ways.formula("abs Z", () -> a * Math.abs(r.z()));
      case "maxwell" -> {
        ways.real("sqrt gamma", () -> map(gamma(rng, 1.5, 2 * a * a), Math::sqrt));
        ways.formula(
            "sqrt(2E + Z^2)",
            () -> {
              double z = r.z();
              return a * Math.sqrt(2 * r.e() + z * z);
            });
      }
      case "logarithmic" -> {
        double total = -Math.log1p(-a);
        ways.wholeFormula(
            "Kemp", () -> 1 + (int) (-r.e() / Math.log(1 - Math.exp(-total * r.u()))));
        // The table ends where the tail is below 1e-12.
        int last = (int) (-28 / Math.log(a));
        tables(
            ways,
            rng,
            () ->
                IntStream.range(0, last)
                    .mapToDouble(k -> k == 0 ? 0 : Math.pow(a, k) / k)
                    .toArray());
      }
      case "zeta" ->
          ways.whole(
              "rejection-inversion",
              () -> RejectionInversionZipfSampler.of(rng, Integer.MAX_VALUE, a)::sample);
      case "poisson-binomial" -> tables(ways, rng, () -> successes(p));
      default -> {}
    }
  }

  /** {@code StrictMath.exp} is plain Java, which on some processors beats the intrinsic. */
  private static void withExp(
      Ways ways, String of, Function<DoubleUnaryOperator, DoubleSupplier> formula) {
    ways.real("exp " + of, () -> formula.apply(Math::exp));
    ways.real("strict exp " + of, () -> formula.apply(StrictMath::exp));
  }

  private static double[] successes(double[] p) {
    double[] masses = new double[p.length + 1];
    masses[0] = 1;
    for (double chance : p) {
      for (int k = p.length; k >= 0; k--) {
        masses[k] = masses[k] * (1 - chance) + (k == 0 ? 0 : masses[k - 1] * chance);
      }
    }
    return masses;
  }
}
