/** What runs inside a measuring JVM: the loops, their timing by JMH, and the sections. */
@NullMarked
package dev.variate.benchmarks.timing;

import org.jspecify.annotations.NullMarked;
