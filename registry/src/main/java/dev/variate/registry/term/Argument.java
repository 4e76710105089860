package dev.variate.registry.term;

import java.io.Serializable;
import java.util.List;

/** What can stand for a parameter: a number, a list, or another {@link Term}. */
public sealed interface Argument extends Serializable
    permits Term, Argument.Scalar, Argument.NumberList, Argument.Sequence {
  /** How many terms lie within each other here. */
  default int depth() {
    return 0;
  }

  /** A number, with all its digits where a double would lose some. */
  record Scalar(Number value) implements Argument {}

  /** A list of numbers, packed because there may be millions. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  record NumberList(double[] values) implements Argument {}

  /** Any other list: the rows of a matrix, or terms. */
  record Sequence(List<Argument> elements) implements Argument {
    /** Copies the list. */
    public Sequence {
      elements = List.copyOf(elements);
    }

    @Override
    public int depth() {
      return elements.stream().mapToInt(Argument::depth).max().orElse(0);
    }
  }
}
