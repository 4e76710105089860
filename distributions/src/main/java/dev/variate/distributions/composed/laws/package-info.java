/**
 * The composed laws, one a file, each with its provider. A {@code Law} holds the mathematics, and a
 * {@code Composition} presents it as a distribution.
 */
@NullMarked
package dev.variate.distributions.composed.laws;

import org.jspecify.annotations.NullMarked;
