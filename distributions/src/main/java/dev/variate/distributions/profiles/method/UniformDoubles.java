package dev.variate.distributions.profiles.method;

import dev.variate.api.Engine;
import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Sampler;
import dev.variate.api.words.Words;

/** An engine's own doubles in [0, 1), made from blocks of its words where its rule is known. */
public final class UniformDoubles implements BulkDraws {
  /** The name of the Mersenne Twister, which most libraries run on. */
  public static final String TWISTER = "mt19937";

  private final Engine engine;
  private long[] words = {};

  /** The doubles of this engine. */
  public UniformDoubles(Engine engine) {
    this.engine = engine;
  }

  @Override
  public double next() {
    return engine.nextDouble();
  }

  @Override
  public void fill(double[] out, int from, int to) {
    boolean twister = engine.name().equals(TWISTER);
    if (engine.hasOwnDoubles() && !twister) {
      for (int i = from; i < to; i++) {
        out[i] = engine.nextDouble();
      }
      return;
    }
    for (int start = from, count; start < to; start += count) {
      count = Math.min(to - start, Sampler.BLOCK);
      if (words.length < count) {
        words = new long[count];
      }
      long[] block = words;
      engine.fill(block, count);
      if (twister) {
        for (int i = 0; i < count; i++) {
          out[start + i] = ofTwisterWord(block[i]);
        }
      } else {
        for (int i = 0; i < count; i++) {
          out[start + i] = Words.unit(block[i]);
        }
      }
    }
  }

  /** The top 27 bits of the first 32-bit output, then the top 26 of the second. */
  private static double ofTwisterWord(long word) {
    return ((word >>> 37) << 26 | (int) word >>> 6) * 0x1p-53;
  }
}
