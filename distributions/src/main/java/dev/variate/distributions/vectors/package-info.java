/** The built-in distributions of vectors, as typed calls. */
@NullMarked
package dev.variate.distributions.vectors;

import org.jspecify.annotations.NullMarked;
