package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.report.Row;
import dev.variate.registry.VectorGenerator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvarmulti.MultinormalCholeskyGen;
import umontreal.ssj.rng.LFSR113;

/** Fills of vectors beside SSJ and Commons RNG, timed by the coordinate. */
final class VectorFills {
  private static final int DIMENSION = 16;

  /** Other families share the samplers' call sites, as in a program with a whole model. */
  private static final List<String> OTHERS =
      List.of(
          "multivariate-t(4, [0, 0], [[1, 0.5], [0.5, 1]])",
          "dirichlet([0.5, 1, 3])",
          "clayton-copula(2)",
          "sphere(3)");

  private final Session session;
  private final double[] out = new double[Session.SIZE];
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

  VectorFills(Session session) {
    this.session = session;
  }

  void run() {
    for (String other : OTHERS) {
      VectorGenerator generator = session.registry().vectorGenerator(other, Session.SEEDED);
      for (int round = 0; round < 40; round++) {
        generator.fill(out, 0, 1000 * generator.dimension());
      }
    }
    if (session.wants("multivariate-normal")) {
      normal();
    }
    if (session.wants("dirichlet")) {
      double[] alpha = new double[DIMENSION];
      Arrays.setAll(alpha, k -> 1.5 + k / 4.0);
      race("dirichlet", Arrays.toString(alpha), commonsDirichlet(alpha));
    }
  }

  private void normal() {
    double[] mean = new double[DIMENSION];
    double[][] covariance = new double[DIMENSION][DIMENSION];
    for (int i = 0; i < DIMENSION; i++) {
      mean[i] = i;
      Arrays.fill(covariance[i], 0.5);
      covariance[i][i] = 1;
    }
    var ssj = new MultinormalCholeskyGen(new NormalACRGen(new LFSR113()), mean, covariance);
    double[] point = new double[DIMENSION];
    Runnable bySsj =
        () -> {
          for (int at = 0; at < out.length; at += DIMENSION) {
            ssj.nextPoint(point);
            System.arraycopy(point, 0, out, at, DIMENSION);
          }
        };
    race(
        "multivariate-normal",
        Arrays.toString(mean) + ", " + Arrays.deepToString(covariance),
        new Work("SSJ MultinormalCholeskyGen", out.length, bySsj),
        zigguratLoop(mean, ssj.getCholeskyDecompSigma().toArray()));
  }

  private Work zigguratLoop(double[] mean, double[][] factor) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] z = new double[DIMENSION];
    Runnable loop =
        () -> {
          for (int at = 0; at < out.length; at += DIMENSION) {
            for (int i = 0; i < DIMENSION; i++) {
              z[i] = normal.sample();
              double[] row = factor[i];
              double sum = mean[i];
              for (int k = 0; k <= i; k++) {
                sum += row[k] * z[k];
              }
              out[at + i] = sum;
            }
          }
        };
    return new Work("A loop on Commons' ziggurat", out.length, loop);
  }

  private Work commonsDirichlet(double[] alpha) {
    DirichletSampler sampler = DirichletSampler.of(random, alpha);
    Runnable loop =
        () -> {
          for (int at = 0; at < out.length; at += DIMENSION) {
            System.arraycopy(sampler.sample(), 0, out, at, DIMENSION);
          }
        };
    return new Work("Commons DirichletSampler", out.length, loop);
  }

  private void race(String family, String parameters, Work... peers) {
    VectorGenerator generator =
        session.registry().vectorGenerator(family + "(" + parameters + ")", Session.SEEDED);
    Work ours =
        new Work(family + ", " + DIMENSION + " dimensions", out.length, () -> generator.fill(out));
    Work.race(Stream.concat(Stream.of(ours), Stream.of(peers)).toArray(Work[]::new));
    Work best = Stream.of(peers).min(Comparator.comparingDouble(Work::nanos)).orElseThrow();
    session.report(Row.of("vectors", ours.name, ours.nanos(), best.name, best.nanos(), 2));
  }
}
