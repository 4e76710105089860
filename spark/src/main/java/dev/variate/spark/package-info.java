/**
 * Random DataFrames, columns and SQL functions for Spark; start at {@link
 * dev.variate.spark.Variates}.
 */
@NullMarked
package dev.variate.spark;

import org.jspecify.annotations.NullMarked;
