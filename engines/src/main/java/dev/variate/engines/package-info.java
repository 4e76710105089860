/**
 * The built-in engines, one a file. They are reached by name, through the registry. What they share
 * is in the packages below.
 */
@NullMarked
package dev.variate.engines;

import org.jspecify.annotations.NullMarked;
