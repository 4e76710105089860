/** Everyday randomness: ranges, choices, shuffles, text and UUIDs. Start at {@link Rand}. */
@NullMarked
package dev.variate.distributions.everyday;

import org.jspecify.annotations.NullMarked;
