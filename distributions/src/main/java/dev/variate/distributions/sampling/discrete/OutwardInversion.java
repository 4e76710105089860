package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import dev.variate.distributions.numerics.counting.MassRatio;

/**
 * Inversion that searches outward from the mode (Kemp 1986), in steps proportional to the spread.
 *
 * <p>Each value in turn takes its share of the 2^63 positions that a word's top bits can have,
 * until both tails are rare. The few positions left over stand for the rest of the tails, and for a
 * margin that keeps rounding from pushing the total above 1. Their words search on with a number
 * from the side stream, and start afresh if it falls in the margin. So no tail is cut off.
 */
final class OutwardInversion implements Tabulable {
  /** The greatest variance for which the search is short. */
  static final double MOST_VARIANCE = 4096;

  private static final double POSITIONS = 0x1p63 * (1 - 0x1p-36);
  private static final double RARE = 0x1p-32 * POSITIONS;
  private static final int GUIDE_BITS = 10;

  private final MassRatio ratio;
  private final double lowest;
  private final double mode;
  private final double peak;

  /** Starts at {@code mode}, whose probability is {@code peak}. */
  OutwardInversion(MassRatio ratio, double lowest, double mode, double peak) {
    this.ratio = ratio;
    this.lowest = lowest;
    this.mode = mode;
    this.peak = peak;
  }

  @Override
  public double sample(long word) {
    double value = search(word, ratio, lowest, mode, peak);
    return Double.isNaN(value) ? sampleTails(word) : value;
  }

  /** The word's value, or NaN if it lies in the rare tails. It steps as a {@link Frontier} does. */
  static double search(long word, MassRatio r, double lowest, double mode, double peak) {
    // The long method may not be inlined, and passing it the record would allocate that.
    return search(word, r.a(), r.b(), r.c(), r.d(), r.e(), r.f(), lowest, mode, peak);
  }

  private static double search(
      long word,
      double a,
      double b,
      double c,
      double d,
      double e,
      double f,
      double lowest,
      double mode,
      double peak) {
    MassRatio ratio = new MassRatio(a, b, c, d, e, f);
    long position = word >>> 1;
    double highMass = peak * POSITIONS;
    double lowMass = mode > lowest ? highMass * ratio.down(mode) : 0;
    for (double high = mode, low = mode - 1; highMass + lowMass >= RARE; high++, low--) {
      long pastHigh = position - (long) highMass;
      position = pastHigh - (long) lowMass;
      if (position < 0) {
        // Which side it is cannot be predicted, so it is no branch.
        return low + (high - low) * (pastHigh >>> 63);
      }
      highMass *= ratio.up(high);
      lowMass = low > lowest ? lowMass * ratio.down(low) : 0;
    }
    return Double.NaN;
  }

  private double sampleTails(long word) {
    long spare = Long.MAX_VALUE;
    Frontier at = new Frontier();
    for (; at.isCommon(); at.widen()) {
      spare -= (long) at.highMass + (long) at.lowMass;
    }
    SideStream side = new SideStream(word);
    double position = side.nextDouble() * (spare + 1.0);
    for (; at.highMass + at.lowMass >= Double.MIN_NORMAL; at.widen()) {
      position -= at.highMass;
      if (position < 0) {
        return at.high;
      }
      position -= at.lowMass;
      if (position < 0) {
        return at.low;
      }
    }
    return sample(side.nextLong());
  }

  @Override
  public double[] key() {
    return new double[] {
      ratio.a(), ratio.b(), ratio.c(), ratio.d(), ratio.e(), ratio.f(), lowest, mode, peak
    };
  }

  @Override
  public Sampler tabulate() {
    int count = 0;
    int likely = 1;
    for (Frontier at = new Frontier(); at.isCommon(); at.widen()) {
      count += 2;
      likely += (at.highMass > 0x1p49 ? 1 : 0) + (at.lowMass > 0x1p49 ? 1 : 0);
    }
    long[] cumulative = new long[count + 1];
    double[] values = new double[count];
    LookupTable.Builder lookup = new LookupTable.Builder(likely);
    Frontier at = new Frontier();
    long first = 0;
    for (int i = 0; i < count; i++) {
      boolean high = i % 2 == 0;
      values[i] = high ? at.high : at.low;
      cumulative[i] = first + (long) (high ? at.highMass : at.lowMass) - 1;
      lookup.add(first, cumulative[i], values[i]);
      first = cumulative[i] + 1;
      if (!high) {
        at.widen();
      }
    }
    cumulative[count] = Long.MAX_VALUE;
    return lookup.build(new Guided(cumulative, values));
  }

  /** The next value on each side, and the positions that it takes. */
  private final class Frontier {
    double high = mode;
    double highMass = peak * POSITIONS;
    double low = mode - 1;
    double lowMass = mode > lowest ? highMass * ratio.down(mode) : 0;

    boolean isCommon() {
      return highMass + lowMass >= RARE;
    }

    void widen() {
      highMass *= ratio.up(high);
      high++;
      lowMass = low > lowest ? lowMass * ratio.down(low) : 0;
      low--;
    }
  }

  /** The same search among stored positions, begun near its end (Chen and Asau 1974). */
  private final class Guided implements Sampler {
    private final long[] cumulative;
    private final double[] values;
    private final int[] starts = new int[1 << GUIDE_BITS];

    Guided(long[] cumulative, double[] values) {
      this.cumulative = cumulative;
      this.values = values;
      for (int cell = 1; cell < starts.length; cell++) {
        starts[cell] = search(starts[cell - 1], (long) cell << (63 - GUIDE_BITS));
      }
    }

    @Override
    public double sample(long word) {
      int index = search(starts[(int) (word >>> (64 - GUIDE_BITS))], word >>> 1);
      return index < values.length ? values[index] : sampleTails(word);
    }

    private int search(int start, long position) {
      int index = start;
      while (cumulative[index] < position) {
        index++;
      }
      return index;
    }
  }
}
