package dev.variate.spark;

import dev.variate.api.Seed;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads, on the driver, the arguments that are the same in every row. */
final class Constants {
  /** A list parameter may hold millions of numbers. */
  private static final int LONGEST_QUOTE = 200;

  private Constants() {}

  static String text(String what, Expression argument) {
    Object value = value(what, argument);
    if (value == null || !(argument.dataType() instanceof StringType)) {
      throw refusal(what, "text", argument);
    }
    return value.toString();
  }

  static long count(String what, Expression argument, long most) {
    BigInteger count = integer(value(what, argument), argument.dataType());
    if (count == null || count.signum() < 0 || count.compareTo(BigInteger.valueOf(most)) > 0) {
      throw refusal(what, "a whole number from 0 to " + most, argument);
    }
    return count.longValue();
  }

  /** The seed, or nothing for NULL. */
  static Optional<Seed> seed(Expression argument) {
    Object value = value("seed", argument);
    if (value == null) {
      return Optional.empty();
    }
    if (argument.dataType() instanceof StringType) {
      return Optional.of(Seed.of(value.toString()));
    }
    if (argument.dataType() instanceof ArrayType array) {
      List<BigInteger> list = new ArrayList<>();
      for (Object element : ((ArrayData) value).toObjectArray(array.elementType())) {
        list.add(seedInteger(element, array.elementType(), argument));
      }
      return Optional.of(Seed.ofList(list));
    }
    return Optional.of(Seed.of(seedInteger(value, argument.dataType(), argument)));
  }

  /** A constant {@code Double} or {@code double[]}; null for whatever is left to the rows. */
  static @Nullable Object numbers(Expression argument) {
    // The time is that of the run, which for a view or a stream is not that of the analysis.
    Object value =
        Folding.isCurrent(argument)
            ? null
            : Folding.fold(argument).map(Literal::value).orElse(null);
    if (value == null) {
      return null;
    }
    if (!(argument.dataType() instanceof ArrayType array)) {
      return number(value, argument.dataType());
    }
    Object[] elements = ((ArrayData) value).toObjectArray(array.elementType());
    double[] list = new double[elements.length];
    for (int i = 0; i < list.length; i++) {
      Double element = number(elements[i], array.elementType());
      if (element == null) {
        return null;
      }
      list[i] = element;
    }
    return list;
  }

  /** The value's text as an SQL literal, for plans and column names. */
  static String quote(Object value) {
    String text = value.toString();
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new Literal(UTF8String.fromString(shown), DataTypes.StringType).sql();
  }

  private static @Nullable Double number(@Nullable Object value, DataType type) {
    if (value == null || !(type instanceof NumericType)) {
      return null;
    }
    return value instanceof Decimal decimal ? decimal.toDouble() : ((Number) value).doubleValue();
  }

  private static BigInteger seedInteger(@Nullable Object value, DataType type, Expression seed) {
    BigInteger integer = integer(value, type);
    if (integer == null) {
      throw refusal("seed", "an integer, an array of integers or text", seed);
    }
    return integer;
  }

  private static @Nullable BigInteger integer(@Nullable Object value, DataType type) {
    if (value == null || !(type instanceof NumericType)) {
      return null;
    }
    try {
      // The text of a double differs among JDKs; its exact value does not.
      return (value instanceof Double || value instanceof Float
              ? new BigDecimal(((Number) value).doubleValue())
              : new BigDecimal(value.toString()))
          .toBigIntegerExact();
    } catch (ArithmeticException | NumberFormatException notWhole) {
      return null;
    }
  }

  private static @Nullable Object value(String what, Expression argument) {
    return Folding.fold(argument).orElseThrow(() -> refusal(what, "a constant", argument)).value();
  }

  private static IllegalArgumentException refusal(String what, String rule, Expression argument) {
    return new IllegalArgumentException(what + " must be " + rule + ", but is " + argument.sql());
  }
}
