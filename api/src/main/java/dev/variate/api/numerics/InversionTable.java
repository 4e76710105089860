package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The quantile of a word's uniform number, which is the middle of one of 2^52 equal cells. The
 * value never falls as the unsigned word rises, and is within 1e-12 in probability.
 *
 * <p>Each tail's probabilities are cut into 16 pieces an octave. A piece is made when a word first
 * lands in it, depends on nothing but its place, and keeps between the quantiles at its two ends.
 */
public final class InversionTable implements Sampler {
  private static final int SHIFT = 48;
  private static final int PER_OCTAVE = 16;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final long HALF = Double.doubleToRawLongBits(0.5) >>> SHIFT;
  private static final int PIECES = 52 * PER_OCTAVE;

  private final InversionPieces maker;
  private final boolean whole;

  // A piece has only final fields, so threads read these without a lock.
  private final InversionPieces.@Nullable Piece[] pieces = new InversionPieces.Piece[2 * PIECES];

  /** The smooth ones among them again, which a fill can take without a check of their type. */
  private final InversionPieces.@Nullable Smooth[] smooths = new InversionPieces.Smooth[2 * PIECES];

  /** The quantiles between the pieces, counted outwards from the median; NaN until known. */
  private final double[] knots = new double[2 * (PIECES + 1)];

  /** Refuses a distribution that has no quantile. */
  public InversionTable(Distribution distribution) {
    this.maker = new InversionPieces(distribution);
    this.whole = distribution instanceof Distribution.Discrete;
    double median = maker.knot(Tail.LOWER, 0.5, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    if (Double.isNaN(median)) {
      throw new IllegalArgumentException(
          "inversion needs a quantile or a cdf, and " + distribution + " has neither");
    }
    Arrays.fill(knots, Double.NaN);
    knots[0] = median;
    knots[1] = median;
  }

  @Override
  public double sample(long word) {
    double p = tailProbability(word);
    int index = index(word, p);
    InversionPieces.Piece piece = pieces[index];
    // Named, so that the usual kinds are inlined however many others this JVM has seen.
    if (piece instanceof InversionPieces.Smooth smooth) {
      return smooth.at(p);
    }
    if (piece instanceof InversionPieces.Steps steps) {
      return steps.at(p);
    }
    return (piece != null ? piece : make(index / 2, index % 2)).at(p);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    int i = 0;
    while (i < count) {
      i = whole ? i : fillWhileSmooth(words, out, offset, i, count);
      if (i < count) {
        out[offset + i] = sample(words[i]);
        i++;
      }
    }
  }

  /** A loop without calls keeps its values in registers. It tells where it stopped. */
  private int fillWhileSmooth(long[] words, double[] out, int offset, int from, int to) {
    InversionPieces.@Nullable Smooth[] made = smooths;
    for (int i = from; i < to; i++) {
      double p = tailProbability(words[i]);
      InversionPieces.Smooth smooth = made[index(words[i], p)];
      if (smooth == null) {
        return i;
      }
      out[offset + i] = smooth.at(p);
    }
    return to;
  }

  /** The uniform number or its complement, whichever is less. */
  private static double tailProbability(long word) {
    return Double.longBitsToDouble(ONE | ((word ^ (word >> 63)) >>> 12)) - (1 - 0x1p-53);
  }

  private static int index(long word, double p) {
    return 2 * (int) (HALF - 1 - (Double.doubleToRawLongBits(p) >>> SHIFT)) + (int) (word >>> 63);
  }

  private synchronized InversionPieces.Piece make(int place, int side) {
    InversionPieces.Piece piece =
        maker.piece(
            tail(side),
            probability(place + 1),
            probability(place),
            knot(place + 1, side),
            knot(place, side));
    pieces[2 * place + side] = piece;
    smooths[2 * place + side] = piece instanceof InversionPieces.Smooth smooth ? smooth : null;
    return piece;
  }

  /** Each is held between knots of a coarser grid, so rounding cannot put them out of order. */
  private double knot(int place, int side) {
    if (Double.isNaN(knots[2 * place + side])) {
      int step = Integer.lowestOneBit(place | PER_OCTAVE);
      double inner = knot(place - step, side);
      double outer =
          step == PER_OCTAVE
              ? tail(side).outward * Double.POSITIVE_INFINITY
              : knot(place + step, side);
      knots[2 * place + side] = maker.knot(tail(side), probability(place), outer, inner);
    }
    return knots[2 * place + side];
  }

  private static double probability(int place) {
    return Double.longBitsToDouble((HALF - place) << SHIFT);
  }

  private static Tail tail(int side) {
    return side == 0 ? Tail.LOWER : Tail.UPPER;
  }
}
