package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Affine.between;
import static dev.variate.distributions.numerics.elementary.Affine.logShare;
import static dev.variate.distributions.numerics.elementary.Affine.logWidth;
import static dev.variate.distributions.numerics.elementary.Affine.ofWidth;
import static dev.variate.distributions.numerics.elementary.Affine.perWidth;
import static dev.variate.distributions.numerics.elementary.Affine.share;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static java.lang.Double.NEGATIVE_INFINITY;

import dev.variate.api.Moments;
import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import dev.variate.distributions.Categorical;
import dev.variate.distributions.composed.laws.Outline.Kind;
import org.apache.commons.numbers.core.Sum;

/** A density that is a straight line within each of some adjoining bins. */
abstract class Binned extends Law {
  final double[] edges;
  final Categorical bins;

  Binned(double[] edges, Categorical bins) {
    super(
        Outline.of(
            Kind.CONTINUOUS,
            edges[(int) bins.support().lower()],
            edges[(int) bins.support().upper() + 1]));
    this.edges = edges;
    this.bins = bins;
  }

  /** The density at one end of a bin over the bin's mean density; the two add up to 2. */
  abstract double height(int bin, boolean upper);

  /** The part of a bin's width, from one end, that holds the share u of its mass. */
  abstract double position(int bin, boolean upper, double u);

  /** The bin of a point of the support. */
  private int bin(double x) {
    return Lists.rank(edges, x, x < upper()) - 1;
  }

  /** How far x lies from one end of its bin, as a part of the width. */
  private double distance(int i, boolean upper, double x) {
    return share(upper ? x : edges[i], upper ? edges[i + 1] : x, edges[i], edges[i + 1]);
  }

  private double meanHeight(int i, boolean upper, double distance) {
    return height(i, upper) * (1 - distance / 2) + height(i, !upper) * distance / 2;
  }

  /** The mass of the bins on one side of this one. */
  private double beyond(int i, boolean upper) {
    return upper ? bins.sf(i) : bins.cdf(i - 1);
  }

  @Override
  final double tail(Side side, double x) {
    boolean upper = side.isUpper();
    int i = bin(x);
    double t = distance(i, upper, x);
    double withBin = beyond(upper ? i - 1 : i + 1, upper);
    return t == 1
        ? withBin
        : Math.min(beyond(i, upper) + bins.pdf(i) * t * meanHeight(i, upper, t), withBin);
  }

  @Override
  final double logTinyTail(Side side, double x) {
    boolean upper = side.isUpper();
    int i = bin(x);
    double logDistance =
        logShare(upper ? x : edges[i], upper ? edges[i + 1] : x, edges[i], edges[i + 1]);
    double logHeight =
        height(i, upper) == 0 ? logDistance : log(meanHeight(i, upper, distance(i, upper, x)));
    return logAddExp(
        upper ? bins.logSf(i) : bins.logCdf(i - 1), bins.logPdf(i) + logDistance + logHeight);
  }

  private double heightAt(int i, double x) {
    double left = height(i, false);
    double right = height(i, true);
    return left == right ? 1 : left * distance(i, true, x) + right * distance(i, false, x);
  }

  @Override
  final double density(double x) {
    if (!outline.support().contains(x)) {
      return 0;
    }
    int i = bin(x);
    double mass = bins.pdf(i) * heightAt(i, x);
    return mass < TINY ? exp(logDensity(x)) : perWidth(mass, edges[i], edges[i + 1]);
  }

  @Override
  final double logDensity(double x) {
    if (!outline.support().contains(x)) {
      return NEGATIVE_INFINITY;
    }
    int i = bin(x);
    return bins.logPdf(i) + log(heightAt(i, x)) - logWidth(edges[i], edges[i + 1]);
  }

  @Override
  final double breakpointBeyond(double x, boolean upward) {
    return Lists.beyond(edges, x, upward);
  }

  @Override
  final double inverse(double p, boolean upper) {
    int i = (int) (upper ? bins.isf(p) : bins.quantile(p));
    if (p == beyond(upper ? i : i + 1, upper)) {
      return edges[i + 1];
    }
    // The smaller tail has the more digits.
    boolean side = upper == (p <= 0.5);
    double u = (Math.min(p, 1 - p) - beyond(i, side)) / bins.pdf(i);
    double t = position(i, side, Math.min(Math.max(u, 0), 1));
    return side ? between(edges[i + 1], edges[i], t) : between(edges[i], edges[i + 1], t);
  }

  @Override
  final Moments newMoments() {
    return PooledMoments.of(bins.weights(), i -> edges[i], this::binMoments);
  }

  /** Half the difference of the heights: on [-1/2, 1/2] the density is 1 + 2 c x. */
  private double tilt(int i) {
    return (height(i, true) - height(i, false)) / 2;
  }

  private Moments binMoments(int i) {
    double m = tilt(i) / 6;
    double second = 1.0 / 12 - m * m;
    double third = m * (2 * m * m - 0.1);
    double fourth = 1.0 / 80 - m * m * (0.1 + 3 * m * m);
    double deviation = ofWidth(Math.sqrt(second), edges[i], edges[i + 1]);
    return new Moments(
        ofWidth(0.5 + m, edges[i], edges[i + 1]),
        ofWidth(ofWidth(second, edges[i], edges[i + 1]), edges[i], edges[i + 1]),
        deviation,
        third / second / Math.sqrt(second),
        fourth / second / second - 3);
  }

  @Override
  final double entropy() {
    Sum sum = Sum.of(bins.entropy());
    for (int i = 0; i + 1 < edges.length; i++) {
      if (bins.pdf(i) > 0) {
        sum.addProduct(bins.pdf(i), logWidth(edges[i], edges[i + 1]) + binEntropy(tilt(i)));
      }
    }
    return sum.getAsDouble();
  }

  /** The entropy of a bin of width 1; for a small tilt by its series, as the formula cancels. */
  private static double binEntropy(double tilt) {
    double c = Math.abs(tilt);
    if (c > 0.25) {
      double low = c < 1 ? (1 - c) * (1 - c) * log(1 - c) : 0;
      return 0.5 - ((1 + c) * (1 + c) * log(1 + c) - low) / (4 * c);
    }
    double sum = 0;
    double power = c * c;
    for (int k = 2; power > 0x1p-56; k += 2, power *= c * c) {
      sum -= power / ((k - 1) * k * (k + 1));
    }
    return sum;
  }

  @Override
  final Sampler newSampler() {
    Sampler indexes = bins.sampler();
    return new Sampler() {
      @Override
      public double sample(long word) {
        return within((int) indexes.sample(word), word);
      }

      @Override
      public void fill(long[] words, double[] out, int offset, int count) {
        indexes.fill(words, out, offset, count);
        for (int i = 0; i < count; i++) {
          out[offset + i] = within((int) out[offset + i], words[i]);
        }
      }
    };
  }

  private double within(int i, long word) {
    return between(
        edges[i], edges[i + 1], position(i, false, Words.unit(DerivedWords.part(word, 0))));
  }
}
