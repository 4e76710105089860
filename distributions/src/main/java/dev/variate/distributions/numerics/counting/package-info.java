/** Masses and sums for the distributions on whole numbers. */
@NullMarked
package dev.variate.distributions.numerics.counting;

import org.jspecify.annotations.NullMarked;
