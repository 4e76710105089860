package dev.variate.spark;

import java.io.Serializable;
import java.util.function.ToDoubleBiFunction;
import org.apache.spark.sql.types.DataType;

/**
 * What a {@link RowCall} computes from the type of its first argument and all the arguments'
 * values, none of them null. Generated code calls it through the JDK's interface, so it need not be
 * public.
 */
interface RowFunction extends ToDoubleBiFunction<DataType, Object[]>, Serializable {
  /** The name in SQL. */
  String name();

  /** Where the distribution comes from. Its parameters are the arguments after the first. */
  ColumnLaw law();

  /** Whether the first argument is a key; otherwise it is a number. */
  boolean takesKey();

  /** Whether the results are whole numbers. */
  boolean isWhole();

  /** The arguments that are the same in every row, as SQL shows them. */
  String constants();
}
