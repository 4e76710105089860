/** Generators by name. Start at {@link dev.variate.registry.Registry#load()}. */
@NullMarked
package dev.variate.registry;

import org.jspecify.annotations.NullMarked;
