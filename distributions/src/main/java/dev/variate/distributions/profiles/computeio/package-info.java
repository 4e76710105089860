/** The {@code compute-io} profile: the values of JavaScript's distributions-normal-random. */
@NullMarked
package dev.variate.distributions.profiles.computeio;

import org.jspecify.annotations.NullMarked;
