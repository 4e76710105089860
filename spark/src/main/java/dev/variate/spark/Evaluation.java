package dev.variate.spark;

import dev.variate.registry.DistributionFunction;
import java.util.Locale;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;

/** One of a distribution's functions at a row's number. */
record Evaluation(DistributionFunction function, ColumnLaw law) implements RowFunction {
  static Expression of(DistributionFunction function, BoundLaw model, Expression x) {
    return RowCall.of(new Evaluation(function, model.law()), x, model.parameters());
  }

  static String name(DistributionFunction function) {
    return "variate_" + function.name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  @Override
  public String name() {
    return name(function);
  }

  @Override
  public double applyAsDouble(DataType type, Object[] arguments) {
    return function.apply(law.at(arguments).distribution(), (Double) arguments[0]);
  }

  @Override
  public boolean takesKey() {
    return false;
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  public String constants() {
    return Constants.quote(law);
  }
}
