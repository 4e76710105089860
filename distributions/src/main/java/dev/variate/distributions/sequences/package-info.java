/** Quasi-random sequences, whose points fill the unit cube more evenly than random ones. */
@NullMarked
package dev.variate.distributions.sequences;

import org.jspecify.annotations.NullMarked;
