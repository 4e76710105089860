/** The {@code python} profile: the values of Python's {@code random} module. */
@NullMarked
package dev.variate.distributions.profiles.python;

import org.jspecify.annotations.NullMarked;
