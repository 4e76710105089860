/** The {@code numpy} profile: the values of NumPy 2.4's {@code Generator}. */
@NullMarked
package dev.variate.distributions.profiles.numpy;

import org.jspecify.annotations.NullMarked;
