/** Finds plugins and settles what each name means. */
@NullMarked
package dev.variate.registry.plugins;

import org.jspecify.annotations.NullMarked;
