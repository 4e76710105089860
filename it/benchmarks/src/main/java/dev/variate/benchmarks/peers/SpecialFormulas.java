package dev.variate.benchmarks.peers;

import static dev.variate.benchmarks.peers.CommonsSamplers.gamma;
import static dev.variate.benchmarks.peers.CommonsSamplers.tables;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import umontreal.ssj.probdist.BinomialDist;

/**
 * What a user writes on Commons' samplers for the families whose functions have no closed form. Of
 * these, Commons has only the stable law.
 */
final class SpecialFormulas {
  private SpecialFormulas() {}

  static void add(Ways ways, String name, double[] p, UniformRandomProvider rng, Basics r) {
    double a = p[0];
    double b = p[Math.min(1, p.length - 1)];
    double c = p[Math.min(2, p.length - 1)];
    switch (name) {
      case "skew-normal" -> {
        double across = b / Math.hypot(1, c);
        double along = c * across;
        ways.formula("abs Z and Z", () -> a + along * Math.abs(r.z()) + across * r.z());
      }
      case "exgaussian" -> {
        double tau = 1 / c;
        ways.formula("Z + E", () -> a + b * r.z() + tau * r.e());
      }
      case "rice" ->
          ways.formula("sqrt of two Z", () -> Math.sqrt(square(a + b * r.z()) + square(b * r.z())));
      case "von-mises" -> ways.formula("Best-Fisher", vonMises(a, b, r));
      case "stable" ->
          ways.real("StableSampler", () -> StableSampler.of(rng, a, b, c, p[3])::sample);
      case "noncentral-chisquare" -> ways.formula("Z and gamma", chiSquare(a, b, rng, r));
      case "noncentral-t" -> {
        DoubleSupplier mean = gamma(rng, a / 2, 2 / a);
        ways.formula("Z over gamma", () -> (r.z() + b) / Math.sqrt(mean.getAsDouble()));
      }
      case "noncentral-f" -> {
        DoubleSupplier above = chiSquare(a, c, rng, r);
        DoubleSupplier below = gamma(rng, b / 2, 2 * a / b);
        ways.formula("Z and two gammas", () -> above.getAsDouble() / below.getAsDouble());
      }
      case "beta-binomial" -> betaBinomial(ways, (int) a, b, c, rng);
      case "skellam" -> {
        ways.whole(
            "two Poisson samplers",
            () -> difference(PoissonSampler.of(rng, a), PoissonSampler.of(rng, b)));
        ways.whole(
            "two Poisson tables",
            () ->
                difference(
                    MarsagliaTsangWangDiscreteSampler.Poisson.of(rng, a),
                    MarsagliaTsangWangDiscreteSampler.Poisson.of(rng, b)));
      }
      default -> {}
    }
  }

  /** For more than one degree of freedom. */
  private static DoubleSupplier chiSquare(
      double k, double lambda, UniformRandomProvider rng, Basics r) {
    DoubleSupplier central = gamma(rng, (k - 1) / 2, 2);
    double shift = Math.sqrt(lambda);
    return () -> square(r.z() + shift) + central.getAsDouble();
  }

  /** Best and Fisher (1979), "Efficient simulation of the von Mises distribution". */
  private static DoubleSupplier vonMises(double mu, double kappa, Basics r) {
    double half = 0.5 / kappa;
    double s = half + Math.sqrt(1 + half * half);
    return () -> {
      while (true) {
        double z = Math.cos(Math.PI * r.u());
        double cosine = (1 + s * z) / (s + z);
        double y = kappa * (s - cosine);
        double u = r.u();
        if (u < y * (2 - y) || u <= y * Math.exp(1 - y)) {
          return mu + Math.copySign(Math.acos(cosine), r.u() - 0.5);
        }
      }
    };
  }

  /** A table of the masses for few trials; for many, SSJ inverts a binomial without set-up. */
  private static void betaBinomial(
      Ways ways, int n, double alpha, double beta, UniformRandomProvider rng) {
    if (n < 1000) {
      double[] weights = new double[n + 1];
      weights[0] = 1;
      for (int k = 0; k < n; k++) {
        weights[k + 1] = weights[k] * (n - k) * (k + alpha) / ((k + 1) * (n - k - 1 + beta));
      }
      tables(ways, rng, () -> weights);
    } else {
      DoubleSupplier chance = ChengBetaSampler.of(rng, alpha, beta)::sample;
      ways.wholeFormula(
          "Cheng and SSJ's inversion",
          () -> BinomialDist.inverseF(n, chance.getAsDouble(), rng.nextDouble()));
    }
  }

  private static IntSupplier difference(DiscreteSampler first, DiscreteSampler second) {
    return () -> first.sample() - second.sample();
  }

  private static double square(double x) {
    return x * x;
  }
}
