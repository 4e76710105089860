package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Sampler;

/**
 * A rejection method for values of at least 0, whose rounds each draw two numbers whatever their
 * outcome. A fill runs as many rounds at once as values are missing. It therefore draws no more
 * than single values would, and the processor can overlap the rounds' logarithms and powers.
 */
public final class BatchedRejection implements BulkDraws {
  /** The rounds of a method. */
  @FunctionalInterface
  public interface Proposals {
    /**
     * Runs length / 2 rounds, each with two places to work in. A round leaves its proposal in the
     * first of them, with the sign bit set if it is rejected.
     */
    void draw(double[] pairs, int length);
  }

  private final Proposals proposals;
  private double[] pairs = new double[2];

  /** The method with these rounds. */
  public BatchedRejection(Proposals proposals) {
    this.proposals = proposals;
  }

  @Override
  public double next() {
    for (int round = 0; ; round = Rounds.after(round)) {
      proposals.draw(pairs, 2);
      if (Double.doubleToRawLongBits(pairs[0]) >= 0) {
        return pairs[0];
      }
    }
  }

  @Override
  public void fill(double[] out, int from, int to) {
    for (int done = from; done < to; ) {
      int length = 2 * Math.min(to - done, Sampler.BLOCK);
      if (pairs.length < length) {
        pairs = new double[length];
      }
      double[] block = pairs;
      proposals.draw(block, length);
      int start = done;
      for (int i = 0; i < length; i += 2) {
        out[done] = block[i];
        done += (int) (~Double.doubleToRawLongBits(block[i]) >>> 63);
      }
      if (done == start) {
        // A single draw counts its rounds, and so throws where the source is stuck.
        out[done++] = next();
      }
    }
  }
}
