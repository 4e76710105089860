package dev.variate.benchmarks.peers;

import org.apache.commons.rng.UniformRandomProvider;
import umontreal.ssj.randvar.FatigueLifeGen;
import umontreal.ssj.randvar.HalfNormalGen;
import umontreal.ssj.randvar.JohnsonSBGen;
import umontreal.ssj.randvar.JohnsonSUGen;
import umontreal.ssj.randvar.LogarithmicGen;
import umontreal.ssj.randvar.LoglogisticGen;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.rng.RandomStreamBase;

/** SSJ's generators. They draw from Commons' engine, which is faster than SSJ's own. */
final class SsjSamplers {
  private static final String WAY = "engine under SSJ";

  private SsjSamplers() {}

  static void add(Ways ways, String name, double[] p, UniformRandomProvider rng) {
    switch (name) {
      case "log-logistic" ->
          ways.real(WAY, () -> new LoglogisticGen(stream(rng), p[1], p[0])::nextDouble);
      case "birnbaum-saunders" ->
          ways.real(WAY, () -> new FatigueLifeGen(stream(rng), 0, p[1], p[0])::nextDouble);
      case "johnson-su" ->
          ways.real(WAY, () -> new JohnsonSUGen(stream(rng), p[0], p[1], p[2], p[3])::nextDouble);
      case "johnson-sb" ->
          ways.real(WAY, () -> new JohnsonSBGen(stream(rng), p[0], p[1], p[2], p[3])::nextDouble);
      case "half-normal" ->
          ways.real(WAY, () -> new HalfNormalGen(stream(rng), 0, p[0])::nextDouble);
      case "logarithmic" -> ways.whole(WAY, () -> new LogarithmicGen(stream(rng), p[0])::nextInt);
      default -> {}
    }
  }

  @SuppressWarnings("serial") // Never stored.
  private static RandomStream stream(UniformRandomProvider rng) {
    return new RandomStreamBase() {
      @Override
      protected double nextValue() {
        return rng.nextDouble();
      }

      @Override
      public void resetStartStream() {}

      @Override
      public void resetStartSubstream() {}

      @Override
      public void resetNextSubstream() {}

      @Override
      public String toString() {
        return rng.toString();
      }
    };
  }
}
