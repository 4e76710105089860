package dev.variate.benchmarks.peers;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratNormalizedGaussianSampler;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** The samplers of Commons RNG and Commons Statistics, and formulas on top of them. */
final class CommonsSamplers {
  private CommonsSamplers() {}

  static void add(Ways ways, String name, double[] p, UniformRandomProvider rng, Basics r) {
    double a = p[0];
    double b = p[p.length - 1];
    switch (name) {
      case "normal" ->
          ways.real(
              "Marsaglia's ziggurat", () -> ZigguratNormalizedGaussianSampler.of(rng)::sample);
      case "gamma", "erlang" -> {
        ways.real("gamma sampler", () -> gamma(rng, a, 1 / b));
        if (a < 1) {
          double factor = -1 / a;
          ways.real(
              "gamma times exp E",
              () -> map(gamma(rng, a + 1, 1 / b), g -> g * Math.exp(factor * r.e())));
        } else if (a == 3) {
          ways.formula("sum of E", () -> (r.e() + r.e() + r.e()) / b);
        }
      }
      case "chisquare" -> ways.real("gamma sampler", () -> gamma(rng, a / 2, 2));
      case "chi" -> ways.real("sqrt gamma", () -> map(gamma(rng, a / 2, 2), Math::sqrt));
      case "nakagami" -> ways.real("sqrt gamma", () -> map(gamma(rng, a, b / a), Math::sqrt));
      case "invgamma" -> ways.real("1 / gamma", () -> map(gamma(rng, a, 1), g -> b / g));
      case "beta" -> {
        ways.real("Cheng", () -> ChengBetaSampler.of(rng, a, b)::sample);
        DoubleSupplier other = gamma(rng, b, 1);
        ways.real("two gammas", () -> map(gamma(rng, a, 1), g -> g / (g + other.getAsDouble())));
      }
      case "betaprime" -> ways.real("two gammas", () -> over(gamma(rng, a, 1), gamma(rng, b, 1)));
      case "f" ->
          ways.real("two gammas", () -> over(gamma(rng, a / 2, 2 / a), gamma(rng, b / 2, 2 / b)));
      case "t" -> {
        ways.real("t sampler", () -> TSampler.of(rng, a)::sample);
        ways.real("Z / sqrt gamma", () -> map(gamma(rng, a / 2, 2 / a), g -> r.z() / Math.sqrt(g)));
      }
      case "truncated-normal", "trapezoidal", "triangular" ->
          ways.real(
              "Statistics' sampler",
              () ->
                  ((ContinuousDistribution) CommonsDistributions.of(name, p).orElseThrow())
                          .createSampler(rng)
                      ::sample);
      case "discrete-uniform" ->
          ways.whole(
              "uniform sampler", () -> DiscreteUniformSampler.of(rng, (int) a, (int) b)::sample);
      case "categorical" -> tables(ways, rng, () -> p);
      case "poisson" -> {
        ways.whole("Poisson sampler", () -> PoissonSampler.of(rng, a)::sample);
        tables(ways, rng, () -> masses(name, p));
      }
      case "zipf" -> {
        ways.whole(
            "rejection-inversion", () -> RejectionInversionZipfSampler.of(rng, (int) a, b)::sample);
        tables(ways, rng, () -> masses(name, p));
      }
      case "binomial", "geometric", "hypergeometric", "negative-binomial" ->
          tables(ways, rng, () -> masses(name, p));
      default -> {}
    }
  }

  static void tables(Ways ways, UniformRandomProvider rng, Supplier<double[]> masses) {
    ways.whole(
        "Marsaglia-Tsang-Wang table",
        () -> MarsagliaTsangWangDiscreteSampler.Enumerated.of(rng, masses.get())::sample);
    ways.whole("alias table", () -> AliasMethodDiscreteSampler.of(rng, masses.get(), 0)::sample);
    ways.whole("guide table", () -> GuideTableDiscreteSampler.of(rng, masses.get(), 4)::sample);
  }

  /** The peers may cut off a tail that ours must keep. */
  private static double[] masses(String name, double[] p) {
    DiscreteDistribution d = (DiscreteDistribution) CommonsDistributions.of(name, p).orElseThrow();
    return IntStream.rangeClosed(0, d.inverseSurvivalProbability(1e-12))
        .mapToDouble(d::probability)
        .toArray();
  }

  static DoubleSupplier gamma(UniformRandomProvider rng, double shape, double scale) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(rng, shape, scale)::sample;
  }

  static DoubleSupplier map(DoubleSupplier source, DoubleUnaryOperator function) {
    return () -> function.applyAsDouble(source.getAsDouble());
  }

  private static DoubleSupplier over(DoubleSupplier top, DoubleSupplier bottom) {
    return () -> top.getAsDouble() / bottom.getAsDouble();
  }
}
