/**
 * Samplers of integers. A table here is only ever a cache: each method gives the same value for a
 * word without it, so building one changes no stream.
 */
@NullMarked
package dev.variate.distributions.sampling.discrete;

import org.jspecify.annotations.NullMarked;
