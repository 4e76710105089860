package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.distributions.sampling.Draw;

/**
 * The geometric law as the integer part of an exponential (Devroye 1986, section X.2).
 *
 * <p>When the values are so large that a double would leave their last bits uneven, the exponential
 * counts blocks of 2^b values. The place within the block is independent of it, and nearly uniform.
 */
final class FlooredExponential implements Sampler {
  private static final double LEAST_UNBLOCKED_P = 0x1p-40;

  private final double rate;
  private final int blockBits;
  private final double block;
  private final Sampler blocks;

  FlooredExponential(double p) {
    rate = -log1p(-p);
    blockBits = p >= LEAST_UNBLOCKED_P ? 0 : -Math.getExponent(p) - 20;
    block = (double) (1L << blockBits);
    blocks = Draw.exponential().times(1 / (rate * block));
  }

  @Override
  public double sample(long word) {
    double whole = Math.floor(blocks.sample(word));
    return blockBits == 0 ? whole : whole * block + place(DerivedWords.secondStage(word));
  }

  /** The word's value with no sampler built, or NaN if p is so small that it needs blocks. */
  static double sample(long word, double p) {
    return p >= LEAST_UNBLOCKED_P
        ? Math.floor(1 / -log1p(-p) * ExponentialZiggurat.sample(word))
        : Double.NaN;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    blocks.fill(words, out, offset, count);
    for (int i = offset; i < offset + count; i++) {
      out[i] = Math.floor(out[i]);
    }
    for (int i = 0; blockBits > 0 && i < count; i++) {
      out[offset + i] = out[offset + i] * block + place(DerivedWords.secondStage(words[i]));
    }
  }

  /**
   * The offset within the block, by rejection from a uniform one. It is accepted with probability
   * exp(-rate offset), which exceeds 1 - 2^-18, so the top 18 bits serve as a squeeze.
   */
  private double place(long bits) {
    double place = BlockSampler.toDouble(bits & ((1L << blockBits) - 1));
    return bits >> 46 != -1 ? place : exactTest(place, new SideStream(bits));
  }

  private double exactTest(double place, SideStream side) {
    return 1 - 0x1p-18 * side.nextDouble() < exp(-rate * place) ? place : place(side.nextLong());
  }
}
