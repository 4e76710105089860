package dev.variate.benchmarks.timing;

import dev.variate.benchmarks.report.Row;
import dev.variate.registry.Generator;
import dev.variate.registry.VectorGenerator;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.GammaDistribution;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.rng.MRG32k3a;

/** Scrambled Sobol points and sampling by inversion, beside SSJ and Commons Statistics. */
final class WaysOfSampling {
  private static final String SECTION = "inversion";
  private static final int DIMENSION = 16;

  private final Session session;
  private final double[] out = new double[Session.SIZE];

  WaysOfSampling(Session session) {
    this.session = session;
  }

  void run() {
    // Laws whose tables have other kinds of piece, as in a program with a whole model.
    for (String other : new String[] {"poisson(4)", "beta(0.5, 0.5)", "clamp(normal, 0, 1)"}) {
      Work work = inverting(other);
      for (int round = 0; round < 40; round++) {
        work.run();
      }
    }
    if (session.wants("sobol(16)")) {
      VectorGenerator points = session.registry().vectorGenerator("sobol(16)", Session.SEEDED);
      race(new Work("sobol(16)", out.length, () -> points.fill(out)), ssjSobol(), 1);
    }
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    if (session.wants("normal(0, 1)")) {
      DoubleSupplier peer = () -> NormalDist.inverseF01(random.nextDouble());
      race(inverting("normal(0, 1)"), Work.loop("SSJ inverseF01", peer, out), 4);
    }
    if (session.wants("gamma(2.5, 1)")) {
      GammaDistribution gamma = GammaDistribution.of(2.5, 1);
      DoubleSupplier peer = () -> gamma.inverseCumulativeProbability(random.nextDouble());
      race(inverting("gamma(2.5, 1)"), Work.loop("Commons Statistics quantile", peer, out), 40);
    }
  }

  private Work inverting(String expression) {
    Generator generator =
        session.registry().generator(expression, Session.SEEDED.sampling("inversion"));
    return new Work(expression + " by inversion", out.length, () -> generator.fill(out));
  }

  /** It overwrites one point, which spares it the copy into rows. */
  private Work ssjSobol() {
    SobolSequence sequence = new SobolSequence(30, 31, DIMENSION);
    MRG32k3a stream = new MRG32k3a();
    sequence.leftMatrixScramble(stream);
    sequence.addRandomShift(stream);
    PointSetIterator points = sequence.iterator();
    double[] point = new double[DIMENSION];
    return new Work(
        "SSJ SobolSequence",
        out.length,
        () -> {
          points.resetCurPointIndex();
          for (int i = 0; i < Session.SIZE / DIMENSION; i++) {
            points.nextPoint(point, DIMENSION);
          }
        });
  }

  private void race(Work ours, Work peer, double target) {
    Work.race(ours, peer);
    session.report(Row.of(SECTION, ours.name, ours.nanos(), peer.name, peer.nanos(), target));
  }
}
