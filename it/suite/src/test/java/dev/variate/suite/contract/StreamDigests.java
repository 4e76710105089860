package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;

import dev.variate.registry.Generator;
import dev.variate.suite.contract.Streams.Keyed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Prints a digest of each stream as this JVM draws it, or how its ways of drawing disagree. */
public final class StreamDigests {
  /** How much is drawn. */
  enum Effort {
    /** Little enough for the interpreter. */
    SHORT(300, 12, 0),
    /** What the others are compared with. */
    LONG(2100, 300, 0),
    /** The same values again and again, until C2 has compiled the block passes. */
    HOT(2100, 300, 100);

    final int values;
    final int truncatedValues;
    final int repeats;

    Effort(int values, int truncatedValues, int repeats) {
      this.values = values;
      this.truncatedValues = truncatedValues;
      this.repeats = repeats;
    }
  }

  private static final int[] PIECES = {1, 2, 0, 37, 5, 130, 1025, 64};

  private StreamDigests() {}

  public static void main(String[] args) {
    lines(Effort.valueOf(args[0])).forEach(System.out::println);
  }

  static List<String> lines(Effort effort) {
    return Stream.of(
            Streams.engines().map(each -> line(each, effort.values, effort.repeats)),
            Streams.distributions().map(each -> line(each, effort.values, effort.repeats)),
            Streams.truncations().map(each -> line(each, effort.truncatedValues, effort.repeats)),
            VectorCasesTest.cases().map(each -> vectorLine(each, effort)),
            Streams.profiles().map(each -> line(each, effort.values, effort.repeats / 10)))
        .flatMap(lines -> lines)
        .toList();
  }

  private static String vectorLine(String expression, Effort effort) {
    String digest = VectorCasesTest.digest(expression, effort.truncatedValues);
    for (int i = 0; i < effort.repeats / 5; i++) {
      if (!digest.equals(VectorCasesTest.digest(expression, effort.truncatedValues))) {
        return expression + "\tDISAGREES once compiled";
      }
    }
    return expression + "\t" + digest;
  }

  private static String line(Keyed stream, int count, int repeats) {
    double[] single = new double[count];
    Generator generator = stream.open();
    Arrays.setAll(single, i -> generator.next());
    String verdict = Digest.of(single);
    if (!Arrays.equals(single, inPieces(stream.open(), count))) {
      verdict = "DISAGREES when filled in pieces";
    }
    Generator skipped = stream.open();
    skipped.skip(count - 3);
    String snapshot = skipped.toJSON();
    double[] last = Arrays.copyOfRange(single, count - 3, count);
    if (!Arrays.equals(last, inPieces(skipped, 3))) {
      verdict = "DISAGREES after a skip";
    }
    if (snapshot != null && !Arrays.equals(last, inPieces(REGISTRY.fromJSON(snapshot), 3))) {
      verdict = "DISAGREES after a trip through JSON";
    }
    double[] filled = new double[count];
    Generator start = stream.open();
    for (int i = 0; i < repeats; i++) {
      start.copy().fill(filled);
      if (!Arrays.equals(single, filled)) {
        verdict = "DISAGREES once compiled";
      }
    }
    return stream.key() + "\t" + verdict;
  }

  private static double[] inPieces(Generator generator, int count) {
    double[] values = new double[count];
    for (int at = 0, turn = 0; at < count; turn++) {
      int end = Math.min(count, at + PIECES[turn % PIECES.length]);
      generator.fill(values, at, end);
      at = end;
    }
    return values;
  }
}
