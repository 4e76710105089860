/** Calls of other libraries that are no distribution, with the same results from the same seed. */
@NullMarked
package dev.variate.distributions.profiles;

import org.jspecify.annotations.NullMarked;
