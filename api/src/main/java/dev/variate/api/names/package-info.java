/** The one rule by which names are settled among plugins. */
@NullMarked
package dev.variate.api.names;

import org.jspecify.annotations.NullMarked;
