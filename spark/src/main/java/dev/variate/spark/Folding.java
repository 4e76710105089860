package dev.variate.spark;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.OneRowRelation;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Works out constant expressions during analysis. Many, such as {@code nvl} and {@code
 * current_date}, have no value until the optimizer has rewritten them, so it is run on them here.
 */
final class Folding {
  private Folding() {}

  /** The expression's value, if it is the same in every row. */
  static Optional<Literal> fold(Expression expression) {
    if (!expression.resolved()) {
      return Optional.empty();
    }
    Expression folded = needsOptimizer(expression) ? optimize(expression) : expression;
    return folded.foldable() && !needsOptimizer(folded)
        ? Optional.of(new Literal(folded.eval(null), folded.dataType()))
        : Optional.empty();
  }

  /** Whether the value depends on when, or in which session, the query runs. */
  static boolean isCurrent(Expression expression) {
    return expression.containsPattern(TreePattern.CURRENT_LIKE());
  }

  private static boolean needsOptimizer(Expression expression) {
    return isCurrent(expression) || expression.containsPattern(TreePattern.RUNTIME_REPLACEABLE());
  }

  private static Expression optimize(Expression expression) {
    boolean standsAlone =
        expression.deterministic()
            && List.of(
                    TreePattern.ATTRIBUTE_REFERENCE(),
                    TreePattern.OUTER_REFERENCE(),
                    TreePattern.LATERAL_COLUMN_ALIAS_REFERENCE(),
                    TreePattern.LAMBDA_VARIABLE(),
                    TreePattern.AGGREGATE_EXPRESSION(),
                    TreePattern.WINDOW_EXPRESSION(),
                    TreePattern.PLAN_EXPRESSION(),
                    TreePattern.GENERATOR(),
                    TreePattern.PYTHON_UDF())
                .stream()
                .noneMatch(expression::containsPattern);
    if (!standsAlone) {
      return expression;
    }
    NamedExpression column =
        new Alias(
            expression, "constant", NamedExpression.newExprId(), empty(), Option.empty(), empty());
    LogicalPlan query =
        new Project(CollectionConverters.asScala(List.of(column)).toList(), new OneRowRelation());
    return SparkSession.active().sessionState().optimizer().execute(query) instanceof Project result
            && result.projectList().head() instanceof Alias alias
        ? alias.child()
        : expression;
  }

  private static <T> scala.collection.immutable.List<T> empty() {
    return CollectionConverters.asScala(List.<T>of()).toList();
  }
}
