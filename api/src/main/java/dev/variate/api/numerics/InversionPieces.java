package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the pieces of an {@link InversionTable}: a polynomial that is checked in probability, as in
 * Derflinger, Hörmann and Leydold (2010), or a list of integers. A piece that is neither is halved,
 * and what is left after a few halvings calls the quantile each time.
 */
final class InversionPieces {
  private static final double[] NODES = Interpolant.chebyshev(8);
  private static final double[] CHECKS = {0.0127, 0.2831, 0.5039, 0.8907, 0.9871};

  /** The error allowed, as a share of a piece; none holds more than 1/64 of the mass. */
  private static final double TOLERANCE = 0x1p-38;

  /** The most probability that the rounding of values may add to that. */
  private static final double ROUNDING = 0x1p-42;

  /** The quantiles of probabilities this far apart are taken to be in order. */
  private static final double ORDERED = 0x1p-32;

  private static final double CELL = 0x1p-52;
  private static final int MAX_LISTED = 64;
  private static final int MAX_HALVINGS = 6;

  private final Distribution law;
  private final boolean whole;
  private final boolean hasCdf;
  private final boolean hasIsf;

  /** The values for a range of one tail's probabilities. */
  interface Piece {
    double at(double p);
  }

  InversionPieces(Distribution law) {
    this.law = law;
    this.whole = law instanceof Distribution.Discrete;
    this.hasCdf = Inversion.hasCdf(law);
    this.hasIsf = !Double.isNaN(law.isf(0.5));
  }

  /** The piece from one tail probability up to another, at which the quantiles are known. */
  Piece piece(Tail tail, double from, double to, double outer, double inner) {
    return piece(new Span(tail, from, to, outer, inner), MAX_HALVINGS);
  }

  /** The quantile at the end of a piece, held between two others. */
  double knot(Tail tail, double p, double outer, double inner) {
    double x = invert(tail, p);
    if (hasCdf && !whole && Math.abs(tail.probability(law, x) - p) > ROUNDING) {
      x = search(tail, p, x);
    }
    return clamp(x, Math.min(outer, inner), Math.max(outer, inner));
  }

  /** Where single doubles have a probability that matters, only the cdf can tell them apart. */
  private double search(Tail tail, double p, double guess) {
    return Inversion.leastNear(
        law.support(), false, guess, at -> tail.reaches(tail.probability(law, at), p));
  }

  private double invert(Tail tail, double p) {
    return tail == Tail.UPPER && !hasIsf ? law.quantile(1 - p) : tail.invert(law, p);
  }

  private Piece piece(Span span, int halvings) {
    double least = span.least();
    double greatest = span.greatest();
    if (least == greatest) {
      return new Steps(least, 0, new double[0]);
    }
    if (whole) {
      if (hasCdf && greatest - least <= MAX_LISTED && span.ulp() < 1) {
        return steps(span);
      }
    } else if (span.width() < 256 * CELL) {
      return direct(span);
    } else if (2 * span.ulp() > ROUNDING * span.slope()) {
      return hasCdf ? searched(span) : direct(span);
    } else if (isSmooth(span)) {
      Interpolant curve = interpolate(span);
      if (isMonotone(curve.c()) && fits(curve, span)) {
        return Smooth.within(span, curve);
      }
    }
    return halvings > 0 ? halves(span, halvings - 1) : direct(span);
  }

  private Interpolant interpolate(Span span) {
    int last = NODES.length - 1;
    double[] nodes = new double[NODES.length];
    double[] values = new double[NODES.length];
    Arrays.setAll(nodes, i -> span.at(NODES[i]));
    Arrays.setAll(
        values, i -> i == 0 ? span.outer : i == last ? span.inner : invert(span.tail, nodes[i]));
    return Interpolant.through(nodes, values, span.from, span.width());
  }

  /**
   * Whether the slope stays above half of its first value. Neighbouring cells, which are 2^-46 of a
   * piece apart or more, then differ by far more than the rounding errors of the polynomial.
   */
  private static boolean isMonotone(double[] c) {
    double bend = 0;
    for (int k = 2; k < c.length; k++) {
      bend += k * Math.abs(c[k]);
    }
    return 2 * bend < Math.abs(c[1]);
  }

  private boolean fits(Interpolant curve, Span span) {
    double allowed = (TOLERANCE * span.width() + CELL) * span.slope() + span.rounding();
    for (double check : CHECKS) {
      double p = span.at(check);
      if (!(Math.abs(curve.at(p) - invert(span.tail, p)) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  private Piece halves(Span span, int halvings) {
    double p = span.at(0.5);
    double x = knot(span.tail, p, span.outer, span.inner);
    Span[] spans = {span.before(p, x), span.after(p, x)};
    // A half is the same whoever makes it, so threads may race.
    @Nullable Piece[] made = new Piece[2];
    return at -> {
      int side = at < p ? 0 : 1;
      Piece half = made[side];
      if (half == null) {
        half = piece(spans[side], halvings);
        made[side] = half;
      }
      return half.at(at);
    };
  }

  private Piece steps(Span span) {
    double sign = -span.tail.outward;
    double[] ends = new double[(int) (span.greatest() - span.least())];
    Arrays.setAll(ends, i -> sign * span.tail.probability(law, span.least() + i));
    return new Steps(span.least(), sign, ends);
  }

  private Piece direct(Span span) {
    return whole ? p -> span.hold(invert(span.tail, p)) : p -> bisect(near(span, p), p);
  }

  /** The part of the span that holds p, and is still too wide for rounding to reverse its ends. */
  private Span near(Span span, double p) {
    if (span.width() <= ORDERED) {
      return span;
    }
    double from = Math.floor(p / ORDERED) * ORDERED;
    double to = from + ORDERED;
    return new Span(
        span.tail,
        from,
        to,
        knot(span.tail, from, span.outer, span.inner),
        knot(span.tail, to, span.outer, span.inner));
  }

  /** Halves until a line fits. A quantile's rounding errors could make neighbouring cells fall. */
  private double bisect(Span span, double p) {
    while (p > span.from && span.outer != span.inner) {
      double middle = span.from + span.width() / 2;
      double x = knot(span.tail, middle, span.outer, span.inner);
      double allowed = ROUNDING * span.from * span.slope();
      boolean straight =
          Double.isFinite(allowed)
              && Math.abs(x - (span.outer / 2 + span.inner / 2)) <= allowed + span.rounding()
              && isSmooth(span);
      span = p < middle ? span.before(middle, x) : span.after(middle, x);
      if (straight) {
        return span.hold(span.outer + (span.inner - span.outer) * ((p - span.from) / span.width()));
      }
    }
    return span.outer;
  }

  private boolean isSmooth(Span span) {
    return Piecewise.next(law, span.least()) >= span.greatest();
  }

  private Piece searched(Span span) {
    return p -> span.hold(search(span.tail, p, invert(span.tail, p)));
  }

  private static double clamp(double x, double least, double greatest) {
    return x < least ? least : x > greatest ? greatest : x;
  }

  private record Span(Tail tail, double from, double to, double outer, double inner) {
    double least() {
      return Math.min(outer, inner);
    }

    double greatest() {
      return Math.max(outer, inner);
    }

    double hold(double x) {
      return clamp(x, least(), greatest());
    }

    double width() {
      return to - from;
    }

    double slope() {
      return (greatest() - least()) / width();
    }

    double ulp() {
      return Math.ulp(Math.max(-least(), greatest()));
    }

    /** The error in a value that rounding excuses. */
    double rounding() {
      return Math.min(4 * ulp(), ROUNDING * slope());
    }

    Span before(double p, double x) {
      return new Span(tail, from, p, outer, x);
    }

    Span after(double p, double x) {
      return new Span(tail, p, to, x, inner);
    }

    /** The probability at this share of the width, rounded so that its complement is exact. */
    double at(double share) {
      return 1 - (1 - (from + share * width()));
    }
  }

  /** An {@link Interpolant} with its scale multiplied into coefficients that need no array. */
  record Smooth(
      double origin,
      double c0,
      double c1,
      double c2,
      double c3,
      double c4,
      double c5,
      double c6,
      double c7)
      implements Piece {
    /**
     * A monotone curve starts on its outer knot, so only its last cell can leave the span. The
     * scale is a power of two, so it changes no value unless it overflows, which that cell shows
     * too.
     */
    private static Piece within(Span span, Interpolant curve) {
      double[] c = new double[NODES.length];
      Arrays.setAll(c, k -> Math.scalb(curve.c()[k], k * Math.getExponent(curve.scale())));
      Smooth smooth = new Smooth(curve.origin(), c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      double last = smooth.at(span.to - CELL / 2);
      return span.hold(last) == last ? smooth : p -> span.hold(curve.at(p));
    }

    @Override
    public double at(double p) {
      double t = p - origin;
      double square = t * t;
      double high = (c5 + c6 * t) + c7 * square;
      return c0 + t * ((c1 + c2 * t) + square * ((c3 + c4 * t) + square * high));
    }
  }

  /** Integers from the least on, with the signed tail probability at which each ends. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Steps(double least, double sign, double[] ends) implements Piece {
    @Override
    public double at(double p) {
      int low = 0;
      int high = ends.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (ends[middle] < sign * p) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return least + low;
    }
  }
}
