/** Samplers and the block passes that they share. */
@NullMarked
package dev.variate.distributions.sampling;

import org.jspecify.annotations.NullMarked;
