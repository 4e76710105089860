/** Moments that do not cancel, and the quadrature that gives those without a good closed form. */
@NullMarked
package dev.variate.distributions.numerics.moments;

import org.jspecify.annotations.NullMarked;
