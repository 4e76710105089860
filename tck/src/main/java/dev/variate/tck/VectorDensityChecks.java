package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;

import dev.variate.api.SideStream;
import dev.variate.api.VectorDistribution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules that tie the density of a distribution of vectors to its sampler. */
record VectorDensityChecks(String subject, VectorDistribution d, Supplier<VectorSample> samples) {
  /** The first vectors choose where to count, and only the others are counted. */
  private static final int PILOT = 512;

  private static final int NODES = 4096;

  /** In more dimensions, boxes hold too few vectors to tell anything. */
  private static final int MOST_INTEGRATED = 6;

  /** The shares at which boxes begin, in even and in odd coordinates. Each side spans 0.45. */
  private static final double[][] CORNERS = {
    {0.275, 0.275}, {0.04, 0.04}, {0.51, 0.51}, {0.04, 0.51}
  };

  List<Check> all() {
    return List.of(
        new Check(subject, "support", "vectors are valid, and have a density", this::support),
        new Check(subject, "arguments", "the density takes odd arguments", this::arguments),
        new Check(subject, "fit", "the vectors fit the density", this::fit));
  }

  private VectorSample sampleWithDensity() {
    VectorSample sample = samples.get();
    assume(!Double.isNaN(d.logPdf(sample.row(sample.count - 1))), "it has no density");
    return sample;
  }

  private void support() {
    VectorSample sample = samples.get();
    boolean hasDensity = !Double.isNaN(d.logPdf(sample.row(sample.count - 1)));

    for (int i = 0; i < sample.count; i++) {
      double[] x = sample.row(i);
      for (double coordinate : x) {
        if (!VectorSample.isValid(d, coordinate)) {
          throw Verdict.broken("vector ", i, " holds ", coordinate);
        }
      }
      if (hasDensity && i < PILOT && Arrays.stream(x).allMatch(Double::isFinite)) {
        double log = d.logPdf(x);
        require(
            log > Double.NEGATIVE_INFINITY || isOnTheEdge(x, sample),
            "vector ",
            i,
            " has the log density ",
            log);
      }
    }
  }

  /**
   * Whether rounding may have put x off the support: a tiny step towards another vector enters it.
   */
  private boolean isOnTheEdge(double[] x, VectorSample sample) {
    for (int other = 1; other <= Math.min(4, sample.count); other++) {
      double[] near = sample.row(sample.count - other);
      Arrays.setAll(near, k -> x[k] + 1e-9 * (near[k] - x[k]));
      if (d.logPdf(near) > Double.NEGATIVE_INFINITY) {
        return true;
      }
    }
    return false;
  }

  private void arguments() {
    VectorSample sample = sampleWithDensity();
    double[] usual = sample.row(sample.count - 1);
    double[] x = usual.clone();
    double expected = StrictMath.exp(d.logPdf(x));
    double actual = d.pdf(x);
    requireSame(usual, x, "the argument after a call");
    require(
        actual == expected || Math.abs(actual - expected) <= 1e-9 * expected + Double.MIN_NORMAL,
        "pdf gives " + actual + " where logPdf implies " + expected);
    for (int k : sample.examined()) {
      x[k] = Double.NaN;
      require(Double.isNaN(d.logPdf(x)), "NaN in coordinate ", k, " gives ", d.logPdf(x));
      for (double far : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
        x[k] = far;
        double log = d.logPdf(x);
        require(log == Double.NEGATIVE_INFINITY, far, " in coordinate ", k, " gives ", log);
      }
      x[k] = usual[k];
    }
    for (int length : new int[] {x.length - 1, x.length + 1}) {
      require(refuses(Arrays.copyOf(x, length)), "logPdf accepts ", length, " coordinates");
    }
  }

  private boolean refuses(double[] x) {
    try {
      d.logPdf(x);
      return false;
    } catch (IllegalArgumentException refusal) {
      return true;
    }
  }

  private void fit() {
    VectorSample sample = sampleWithDensity();
    assume(sample.count > 2 * PILOT, "its vectors are too long");
    if (d instanceof VectorDistribution.Discrete) {
      for (int i = 0; i < 24; i++) {
        double[] x = sample.row(i);
        double p = d.pdf(x);
        requireCount(sample, x, x, p * (1 - 1e-9), p * (1 + 1e-9));
      }
      return;
    }
    // On a simplex the density is that of all coordinates but the last.
    boolean simplex =
        IntStream.range(0, PILOT)
            .mapToObj(i -> Arrays.stream(sample.row(i)).summaryStatistics())
            .allMatch(x -> x.getMin() >= 0 && Math.abs(x.getSum() - 1) < 1e-12);
    int free = d.dimension() - (simplex ? 1 : 0);
    assume(free <= MOST_INTEGRATED, "it has too many dimensions to integrate");
    boolean compared = false;
    for (double[] corner : CORNERS) {
      double[] low = new double[free];
      double[] high = new double[free];
      for (int k = 0; k < free; k++) {
        double[] pilot = Arrays.stream(sample.column(k), 0, PILOT).sorted().toArray();
        low[k] = pilot[(int) (PILOT * corner[k % 2])];
        high[k] = pilot[(int) (PILOT * (corner[k % 2] + 0.45))];
      }
      Average mass = integral(low, high);
      if (mass.reliable() && mass.value() > 0) {
        compared = true;
        requireCount(sample, low, high, mass.value() - mass.margin(), mass.value() + mass.margin());
      }
    }
    assume(compared, "its density lies on a surface, or is too sharp to integrate");
  }

  /** The mass in a box, by plain Monte Carlo. A coordinate that the box lacks makes the sum 1. */
  private Average integral(double[] low, double[] high) {
    SideStream random = new SideStream(1);
    double logVolume = 0;
    for (int k = 0; k < low.length; k++) {
      boolean resolved = high[k] - low[k] > 1e9 * Math.ulp(high[k]);
      logVolume += resolved ? StrictMath.log(high[k] - low[k]) : Double.NaN;
    }
    double[] terms = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      double[] x = new double[d.dimension()];
      double rest = 1;
      for (int k = 0; k < low.length; k++) {
        x[k] = low[k] + (high[k] - low[k]) * random.nextDouble();
        rest -= x[k];
      }
      Arrays.fill(x, low.length, x.length, rest);
      terms[i] = StrictMath.exp(logVolume + d.logPdf(x));
    }
    return Average.of(terms);
  }

  private static void requireCount(
      VectorSample sample, double[] low, double[] high, double least, double most) {
    int inside = 0;
    for (int i = PILOT; i < sample.count; i++) {
      int k = 0;
      while (k < low.length && sample.get(i, k) >= low[k] && sample.get(i, k) <= high[k]) {
        k++;
      }
      inside += k == low.length ? 1 : 0;
    }
    int trials = sample.count - PILOT;
    if (!(least <= 1 && Counts.isPlausible(inside, trials, least, most))) {
      String place =
          Arrays.equals(low, high)
              ? "at " + Arrays.toString(low)
              : "between " + Arrays.toString(low) + " and " + Arrays.toString(high);
      throw Verdict.broken(
          inside + " of " + trials + " vectors lie " + place,
          ", where the density expects " + (float) (trials * (least + most) / 2));
    }
  }
}
