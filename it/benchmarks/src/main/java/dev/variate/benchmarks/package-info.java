/** The benchmark command, which starts the measuring JVMs and reports what they find. */
@NullMarked
package dev.variate.benchmarks;

import org.jspecify.annotations.NullMarked;
