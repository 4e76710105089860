/** Terms, which describe a distribution by names alone, and their text. */
@NullMarked
package dev.variate.registry.term;

import org.jspecify.annotations.NullMarked;
