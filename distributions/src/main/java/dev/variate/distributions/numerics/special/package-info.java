/** Special functions: the relatives of the gamma function and of the normal curve. */
@NullMarked
package dev.variate.distributions.numerics.special;

import org.jspecify.annotations.NullMarked;
