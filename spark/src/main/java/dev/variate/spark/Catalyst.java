package dev.variate.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter$;
import org.apache.spark.sql.classic.ExpressionUtils;

/** Between columns and Catalyst's expressions, which {@link Variates} must load without. */
final class Catalyst {
  private Catalyst() {}

  static Column column(Expression expression) {
    return ExpressionUtils.column(expression);
  }

  static Expression expression(Column column) {
    return ColumnNodeToExpressionConverter$.MODULE$.apply(column.node());
  }

  static List<Expression> expressions(Column[] columns) {
    return Arrays.stream(columns).map(Catalyst::expression).toList();
  }
}
