/** Quantiles, moments and masses of any distribution, found from its own functions. */
@NullMarked
package dev.variate.api.numerics;

import org.jspecify.annotations.NullMarked;
