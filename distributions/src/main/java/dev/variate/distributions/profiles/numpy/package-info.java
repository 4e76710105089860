/**
 * The profiles {@code numpy} and {@code numpy-legacy}: NumPy's {@code Generator} and {@code
 * RandomState}.
 */
@NullMarked
package dev.variate.distributions.profiles.numpy;

import org.jspecify.annotations.NullMarked;
