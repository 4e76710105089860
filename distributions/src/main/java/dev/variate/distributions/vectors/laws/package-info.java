/**
 * The distributions of vectors, one a file, each with its provider. A {@code VectorLaw} holds the
 * mathematics, and a {@code NamedLaw} presents it as a distribution.
 */
@NullMarked
package dev.variate.distributions.vectors.laws;

import org.jspecify.annotations.NullMarked;
