/** The {@code r} profile: the values of R after {@code set.seed}. */
@NullMarked
package dev.variate.distributions.profiles.r;

import org.jspecify.annotations.NullMarked;
