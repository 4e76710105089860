package dev.variate.distributions.profiles.method;

import dev.variate.api.Engine;
import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Sampler;
import dev.variate.api.words.Words;

/**
 * An engine's words and its own doubles in [0, 1). During a fill they come from blocks that are
 * drawn ahead, which saves a call of the engine for each. Only words that are sure to be used are
 * drawn ahead, so the engine ends where single draws would leave it.
 */
public final class UniformDoubles implements BulkDraws {
  /** The name of the Mersenne Twister, which most libraries run on. */
  public static final String TWISTER = "mt19937";

  /** Fewer words than this are quicker to draw one by one. */
  public static final int LEAST_BLOCK = 4;

  private static final long[] NO_WORDS = {};

  private final Engine engine;
  private final boolean twister;
  private long[] words = NO_WORDS;
  private int position;
  private int limit;

  /** The words and doubles of this engine. */
  public UniformDoubles(Engine engine) {
    this.engine = engine;
    twister = engine.name().equals(TWISTER);
  }

  /** The next word. */
  public long nextLong() {
    return position < limit ? words[position++] : engine.nextLong();
  }

  @Override
  public double next() {
    if (position < limit) {
      long word = words[position++];
      return twister ? ofTwisterWord(word) : Words.unit(word);
    }
    return engine.nextDouble();
  }

  /** Promises that at least so many words or doubles are drawn here before the engine is used. */
  public void expect(int count) {
    if (position == limit && count >= LEAST_BLOCK) {
      drawAhead(count);
    }
  }

  /** Draws nothing from an engine whose rule for doubles is not known here. */
  private void drawAhead(int count) {
    if (twister || !engine.hasOwnDoubles()) {
      int length = Math.min(count, Sampler.BLOCK);
      if (words.length < length) {
        words = new long[length];
      }
      engine.fill(words, length);
      position = 0;
      limit = length;
    }
  }

  @Override
  public void fill(double[] out, int from, int to) {
    for (int done = from; done < to; ) {
      expect(to - done);
      if (position > 0 || limit == 0 || limit > to - done) {
        // There is no whole block to convert.
        out[done++] = next();
        continue;
      }
      long[] block = words;
      int count = limit;
      if (twister) {
        for (int i = 0; i < count; i++) {
          out[done + i] = ofTwisterWord(block[i]);
        }
      } else {
        for (int i = 0; i < count; i++) {
          out[done + i] = Words.unit(block[i]);
        }
      }
      position = count;
      done += count;
    }
  }

  /** These draws with a quicker fill. Each value must take at least one word, and all from here. */
  public BulkDraws drawingAhead(Draws draws) {
    return new BulkDraws() {
      @Override
      public double next() {
        return draws.next();
      }

      @Override
      public void fill(double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
          expect(to - i);
          out[i] = draws.next();
        }
      }
    };
  }

  /** The top 27 bits of the first 32-bit output, then the top 26 of the second. */
  private static double ofTwisterWord(long word) {
    return ((word >>> 37) << 26 | (int) word >>> 6) * 0x1p-53;
  }
}
