package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Distribution;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Under inversion, every case rises with its uniform number and meets its own cdf there. */
class InversionCasesTest {
  private static final long CELLS = 1L << 52;
  private static final double TOLERANCE = 1e-12;

  /** More, for a longer run by hand. */
  private static final int PLACES = Integer.getInteger("variate.places", 2);

  @TestFactory
  Stream<DynamicTest> everyCase() {
    return Stream.concat(
        Cases.distributions()
            .flatMap(name -> Cases.expressions(name).stream())
            .map(line -> dynamicTest(line, () -> check(REGISTRY.distribution(line), line))),
        Cases.truncations()
            .map(cut -> dynamicTest(cut.toString(), () -> check(cut.distribution(), "" + cut))));
  }

  /**
   * Runs of neighbours: at the ends, the middle, the borders of the table's pieces, and between.
   */
  private static long[] cells(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    LongStream.Builder places = LongStream.builder().add(0).add(CELLS / 2);
    for (int i = 0; i < PLACES; i++) {
      places.add(random.nextLong(CELLS / 2));
      places.add(random.nextLong(CELLS / 2) >> random.nextInt(45));
      places.add(random.nextLong(16, 32) << random.nextInt(25, 47));
    }
    return places
        .build()
        .flatMap(cell -> LongStream.of(cell, CELLS - cell))
        .flatMap(cell -> LongStream.range(cell - 2, cell + 2))
        .filter(cell -> cell >= 0 && cell < CELLS)
        .sorted()
        .toArray();
  }

  private static void check(Distribution law, String label) {
    long[] cells = cells(label.hashCode());
    RandomGenerator words = Arrays.stream(cells).map(cell -> cell << 12).iterator()::nextLong;
    double[] values = new double[cells.length];
    REGISTRY.generator(law, Options.defaults().prng(words).sampling("inversion")).fill(values);
    for (int i = 0; i < cells.length; i++) {
      double u = (cells[i] + 0.5) / CELLS;
      double x = values[i];
      String where = label + " gives " + x + " at " + u;
      assertTrue(i == 0 || x >= values[i - 1], where + ", which is a fall");
      assertTrue(law.cdf(x) >= u - TOLERANCE, where + ", where the cdf is " + law.cdf(x));
      double before = law.cdf(Math.nextDown(x));
      assertTrue(before <= u + TOLERANCE, where + ", before which the cdf is " + before);
    }
  }
}
