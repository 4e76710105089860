/** Columns of numbers from CSV, TSV and plain text. */
@NullMarked
package dev.variate.cli.table;

import org.jspecify.annotations.NullMarked;
