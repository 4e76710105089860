package dev.variate.tck;

import static dev.variate.tck.Verdict.assume;
import static dev.variate.tck.Verdict.require;
import static dev.variate.tck.Verdict.requireSame;

import dev.variate.api.Sampler;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistribution;
import dev.variate.api.VectorSampler;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules for a distribution's vectors as functions of words, or of a sequence's indexes. */
record VectorSamplerChecks(String subject, VectorDistribution d) {
  /** Stands in the places that a fill must leave alone, and in those that it must not read. */
  private static final double MARK = -0.125;

  List<Check> all() {
    return List.of(
        new Check(subject, "shape", "arrays are new, and as long as the dimension", this::shape),
        new Check(subject, "one-word", "a vector depends on its word alone", this::oneWord),
        new Check(subject, "blocks", "a block of words gives the vectors of each", this::blocks),
        new Check(subject, "extreme-words", "extreme words give valid vectors", this::extremes),
        new Check(subject, "points", "a point depends on its key and index alone", this::points));
  }

  /** The vectors of these words, one call at a time, row by row. */
  static double[] rows(VectorDistribution d, long[] words) {
    VectorSampler sampler = d.sampler();
    double[] rows = new double[words.length * d.dimension()];
    for (int i = 0; i < words.length; i++) {
      sampler.fill(new long[] {words[i]}, rows, i * d.dimension(), 1);
    }
    return rows;
  }

  /** A sequence is randomised anew for each word, which is slow. */
  private int affordable(int count) {
    boolean slow = d instanceof VectorDistribution.Sequence;
    return VectorSample.affordable(slow ? Math.min(count, 16) : count, d.dimension());
  }

  private void shape() {
    int dimension = d.dimension();
    require(dimension >= 1, "the dimension is ", dimension);
    SideStream random = new SideStream(1);
    requireNew(d.sample(random), d.sample(random), "sample");
    requireNew(d.mean(), d.mean(), "mean");
    if (dimension <= VectorSample.LARGEST_COVARIANCE) {
      double[][] first = d.covariance();
      double[][] second = d.covariance();
      require(first.length == dimension, "covariance gives ", first.length, " rows");
      for (int i = 0; i < dimension; i++) {
        requireNew(first[i], second[i], "covariance");
      }
    }
  }

  private void requireNew(double[] first, double[] second, String method) {
    require(first.length == d.dimension(), method, " gives ", first.length, " coordinates");
    require(first != second, method, " gives the same array twice, which a caller could change");
  }

  private void oneWord() {
    long[] words = SamplerChecks.words(affordable(1024));
    int dimension = d.dimension();
    double[] forwards = rows(d, words);
    VectorSampler sampler = d.sampler();
    double[] other = new double[forwards.length];
    for (int i = words.length - 1; i >= 0; i--) {
      sampler.fill(new long[] {words[i]}, other, i * dimension, 1);
    }
    requireSame(forwards, other, "the same words in another order");
    IntStream.range(0, words.length)
        .parallel()
        .forEach(i -> sampler.fill(new long[] {words[i]}, other, i * dimension, 1));
    requireSame(forwards, other, "the same words on several threads");
  }

  private void blocks() {
    for (int wanted : new int[] {0, 1, 3, 17, 63, Sampler.BLOCK}) {
      int count = affordable(wanted);
      int offset = wanted % 5;
      long[] words = SamplerChecks.words(Sampler.BLOCK);
      double[] expected = rows(d, Arrays.copyOf(words, count));
      double[] actual = marked(offset + expected.length + 3);
      d.sampler().fill(words, actual, offset, count);
      requireAt(expected, actual, offset, "a fill of " + count + " at offset " + offset);
      requireSame(SamplerChecks.words(Sampler.BLOCK), words, "words after a fill");
    }
  }

  private static double[] marked(int length) {
    double[] marks = new double[length];
    Arrays.fill(marks, MARK);
    return marks;
  }

  private static void requireAt(double[] rows, double[] actual, int offset, String what) {
    double[] expected = marked(actual.length);
    System.arraycopy(rows, 0, expected, offset, rows.length);
    requireSame(expected, actual, what);
  }

  private void extremes() {
    // With a finite mean, a coordinate has no real chance to lie beyond the doubles.
    double[] mean = d.mean();
    long[] words = SamplerChecks.extremes();
    for (long word :
        Arrays.copyOfRange(words, words.length - affordable(words.length), words.length)) {
      double[] x = rows(d, new long[] {word});
      for (int k = 0; k < x.length; k++) {
        boolean overflows = Double.isInfinite(x[k]) && Math.abs(mean[k]) < 1e100;
        if (overflows || !VectorSample.isValid(d, x[k])) {
          String hex = Long.toHexString(word);
          throw Verdict.broken(
              "the word 0x", hex, " gives ", x[k], " in coordinate ", k, SamplerChecks.hint(word));
        }
      }
    }
  }

  private void points() {
    assume(d instanceof VectorDistribution.Sequence, "it is not a sequence");
    VectorDistribution.Sequence sequence = (VectorDistribution.Sequence) d;
    long length = sequence.length();
    require(length > 0, "the length is ", length);
    int count = (int) Math.min(length, VectorSample.affordable(70, d.dimension()));
    VectorDistribution.Points single = sequence.points(5);
    VectorDistribution.Points block = sequence.points(5);
    for (long near : new long[] {0, 1000, (1L << 31) - 9, (1L << 32) - 9, length}) {
      long first = Math.min(near, length - count);
      double[] expected = new double[count * d.dimension()];
      for (int i = count - 1; i >= 0; i--) {
        single.fill(first + i, expected, i * d.dimension(), 1);
      }
      double[] actual = marked(expected.length + 5);
      block.fill(first, actual, 2, count);
      requireAt(expected, actual, 2, count + " points from the index " + first);
      for (double x : expected) {
        require(VectorSample.isValid(d, x), "a point near the index ", first, " holds ", x);
      }
    }
  }
}
