package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;

import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import dev.variate.distributions.sampling.Draw;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;

/**
 * The zeta law: inversion for the first ranks, and beyond them a rounded Pareto variable (Devroye
 * 1986, section X.6.1). So far out, the area under x^-s over a rank exceeds the rank's weight by at
 * most 3 parts in 10,000, which a rejection takes off.
 */
final class ZetaInversion implements Tabulable {
  /** The last rank that is found by inversion. With s above 10, no word reaches beyond it. */
  private static final int HEAD = 128;

  /** From here the exponential's last bit could move a value by a noticeable part of a rank. */
  private static final double COARSE = 0x1p32;

  private final double s;

  /** For a rank, how many of the 2^63 positions that a word can have stand for greater ranks. */
  private final IntToLongFunction above;

  private final long aboveHead;

  ZetaInversion(DoubleUnaryOperator sf, double s) {
    this(s, k -> (long) (sf.applyAsDouble(k) * 0x1p63));
  }

  private ZetaInversion(double s, IntToLongFunction above) {
    this.s = s;
    this.above = above;
    aboveHead = above.applyAsLong(HEAD);
  }

  @Override
  public double sample(long word) {
    long position = ~word >>> 1;
    if (position < aboveHead) {
      return beyondHead(word);
    }
    // Small ranks are the likeliest, so the search doubles before it bisects.
    int high = 1;
    while (position < above.applyAsLong(high)) {
      high *= 2;
    }
    for (int step = high / 4; step > 0; step /= 2) {
      high -= position < above.applyAsLong(high - step) ? 0 : step;
    }
    return high;
  }

  private double beyondHead(long word) {
    for (long step = 1; ; step += 2) {
      double e = Draw.exponential().sample(DerivedWords.lane(word, step));
      double u = Words.unit(DerivedWords.lane(word, step + 1));
      double x = (HEAD + 0.5) * exp(e / (s - 1)) + 0.5;
      if (x >= COARSE) {
        // Nothing is rejected here. The uniform fills in the last bits instead.
        return Math.floor(x + Math.min(x, 0x1p64) * 0x1p-40 * (u - 0.5));
      }
      double k = Math.floor(x);
      if (u < 0.999 || u * areaOverWeight(k) < 1) {
        return k;
      }
    }
  }

  /** The integral of (x / k)^-s from k - 1/2 to k + 1/2, by its Taylor series. */
  private double areaOverWeight(double k) {
    double square = 0.25 / (k * k);
    double sum = 1;
    for (int n = 8; n > 0; n -= 2) {
      sum = 1 + sum * square * (s + n - 2) * (s + n - 1) / (n * (n + 1));
    }
    return sum;
  }

  @Override
  public double[] key() {
    return new double[] {s};
  }

  @Override
  public Sampler tabulate() {
    long[] positions = new long[HEAD + 1];
    LookupTable.Builder lookup = new LookupTable.Builder(HEAD / 4);
    long first = 0;
    for (int k = 1; k <= HEAD; k++) {
      positions[k] = above.applyAsLong(k);
      long last = Long.MAX_VALUE - positions[k];
      if (first >= 0) {
        lookup.add(first, last, k);
      }
      first = last + 1;
    }
    return lookup.build(new ZetaInversion(s, k -> positions[k]));
  }
}
