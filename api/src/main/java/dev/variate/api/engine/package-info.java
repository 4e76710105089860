/** What {@code Engine}, {@code Seed} and {@code PortableRandom} are made of. Not public API. */
@NullMarked
package dev.variate.api.engine;

import org.jspecify.annotations.NullMarked;
