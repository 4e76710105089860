/**
 * How Commons RNG, Commons Statistics and the JDK do our jobs. The timed copies of these classes
 * live in class loaders of their own, so they speak to the rest through JDK types alone.
 */
@NullMarked
package dev.variate.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
