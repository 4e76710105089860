package dev.variate.api.words;

/**
 * What a {@link Ziggurat}'s rectangles leave uncovered: a sliver beside each, the cap, and the
 * tail. It is sampled by rejection from a triangle around each sliver and an exponential over the
 * tail, so the slivers' own areas need not be known.
 */
public final class Overhangs {
  private static final int GUIDE_BITS = 12;

  private final ZigguratDensity curve;

  /** Corners on the curve, from the tail's start up to (0, 1). Piece i lies below corner i. */
  private final double[] x;

  private final double[] y;

  /** How far the curve can stray from each piece's chord, as a fraction of the piece's height. */
  private final double[] gaps;

  /** The share of the envelope up to and including each piece; piece 0 is the tail. */
  private final double[] shares;

  /** The first piece worth trying, by the top bits of a word. */
  private final short[] guide = new short[1 << GUIDE_BITS];

  Overhangs(ZigguratDensity curve, double[] x, double[] y) {
    this.curve = curve;
    this.x = x;
    this.y = y;
    gaps = new double[x.length];
    shares = new double[x.length];
    shares[0] = y[0] / curve.decay(x[0]);
    for (int i = 1; i < x.length; i++) {
      double width = x[i - 1] - x[i];
      double height = y[i] - y[i - 1];
      gaps[i] = curve.curvatureBound(x[i - 1]) * y[i] * width * width / (8 * height);
      shares[i] = shares[i - 1] + width * height * (1 + gaps[i]) * (1 + gaps[i]) / 2;
    }
    double total = shares[x.length - 1];
    for (int i = 0, slot = 0; i < x.length; i++) {
      shares[i] /= total;
      while (slot < shares[i] * guide.length) {
        guide[slot++] = (short) i;
      }
    }
  }

  /**
   * A signed value, from the word's side stream. This stays one method of over 325 bytes, which
   * HotSpot never inlines. JDK 17 would otherwise copy this rare case into every caller, and those
   * would grow too large to be inlined themselves.
   */
  double sample(long word) {
    for (long step = 1; ; step += 3) {
      long choice = DerivedWords.side(word, step);
      long first = DerivedWords.side(word, step + 1);
      long second = DerivedWords.side(word, step + 2);
      double share = Words.unit(choice);
      int piece = guide[(int) (choice >>> -GUIDE_BITS)];
      while (share >= shares[piece]) {
        piece++;
      }
      double u = Words.openUnit(first);
      double v = Words.openUnit(second);
      double value;
      boolean accepted;
      if (piece == 0) {
        // The envelope's height at the value is u * y[0].
        value = x[0] - StrictMath.log(u) / curve.decay(x[0]);
        accepted = v * u * y[0] < curve.height(value);
      } else {
        // The point is uniform where across + depth < 1.
        double across = Math.min(u, v);
        double depth = Math.abs(u - v);
        double gap = gaps[piece];
        double up = (1 - across - depth) * (1 + gap);
        value = x[piece] + across * (1 + gap) * (x[piece - 1] - x[piece]);
        accepted =
            depth * (1 + gap) > 2 * gap
                || y[piece - 1] + up * (y[piece] - y[piece - 1]) < curve.height(value);
      }
      if (accepted && value > 0) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) | choice << 63);
      }
    }
  }
}
