/** The incomplete gamma and beta functions, their logarithms and their inverses. */
@NullMarked
package dev.variate.distributions.numerics.incomplete;

import org.jspecify.annotations.NullMarked;
