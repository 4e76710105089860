package dev.variate.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.json4s.JArray;
import org.json4s.JInt;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.BigInt;

/**
 * A {@link RowFunction} as a Catalyst expression; a null argument gives null. Unlike a UDF, it sees
 * the key's type on the driver, and reads values in Spark's own form, which no setting changes.
 */
final class RowCall extends Expression implements ImplicitCastInputTypes, Serializable {
  private static final long serialVersionUID = 1;

  private final RowFunction function;
  private final boolean whole;
  private final Expression[] arguments;

  private RowCall(RowFunction function, List<Expression> arguments) {
    this.function = function;
    this.whole = function.isWhole();
    this.arguments = arguments.toArray(Expression[]::new);
  }

  static RowCall of(RowFunction function, Expression first, List<Expression> parameters) {
    List<Expression> arguments = new ArrayList<>(parameters);
    arguments.add(0, first);
    return new RowCall(function, arguments);
  }

  @Override
  public DataType dataType() {
    return whole ? DataTypes.LongType : DataTypes.DoubleType;
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  public Seq<AbstractDataType> inputTypes() {
    List<AbstractDataType> types = new ArrayList<>();
    types.add(function.takesKey() ? arguments[0].dataType() : DataTypes.DoubleType);
    for (int i = 1; i < arguments.length; i++) {
      types.add(
          function.law().takesList(i - 1)
              ? DataTypes.createArrayType(DataTypes.DoubleType)
              : DataTypes.DoubleType);
    }
    return seq(types);
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    DataType first = arguments[0].dataType();
    if (function.takesKey() && !KeyEncoding.supports(first)) {
      return new TypeCheckResult.TypeCheckFailure(
          "a key must be a number, text, binary, a boolean, a date, a timestamp, or a struct or"
              + " array of those, but is "
              + first.sql());
    }
    return ImplicitCastInputTypes.super.checkInputDataTypes();
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].eval(row);
      if (values[i] == null) {
        return null;
      }
    }
    double result = function.applyAsDouble(arguments[0].dataType(), values);
    if (whole) {
      return Math.abs(result) < 0x1p63 ? Long.valueOf((long) result) : null;
    }
    return result;
  }

  /** Does what {@link #eval} does. Nothing of a user's goes into the code but by reference. */
  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode out) {
    String type = CodeGenerator.javaType(dataType());
    List<String> parts = new ArrayList<>();
    List<JavaCode> inputs = new ArrayList<>();
    StringJoiner values = new StringJoiner(", ", "new Object[] {", "}");
    String pending = "boolean %s = true;\n%s %s = 0;\n".formatted(out.isNull(), type, out.value());
    for (Expression argument : arguments) {
      ExprCode code = argument.genCode(context);
      parts.add(pending);
      inputs.add(code.code());
      pending = "\nif (!(" + code.isNull() + ")) {\n";
      values.add("(Object) (" + code.value() + ")");
    }
    String result = context.freshName("result");
    String call =
        "double %s = %s.applyAsDouble(%s, %s);\n"
            .formatted(
                result,
                context.addReferenceObj("function", function, ToDoubleBiFunction.class.getName()),
                context.addReferenceObj("type", arguments[0].dataType(), DataType.class.getName()),
                values);
    String isNull =
        whole ? "!(java.lang.Math.abs(" + result + ") < 9.223372036854775808E18)" : "false";
    String store =
        "%s = %s;\n%s = (%s) %s;\n".formatted(out.isNull(), isNull, out.value(), type, result);
    parts.add(
        pending + call + store + String.join("\n", Collections.nCopies(arguments.length, "}")));
    return new ExprCode(new CodeBlock(seq(parts), seq(inputs)), out.isNull(), out.value());
  }

  @Override
  public String prettyName() {
    return function.name();
  }

  @Override
  public String sql() {
    return text(Expression::sql);
  }

  @Override
  public String toString() {
    return text(Expression::toString);
  }

  private String text(Function<Expression, String> show) {
    StringJoiner text = new StringJoiner(", ", prettyName() + "(", ")").add(function.constants());
    for (Expression argument : arguments) {
      text.add(show.apply(argument));
    }
    return text.toString();
  }

  /** For {@code toJSON}, which would look for the fields of a Scala case class. */
  @Override
  public scala.collection.immutable.List<Tuple2<String, JValue>> jsonFields() {
    List<JValue> indexes =
        IntStream.range(0, arguments.length)
            .<JValue>mapToObj(i -> new JInt(BigInt.apply(i)))
            .toList();
    List<Tuple2<String, JValue>> fields =
        List.of(
            new Tuple2<>("function", new JString(function.name())),
            new Tuple2<>("constants", new JString(function.constants())),
            new Tuple2<>("children", new JArray(seq(indexes))));
    return seq(fields);
  }

  // The rest is what Scala writes for a case class of the function and the children.

  @Override
  public Seq<Expression> children() {
    return seq(List.of(arguments));
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new RowCall(function, CollectionConverters.asJava(children));
  }

  @Override
  @SuppressWarnings("unchecked") // Spark passes back what productElement gave, transformed.
  public Expression makeCopy(Object[] elements) {
    return new RowCall(function, CollectionConverters.asJava((Seq<Expression>) elements[1]));
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return Objects.checkIndex(index, 2) == 0 ? function : children();
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof RowCall;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowCall call
        && function.equals(call.function)
        && children().equals(call.children());
  }

  @Override
  public int hashCode() {
    return Objects.hash(function, children());
  }

  private static <T> scala.collection.immutable.List<T> seq(List<T> list) {
    return CollectionConverters.asScala(list).toList();
  }
}
