package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;

import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;

/**
 * The Zipf law by Hörmann and Derflinger's "Rejection-inversion to generate variates from monotone
 * discrete distributions" (1996).
 *
 * <p>The area under x^-s is measured from the top, n + 1/2, so that rare large ranks get the finest
 * uniform numbers, and in units of (n + 1/2)^(1 - s), so that nothing cancels when s is near 1.
 */
final class RejectionInversion implements Tabulable {
  /** From here a double no longer spreads evenly over the ranks, and only picks their block. */
  private static final double LEAST_BLOCKED = 0x1p32;

  /** Far more than rounding can move the end of a rank's stretch of words. */
  private static final double MARGIN = 1e-9;

  private final double n;
  private final double s;
  private final double top;
  private final double firstWeight;
  private final double beyondFirst;
  private final double total;
  private final double squeeze;

  RejectionInversion(double n, double s) {
    this.n = n;
    this.s = s;
    top = n + 0.5;
    firstWeight = pow(top, s - 1);
    beyondFirst = area(1.5);
    total = beyondFirst + firstWeight;
    squeeze = 2 - point(area(2.5) + weight(2));
  }

  /** n, or the rank beyond which all the mass is below 2^-380, so that areas cannot overflow. */
  static double lastRank(double n, double s) {
    return s > 12 ? Math.min(n, Math.floor(pow(2, 600 / (s - 1)))) : n;
  }

  @Override
  public double sample(long word) {
    double area = areaOf(word);
    return area >= beyondFirst ? 1 : rank(word, point(area));
  }

  /** In passes, so that the processor can work on several logarithms and powers at once. */
  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = logShare(areaOf(words[i]));
    }
    for (int i = offset; i < offset + count; i++) {
      out[i] = top * exp(out[i]);
    }
    for (int i = 0; i < count; i++) {
      out[offset + i] = areaOf(words[i]) >= beyondFirst ? 1 : rank(words[i], out[offset + i]);
    }
  }

  /** Uses all 64 bits, which count when the area is small. */
  private double areaOf(long word) {
    double steps =
        BlockSampler.toDouble(~word >>> 32) * 0x1p32
            + (BlockSampler.toDouble(~word & 0xffffffffL) + 0.5);
    return steps * 0x1p-64 * total;
  }

  /** The value of a word that leads to the point x, beyond the first rank. */
  private double rank(long word, double x) {
    double k = Math.max(2, Math.min(n, Math.rint(x)));
    if (k >= LEAST_BLOCKED) {
      return withinBlock(k, word);
    }
    if (k - x <= squeeze || areaOf(word) <= area(k + 0.5) + weight(k)) {
      return k;
    }
    return sample(DerivedWords.side(word, 1));
  }

  /** Draws again among the ranks that share the first 21 bits of k. */
  private double withinBlock(double k, long word) {
    long size = 1L << (Math.getExponent(k) - 20);
    long first = (long) k & -size;
    long count = Math.min(size, (long) n - first + 1);
    long step = 0;
    while (true) {
      long place = Words.below(DerivedWords.side(word, ++step), count);
      double u = Words.unit(DerivedWords.side(word, ++step));
      if (u < 1 - s * 0x1p-20 || u < exp(-s * log1p((double) place / first))) {
        return (double) (first + place);
      }
    }
  }

  private double weight(double k) {
    return firstWeight * pow(k, -s);
  }

  /** The area from x to the top. */
  private double area(double x) {
    double span = log(top / x);
    return s == 1 ? span : expm1((s - 1) * span) / (s - 1);
  }

  /** The inverse of {@link #area}. */
  private double point(double area) {
    return top * exp(logShare(area));
  }

  /** The logarithm of that point over the top. */
  private double logShare(double area) {
    return s == 1 ? -area : log1p(Math.max(-1, (s - 1) * area)) / (1 - s);
  }

  @Override
  public double[] key() {
    return new double[] {n, s};
  }

  @Override
  public int tableThreshold() {
    return 2048;
  }

  @Override
  public Sampler tabulate() {
    LookupTable.Builder lookup = new LookupTable.Builder((int) Math.min(n, 1024));
    lookup.add(0, position(beyondFirst, -MARGIN), 1);
    double k = 2;
    for (; k <= n && weight(k) >= total * lookup.resolution(); k++) {
      double beyond = area(k + 0.5);
      lookup.add(position(beyond + weight(k), MARGIN), position(beyond, -MARGIN), k);
    }
    // A table that many words miss would only slow them down.
    return area(k - 0.5) < 0.25 * total ? lookup.build(this) : this;
  }

  private long position(double area, double margin) {
    return (long) (Math.max(0, 1 - area / total + margin) * 0x1p63);
  }
}
