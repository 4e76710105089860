package dev.variate.registry.term;

import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.term.Argument.Scalar;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * Applies operators. Between numbers they are worked out at once. With a distribution they give the
 * term {@code affine(x, location, scale, divisor)}, whose value is {@code location + scale * x /
 * divisor}. Two steps share one such term only where that rounds exactly as they would.
 */
final class Arithmetic {
  private static final String NO_LISTS = "arithmetic takes numbers and a distribution, not lists";

  private Arithmetic() {}

  static Argument negate(Argument operand, Origin origin) {
    if (operand instanceof Scalar scalar) {
      return new Scalar(
          scalar.value() instanceof BigDecimal exact
              ? (Number) exact.negate()
              : (Number) (-scalar.value().doubleValue()));
    }
    Steps steps = Steps.of(operand);
    return new Steps(steps.x(), 0 - steps.location(), -steps.scale(), steps.divisor()).term(origin);
  }

  static Argument apply(char operator, Argument left, Argument right, Origin origin) {
    if (right instanceof Scalar scalar) {
      double number = Numbers.toDouble(scalar.value());
      if (operator == '/' && number == 0) {
        throw new IllegalArgumentException("division by zero");
      }
      return left instanceof Scalar other
          ? new Scalar(calculate(operator, Numbers.toDouble(other.value()), number))
          : Steps.of(left).then(operator, number, origin).term(origin);
    }
    Steps steps = Steps.of(right);
    if (!(left instanceof Scalar scalar)) {
      throw new IllegalArgumentException(
          left instanceof Term
              ? "arithmetic joins a distribution with numbers only, not two distributions; draw each from a set and combine the values, or use mixture to choose between them"
              : NO_LISTS);
    }
    if (operator == '/') {
      throw new IllegalArgumentException("a number cannot be divided by a distribution");
    }
    return operator == '-'
        ? apply('+', negate(right, origin), left, origin)
        : steps.then(operator, Numbers.toDouble(scalar.value()), origin).term(origin);
  }

  private static double calculate(char operator, double a, double b) {
    double result =
        switch (operator) {
          case '+' -> a + b;
          case '-' -> a - b;
          case '*' -> a * b;
          default -> a / b;
        };
    boolean underflow = result == 0 && a != 0 && b != 0 && (operator == '*' || operator == '/');
    if (Double.isFinite(a) && Double.isFinite(b) && (Double.isInfinite(result) || underflow)) {
      throw new IllegalArgumentException("the result is beyond the range of a double");
    }
    return result;
  }

  private record Steps(Term x, double location, double scale, double divisor) {
    static Steps of(Argument operand) {
      if (!(operand instanceof Term term)) {
        throw new IllegalArgumentException(NO_LISTS);
      }
      List<Argument> parts = term.positional();
      if (term.name().text().equals(Term.AFFINE)
          && term.named().isEmpty()
          && parts.size() == 4
          && parts.get(0) instanceof Term x
          && parts.get(1) instanceof Scalar location
          && parts.get(2) instanceof Scalar scale
          && parts.get(3) instanceof Scalar divisor) {
        return new Steps(
            x,
            location.value().doubleValue(),
            scale.value().doubleValue(),
            divisor.value().doubleValue());
      }
      return new Steps(term, 0, 1, 1);
    }

    Steps then(char operator, double number, Origin origin) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException(
            "arithmetic on a distribution needs finite numbers, but got " + number);
      }
      if (location == 0 && (operator == '+' || operator == '-')) {
        return new Steps(x, operator == '+' ? number : 0 - number, scale, divisor);
      } else if (location == 0 && divisor == 1 && operator == '/') {
        return new Steps(x, 0, scale, number);
      } else if (location == 0 && divisor == 1 && Math.abs(scale) == 1) {
        return new Steps(x, 0, scale * number, 1);
      }
      return new Steps(term(origin), 0, 1, 1).then(operator, number, origin);
    }

    Term term(Origin origin) {
      return new Term(
          new Name(Term.AFFINE, origin.place(), false),
          List.of(x, new Scalar(location), new Scalar(scale), new Scalar(divisor)),
          Map.of(),
          origin);
    }
  }
}
