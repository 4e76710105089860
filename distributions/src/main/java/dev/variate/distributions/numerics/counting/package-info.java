/** Masses and sums for the distributions on integers. */
@NullMarked
package dev.variate.distributions.numerics.counting;

import org.jspecify.annotations.NullMarked;
