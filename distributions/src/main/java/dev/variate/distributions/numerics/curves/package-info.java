/** Curves that continuous distributions share, and the search for a quantile with no formula. */
@NullMarked
package dev.variate.distributions.numerics.curves;

import org.jspecify.annotations.NullMarked;
