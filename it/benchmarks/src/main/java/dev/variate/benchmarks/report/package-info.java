/** Results as files, tables and a chart. */
@NullMarked
package dev.variate.benchmarks.report;

import org.jspecify.annotations.NullMarked;
