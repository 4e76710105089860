package dev.variate.api.truncation;

import dev.variate.api.Sampler;
import dev.variate.api.numerics.Interpolant;
import dev.variate.api.numerics.Tail;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Inversion at the speed of a table, after Derflinger, Hörmann and Leydold (2010), "Random variate
 * generation by numerical inversion when only the density is known".
 *
 * <p>Each tail's probabilities are cut into 16 pieces an octave, so the far tails are as well
 * resolved as the middle. A piece is made when a word first lands in it, and depends on nothing but
 * its place. It lists its integers or atoms if they are few, or else interpolates the quantile.
 * Where the polynomial fails its checks, the piece is halved; what still fails after a few
 * halvings, as at a kink, a gap or an atom, calls the quantile each time.
 */
public final class QuantileTable implements Sampler {
  private static final int SHIFT = 48;
  private static final double LEAST = 0x1p-65;

  private static final long FIRST = Double.doubleToRawLongBits(LEAST) >>> SHIFT;
  private static final int PIECES = (int) ((Double.doubleToRawLongBits(0.5) >>> SHIFT) - FIRST) + 1;

  private static final double[] NODES = Interpolant.chebyshev(8);
  private static final double[] CHECKS = {0.02, 0.5, 0.9};

  /** The error allowed, as a share of a piece; none holds more than 1/64 of the mass. */
  private static final double TOLERANCE = 0x1p-34;

  private static final int MAX_LISTED = 1024;
  private static final int MAX_HALVINGS = 6;

  private final Window window;

  // A piece is the same whoever makes it, and has only final fields, so threads may race.
  private final @Nullable DoubleUnaryOperator[] pieces = new DoubleUnaryOperator[2 * PIECES];

  /** For each tail and each four octaves, the exact inverse. Threads may race here too. */
  private final @Nullable DoubleUnaryOperator[] inverses = new DoubleUnaryOperator[2 * 16];

  public QuantileTable(Window window) {
    this.window = window;
  }

  static Tail tail(long word) {
    return word < 0 ? Tail.UPPER : Tail.LOWER;
  }

  /** The word's probability within its {@link #tail}: above 0, and at most one half. */
  public static double probability(long word) {
    return (double) (word ^ (word >> 63)) * 0x1p-64 + LEAST;
  }

  @Override
  public double sample(long word) {
    return value(word, probability(word));
  }

  private double value(long word, double p) {
    long place = Double.doubleToRawLongBits(p) >>> SHIFT;
    int index = 2 * (int) (place - FIRST) + (int) (word >>> 63);
    DoubleUnaryOperator piece = pieces[index];
    if (piece == null) {
      piece = piece(tail(word), start(place), start(place + 1), MAX_HALVINGS);
      pieces[index] = piece;
    }
    // Named, so that the usual kinds are inlined however many others this JVM has seen.
    if (piece instanceof Interpolated interpolated) {
      return interpolated.applyAsDouble(p);
    }
    return piece instanceof Listed listed ? listed.applyAsDouble(p) : piece.applyAsDouble(p);
  }

  /** In two passes: on x86 a conversion waits for whatever last wrote its register. */
  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = probability(words[i]);
    }
    for (int i = 0; i < count; i++) {
      out[offset + i] = value(words[i], out[offset + i]);
    }
  }

  private static double start(long place) {
    return Double.longBitsToDouble(place << SHIFT);
  }

  private double invert(Tail tail, double p) {
    if (p >= 0.5) {
      return window.invert(tail, p);
    }
    int group = (-2 - Math.getExponent(p)) / 4;
    int index = 2 * group + (tail == Tail.LOWER ? 0 : 1);
    DoubleUnaryOperator inverse = inverses[index];
    if (inverse == null) {
      inverse = NarrowInverse.of(window, tail, Math.scalb(1.0, -5 - 4 * group));
      inverses[index] = inverse;
    }
    return inverse.applyAsDouble(p);
  }

  private DoubleUnaryOperator piece(Tail tail, double from, double to, int halvings) {
    double outer = invert(tail, from);
    double inner = invert(tail, to);
    double least = Math.min(outer, inner);
    double greatest = Math.max(outer, inner);
    if (least == greatest || (window.isDiscrete() && greatest - least <= MAX_LISTED)) {
      return list(
          tail, least, least == greatest ? 1 : (int) (greatest - least) + 1, i -> least + i);
    }
    if (window.hasAtom(least, greatest)) {
      double[] atoms = window.onlyAtoms(tail, least, greatest, MAX_LISTED);
      if (atoms.length == 0) {
        return halves(tail, from, to, halvings);
      }
      Listed index = list(tail, 0, atoms.length, i -> atoms[i]);
      return p -> atoms[(int) index.applyAsDouble(p)];
    }
    double[] nodes = new double[NODES.length];
    double[] values = new double[NODES.length];
    for (int i = 0; i < nodes.length; i++) {
      double p = from + (to - from) * NODES[i];
      values[i] = i == 0 ? outer : i == nodes.length - 1 ? inner : invert(tail, p);
      nodes[i] = window.isDiscrete() ? window.tail(tail, values[i]) : p;
    }
    Interpolant curve = Interpolant.through(nodes, values, from, to - from);
    if (!fits(curve, tail, least, greatest)) {
      return halves(tail, from, to, halvings);
    }
    return new Interpolated(curve, least, greatest, window.isDiscrete());
  }

  private DoubleUnaryOperator halves(Tail tail, double from, double to, int halvings) {
    if (halvings == 0) {
      return p -> invert(tail, p);
    }
    double middle = (from + to) / 2;
    @Nullable DoubleUnaryOperator[] made = new DoubleUnaryOperator[2];
    return p -> {
      int side = p < middle ? 0 : 1;
      DoubleUnaryOperator half = made[side];
      if (half == null) {
        half =
            side == 0
                ? piece(tail, from, middle, halvings - 1)
                : piece(tail, middle, to, halvings - 1);
        made[side] = half;
      }
      return half.applyAsDouble(p);
    };
  }

  private boolean fits(Interpolant curve, Tail tail, double least, double greatest) {
    double allowed = TOLERANCE * (greatest - least) + 8 * Math.ulp(Math.max(-least, greatest));
    for (double check : CHECKS) {
      double p = curve.origin() + check / curve.scale();
      double x = invert(tail, p);
      // Two neighbours, so that probabilities that alternate cannot pass for smooth ones.
      double error =
          window.isDiscrete()
              ? Math.max(
                  Math.abs(curve.at(window.tail(tail, x)) - x),
                  Math.abs(curve.at(window.tail(tail, x + 1)) - (x + 1)))
              : Math.abs(curve.at(p) - x);
      if (!(error <= allowed && Double.isFinite(error))) {
        return false;
      }
    }
    return true;
  }

  /** A piece that gives {@code first + i} in place of the i-th of these values. */
  private Listed list(Tail tail, double first, int count, IntToDoubleFunction values) {
    double[] steps = new double[count];
    double sign = -tail.outward;
    for (int i = 0; i + 1 < steps.length; i++) {
      double x = values.applyAsDouble(i);
      steps[i] = i == 0 ? sign * window.tail(tail, x) : steps[i - 1] + window.pdf(x);
    }
    steps[steps.length - 1] = Double.POSITIVE_INFINITY;
    return new Listed(first, sign, steps);
  }

  /**
   * Integers from the least on, with the signed tail probability at which each ends. A guide (Chen
   * and Asau 1974) starts the search at most a step or two early, on average.
   */
  private static final class Listed implements DoubleUnaryOperator {
    private final double least;
    private final double sign;
    private final double[] steps;
    private final double scale;
    private final short[] guide;

    Listed(double least, double sign, double[] steps) {
      this.least = least;
      this.sign = sign;
      this.steps = steps;
      this.guide = new short[4 * steps.length];
      this.scale = steps.length < 3 ? 0 : guide.length / (steps[steps.length - 2] - steps[0]);
      int passed = 0;
      for (int i = 0; i < guide.length; i++) {
        while (passed + 1 < steps.length && cell(steps[passed]) < i) {
          passed++;
        }
        guide[i] = (short) passed;
      }
    }

    private int cell(double signed) {
      return Math.max(0, Math.min((int) ((signed - steps[0]) * scale), guide.length - 1));
    }

    @Override
    public double applyAsDouble(double p) {
      double signed = sign * p;
      int passed = steps.length < 3 ? 0 : guide[cell(signed)];
      while (steps[passed] < signed) {
        passed++;
      }
      return least + passed;
    }
  }

  private record Interpolated(Interpolant curve, double least, double greatest, boolean discrete)
      implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double p) {
      double x = discrete ? Math.ceil(curve.at(p)) + 0.0 : curve.at(p);
      return x < least ? least : x > greatest ? greatest : x;
    }
  }
}
