/** The built-in engines, one a file. They are reached by name, through the registry. */
@NullMarked
package dev.variate.engines;

import org.jspecify.annotations.NullMarked;
