package dev.variate.benchmarks.peers;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CompositeSamplers;
import org.apache.commons.rng.sampling.CompositeSamplers.DiscreteProbabilitySampler;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.GaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Commons RNG's composite of three samplers, with each of its ways to choose one. */
final class CommonsMixtures {
  private CommonsMixtures() {}

  /** For three weights, two normals, and an exponential's rate or a gamma's shape and rate. */
  static void add(Ways ways, double[] p, UniformRandomProvider rng) {
    for (DiscreteProbabilitySampler choice : DiscreteProbabilitySampler.values()) {
      ways.real(
          "CompositeSamplers, " + choice,
          () ->
              CompositeSamplers.newContinuousSamplerBuilder()
                      .add(normal(rng, p[3], p[4]), p[0])
                      .add(normal(rng, p[5], p[6]), p[1])
                      .add(
                          p.length == 8
                              ? ZigguratSampler.Exponential.of(rng, 1 / p[7])
                              : AhrensDieterMarsagliaTsangGammaSampler.of(rng, p[7], 1 / p[8]),
                          p[2])
                      .setFactory(choice)
                      .build(rng)
                  ::sample);
    }
  }

  private static ContinuousSampler normal(UniformRandomProvider rng, double mu, double sigma) {
    return GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(rng), mu, sigma);
  }
}
