/** The built-in distributions, one a file. Each is an immutable value with a typed constructor. */
@NullMarked
package dev.variate.distributions;

import org.jspecify.annotations.NullMarked;
