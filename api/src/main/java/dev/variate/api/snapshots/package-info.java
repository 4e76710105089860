/** How the distributions' module, which has no JSON parser, reaches the registry's snapshots. */
@NullMarked
package dev.variate.api.snapshots;

import org.jspecify.annotations.NullMarked;
