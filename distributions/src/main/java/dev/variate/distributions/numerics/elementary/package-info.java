/** Logarithms, powers and polynomials, and arithmetic that outlasts overflow and underflow. */
@NullMarked
package dev.variate.distributions.numerics.elementary;

import org.jspecify.annotations.NullMarked;
