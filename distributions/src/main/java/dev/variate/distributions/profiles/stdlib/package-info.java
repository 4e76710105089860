/** The {@code stdlib} profile: the values of JavaScript's {@code @stdlib/random} 0.4.1. */
@NullMarked
package dev.variate.distributions.profiles.stdlib;

import org.jspecify.annotations.NullMarked;
