/** Values, text and bytes as iterators, publishers and I/O streams. */
@NullMarked
package dev.variate.registry.streams;

import org.jspecify.annotations.NullMarked;
