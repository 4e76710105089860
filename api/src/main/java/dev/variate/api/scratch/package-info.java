/** Working memory for the built-in modules' block samplers. Not public API. */
@NullMarked
package dev.variate.api.scratch;

import org.jspecify.annotations.NullMarked;
