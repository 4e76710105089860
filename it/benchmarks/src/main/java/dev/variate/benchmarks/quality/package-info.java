/** Sources of bytes for statistical test batteries. */
@NullMarked
package dev.variate.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
