package dev.variate.registry.term;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.term.Argument.NumberList;
import dev.variate.registry.term.Argument.Scalar;
import dev.variate.registry.term.Argument.Sequence;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a term as an expression that reads back as the same term, on every JDK alike. */
public final class ExpressionWriter {
  private final UnaryOperator<String> naming;

  /** A writer that shows each name as {@code naming} gives it. */
  public ExpressionWriter(UnaryOperator<String> naming) {
    this.naming = naming;
  }

  /** The text of a term, or of a part of one. */
  public String write(Argument argument) {
    if (argument instanceof Scalar scalar) {
      return number(scalar.value().doubleValue());
    } else if (argument instanceof NumberList list) {
      return join(Arrays.stream(list.values()).mapToObj(ExpressionWriter::number), "[", "]");
    } else if (argument instanceof Sequence list) {
      return join(list.elements().stream().map(this::write), "[", "]");
    }
    Term term = (Term) argument;
    return isAffine(term) ? arithmetic(term) : call(term);
  }

  private String call(Term term) {
    String name = naming.apply(term.name().text());
    Stream<String> named =
        term.named().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + write(entry.getValue()));
    return (Scanner.isPlainName(name) ? name : '"' + name.replace("\"", "\"\"") + '"')
        + join(Stream.concat(term.positional().stream().map(this::write), named), "(", ")");
  }

  /**
   * Operators, where they read back as this very term. Two cases are written as a call instead: the
   * identity, which has no operator, and a step that the parser would merge with the one inside it.
   */
  private String arithmetic(Term term) {
    Term x = (Term) term.positional().get(0);
    double location = value(term, 1);
    double scale = value(term, 2);
    double divisor = value(term, 3);
    boolean merges = isAffine(x) && (value(x, 1) == 0 || scale == -1);
    boolean identity = location == 0 && scale == 1 && divisor == 1;
    if (merges || identity || Double.compare(location, -0.0) == 0) {
      return call(term);
    }
    String sign = scale < 0 ? "-" : "";
    return (location == 0 ? sign : number(location) + (scale < 0 ? " - " : " + "))
        + (Math.abs(scale) == 1 ? "" : number(Math.abs(scale)) + " * ")
        + (isAffine(x) ? "(" + write(x) + ")" : write(x))
        + (divisor == 1 ? "" : " / " + number(divisor));
  }

  private static double value(Term affine, int index) {
    return ((Scalar) affine.positional().get(index)).value().doubleValue();
  }

  private static boolean isAffine(Argument argument) {
    return argument instanceof Term term
        && term.name().text().equals(Term.AFFINE)
        && term.positional().size() == 4
        && term.positional().get(0) instanceof Term
        && term.positional().stream().skip(1).allMatch(Scalar.class::isInstance);
  }

  private static String number(double value) {
    return Numbers.isSafeInteger(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  private static String join(Stream<String> parts, String open, String close) {
    return parts.collect(Collectors.joining(", ", open, close));
  }
}
