/** Other names and other spellings for the parameters of the built-in families. */
@NullMarked
package dev.variate.distributions.spelling;

import org.jspecify.annotations.NullMarked;
