package dev.variate.registry.term;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.term.Argument.NumberList;
import dev.variate.registry.term.Argument.Scalar;
import dev.variate.registry.term.Argument.Sequence;
import java.util.Arrays;
import java.util.List;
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

  /** The text of a term whose arguments are all by position, or of a part of one. */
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
    return (Scanner.isPlainName(name) ? name : '"' + name.replace("\"", "\"\"") + '"')
        + join(term.positional().stream().map(this::write), "(", ")");
  }

  /** Operators would merge two affine steps or drop an idle one, so those stay calls. */
  private String arithmetic(Term term) {
    List<Argument> parts = term.positional();
    String location = write(parts.get(1));
    String scale = write(parts.get(2));
    String divisor = write(parts.get(3));
    String before =
        (location.equals("0") ? "" : location + " + ") + (scale.equals("1") ? "" : scale + " * ");
    String after = divisor.equals("1") ? "" : " / " + divisor;
    return isAffine(parts.get(0)) || (before.isEmpty() && after.isEmpty())
        ? call(term)
        : before + write(parts.get(0)) + after;
  }

  private static boolean isAffine(Argument argument) {
    return argument instanceof Term term && term.name().text().equals(Term.AFFINE);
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
