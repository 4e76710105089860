/** The methods and guards that several profiles have in common. */
@NullMarked
package dev.variate.distributions.profiles.method;

import org.jspecify.annotations.NullMarked;
